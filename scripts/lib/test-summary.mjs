/** A result is a stage's `name` and `seconds`, its counts `passed`, `failed` and `skipped`, and its `retried` titles. */

export function totalOf(results, outcome) {
  return results.reduce((sum, result) => sum + (result[outcome] ?? 0), 0);
}

/** The last lines of a test run. Programs read the very last. */
export function summaryLines(results) {
  const width = Math.max(...results.map(({ name }) => name.length));
  const retried = results.flatMap(({ name, retried = [] }) => retried.map((title) => `  ${name}: ${title}`));
  const failedStages = results.filter(({ failed }) => failed > 0).map(({ name }) => name);
  const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map((outcome) =>
    totalOf(results, outcome),
  );
  return [
    ...results.map(({ name, seconds }) => `${name.padEnd(width)} ${seconds.toFixed(0).padStart(4)} s`),
    '',
    `Tests that passed only on a second try: ${retried.length}`,
    ...retried,
    ...(failedStages.length > 0 ? [`Failures in: ${failedStages.join(', ')}`] : []),
    '',
    `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`,
  ];
}
