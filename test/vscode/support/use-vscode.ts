import { join } from 'node:path';
import { root } from '../../../scripts/lib/project.mjs';
import { type LaunchOptions, launchVscode } from './launch';
import { borrowWindow, canShareWindow } from './shared-window';
import type { Workbench } from './workbench';

async function ownWindow(options: LaunchOptions) {
  const workbench = await launchVscode(options);
  return { workbench, release: workbench.stop };
}

/**
 * Gives the tests of the enclosing `describe` a window, and returns its getter. A suite that asks for no more
 * than files, samples, settings and a viewport joins a running window; any other option starts a new one.
 * Each test starts with no editor, notification or logged error; a failed one leaves a screenshot.
 */
export function useVscode(options: LaunchOptions = {}) {
  let workbench: Workbench;
  let release: (() => Promise<void>) | undefined;
  before('get a window of VS Code', async function () {
    this.timeout(600_000);
    ({ workbench, release } = await (canShareWindow(options) ? borrowWindow(options) : ownWindow(options)));
  });
  afterEach('tidy the window', async function () {
    if (this.currentTest?.isFailed()) {
      const name = this.currentTest.fullTitle().replace(/\W+/g, '-').slice(0, 150);
      const path = join(root, '.cache', 'screenshots', `${name}.png`);
      await workbench.screenshot(path);
      console.error(`Screenshot: ${path}`);
    }
    await workbench.reset();
  });
  after('release the window', () => release?.());
  return () => workbench;
}
