import assert from 'node:assert/strict';
import type { Frame } from 'playwright-core';
import { until, type Workbench } from './workbench';

/** Our editor, as a user sees and drives it. */
export class Editor {
  constructor(
    readonly workbench: Workbench,
    readonly frame: Frame,
  ) {}

  static async open(workbench: Workbench, name: string) {
    await workbench.open(name);
    return Editor.active(workbench, name);
  }

  /** The active editor, once it shows a table. */
  static async active(workbench: Workbench, name: string) {
    await untilEditorOf(workbench, name, /^resfile\./);
    const frame = await until('the table', async () => {
      const candidate = await workbench.webview();
      return (await candidate.getByRole('grid', { name: 'Resources' }).isVisible()) && candidate;
    });
    return new Editor(workbench, frame);
  }

  get table() {
    return this.frame.getByRole('grid', { name: 'Resources' });
  }

  get filter() {
    return this.frame.getByRole('textbox', { name: 'Filter resources' });
  }

  get field() {
    return this.table.getByRole('textbox');
  }

  row(key: number) {
    return this.table.locator(`[role=row][data-key="${key}"]`);
  }

  cell(key: number, column: string) {
    return this.row(key).locator(`[data-column=${column}]`);
  }

  async keys() {
    const rows = await this.table.locator('[role=row][data-key]').all();
    return Promise.all(rows.map(async (row) => Number(await row.getAttribute('data-key'))));
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.workbench.page.keyboard.press(key);
  }

  /** Selects the first row that holds the text, and waits for its details. */
  async select(text: string | RegExp) {
    const row = this.table.getByRole('row').filter({ hasText: text }).first();
    await row.locator('[data-column=id]').click();
    await this.frame.locator(`.payload[data-key="${await row.getAttribute('data-key')}"]`).waitFor();
  }

  /** Leaves the text in the open cell. */
  async typeInto(key: number, column: string, text: string) {
    await this.cell(key, column).dblclick();
    await this.field.fill(text);
  }

  async edit(key: number, column: string, text: string) {
    await this.typeInto(key, column, text);
    await this.press('Enter');
    await this.field.waitFor({ state: 'detached' });
    await this.untilCell(key, column, text);
  }

  async untilCell(key: number, column: string, text: string) {
    await until(`${column} of row ${key} to show ${text}`, async () => {
      const shown = await this.cell(key, column).innerText({ timeout: 1000 });
      return shown.trim().replace(/^[“"]|[”"]$/g, '') === text;
    });
  }

  /** VS Code drops an undo that comes while another is under way, so this waits until the table has changed. */
  async undo() {
    const before = await this.table.innerText();
    await this.press('Control+z');
    await until('the undo', async () => (await this.table.innerText()) !== before);
    await this.workbench.executeCommand('noop');
  }

  async save(name: string) {
    await this.press('Control+s');
    await this.workbench.untilDirty(name, false);
  }
}

/** Waits until the active tab is this file's, in an editor whose id matches: `text`, `diff` or a view type. */
export async function untilEditorOf(workbench: Workbench, name: string, editor: RegExp) {
  await until(`${name} to be open in ${editor}`, async () => {
    const active = (await tabsOf(workbench)).find((tab) => tab.isActive);
    return active?.path === workbench.path(name) && editor.test(active.editor);
  });
}

export function tabsOf(workbench: Workbench) {
  return workbench.evaluate((vscode) =>
    vscode.window.tabGroups.all.flatMap((group) =>
      group.tabs.map(({ input, isActive, isPreview }: any) => ({
        path: (input.uri ?? input.modified)?.fsPath as string | undefined,
        editor: (input.viewType ?? (input.modified ? 'diff' : 'text')) as string,
        isActive: isActive && group.isActive,
        isPreview,
      })),
    ),
  );
}

export function assertSameBytes(actual: Uint8Array, expected: Uint8Array) {
  assert.equal(Buffer.from(actual).toString('hex'), Buffer.from(expected).toString('hex'));
}

/** Answers the file dialog of the browser build. `next` is an entry of the quick pick that follows it, if one does. */
export async function answerFileDialog(workbench: Workbench, path: string, next?: string) {
  const input = workbench.page.locator('.quick-input-widget input');
  await until('the file dialog', async () => (await input.inputValue()).startsWith('/'));
  await workbench.page.locator('.quick-input-list .monaco-list-row').first().waitFor();
  await input.fill(path);
  await until('the file dialog to close', async () => {
    if (!(await input.isVisible()) || (next && (await input.inputValue()) === '')) return true;
    await input.press('Enter', { timeout: 1000 });
  });
}
