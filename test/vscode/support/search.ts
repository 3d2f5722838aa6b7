import type { Workbench } from './workbench';

/** "Search in Resource Files", as a user sees and drives it. */
export class Search {
  constructor(private readonly workbench: Workbench) {}

  get view() {
    return this.workbench.page.locator('[id="workbench.view.extension.resfile-search"]');
  }

  row(text: string | RegExp) {
    return this.view.getByRole('treeitem').filter({ hasText: text });
  }

  /** The names of the files, or of their members. */
  groups(level = 1) {
    return this.view.locator(`[aria-level="${level}"][aria-expanded] .label-name`).allInnerTexts();
  }

  async start(text: string) {
    await this.workbench.runCommand('Search in Resource Files');
    await this.type(text);
  }

  async type(text: string) {
    const input = this.workbench.page.getByPlaceholder('A label, a comment');
    await input.fill(text);
    await input.press('Enter');
  }

  async untilSays(text: string | RegExp) {
    await this.view.locator('.message', { hasText: text }).waitFor();
  }

  async press(button: string) {
    await this.workbench.page.locator('.part.sidebar').getByRole('button', { name: button }).click();
  }
}
