/** Skips the running test and says why. In CI, where everything must run, it fails instead. */
export function skipAloud(context: Mocha.Context, reason: string): never {
  if (process.env.CI) throw new Error(`${reason} CI may not skip this test.`);
  console.warn(`Skipped: ${reason}`);
  return context.skip();
}
