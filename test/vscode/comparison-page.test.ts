// It needs the browser of these suites, though not VS Code.
import assert from 'node:assert/strict';
import { launchChromium } from '../../scripts/lib/vscode/chromium.mjs';
import { editedVi } from '../support/labview/changed-vi';
import { runCli } from '../support/cli';
import { scratchFile } from '../support/scratch';

describe('The page of resfile diff --html', () => {
  it('turns and scrolls both sides together, and leads from a change to its object', async () => {
    const files = [editedVi(), editedVi({ value: 7 })].map((bytes) => scratchFile('a.vi', bytes));
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      const problems: string[] = [];
      page.on('console', (message) => problems.push(message.text()));
      page.on('pageerror', ({ message }) => problems.push(message));
      await page.setContent(runCli(['diff', '--html', '-', ...files]).stdout);
      const lists = page.locator('#file-diagram select');
      const frames = async () => [await lists.first().inputValue(), await lists.last().inputValue()];
      const scrolled = (test: string) =>
        page.waitForFunction(
          `[...document.querySelectorAll('#file-diagram .pane')].every((pane) => pane.scrollLeft ${test})`,
        );

      assert.deepEqual(await frames(), ['True', 'True']);
      await lists.first().selectOption('False');
      assert.deepEqual(await frames(), ['False', 'False']);
      await page.getByRole('group', { name: 'Old diagram' }).evaluate((pane) => pane.scrollTo(0, 0));
      await scrolled('=== 0');

      await page.getByRole('link', { name: /1 → 7/ }).click();
      assert.deepEqual(await frames(), ['True', 'True']);
      await scrolled('> 900');
      assert.equal(await page.locator('.spot').count(), 2);
      assert.deepEqual(problems, []);
    } finally {
      await browser.close();
    }
  });
});
