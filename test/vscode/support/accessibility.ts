import assert from 'node:assert/strict';
import axe from 'axe-core';
import type { Workbench } from './workbench';

export async function assertSound(frame, what: string) {
  if (!(await frame.evaluate('"axe" in window'))) await frame.evaluate(axe.source);
  const { violations, passes } = await frame.evaluate('axe.run({ iframes: false })');
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${what}: ${id}: ${node.html} ${node.failureSummary}`),
  );
  assert.deepEqual(found, []);
  assert.ok(passes.length > 5);
}

/** A change of theme is quicker than opening an editor again. */
export async function inEveryTheme(workbench: Workbench, frame, check: (theme: string) => Promise<void>) {
  for (const theme of ['light', 'high-contrast', 'high-contrast-light', 'dark'] as const) {
    await workbench.setTheme(theme);
    await frame.locator(`body[data-vscode-theme-kind=vscode-${theme}]`).waitFor({ state: 'attached' });
    await check(theme);
  }
}
