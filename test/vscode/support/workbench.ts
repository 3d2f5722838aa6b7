import { randomUUID } from 'node:crypto';
import { readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Frame, Page } from 'playwright-core';
import type * as Vscode from 'vscode';
import { patience, until } from '../../../scripts/lib/poll.mjs';
import { giveFolder } from '../../../scripts/lib/vscode/vscode-server.mjs';
import { scratchFile } from '../../support/scratch';

export { until };

const themes = {
  dark: ['Default Dark Modern', 'vs-dark'],
  light: ['Default Light Modern', 'vs'],
  'high-contrast': ['Default High Contrast', 'hc-black'],
  'high-contrast-light': ['Default High Contrast Light', 'hc-light'],
};

/** Drives one window of real VS Code. File names are relative to its workspace. */
export class Workbench {
  /** Errors that webviews logged or threw since the last `reset()`. */
  readonly webviewErrors: string[] = [];
  private readonly originalSettings = new Map<string, unknown>();

  constructor(
    readonly page: Page,
    readonly workspace: string,
    readonly stop: () => Promise<void>,
  ) {
    page.setDefaultTimeout(patience);
    page.setDefaultNavigationTimeout(180_000);
    page.on('dialog', (dialog) => void dialog.accept());
    const inWebview = /vscode-resource|\/webview\/browser\/pre\/(?!service-worker)/;
    page.on('console', (message) => {
      if (message.type() === 'error' && inWebview.test(message.location().url))
        this.webviewErrors.push(message.text());
    });
    page.on('pageerror', (error) => {
      if (inWebview.test(error.stack ?? '')) this.webviewErrors.push(error.stack!);
    });
  }

  /** Waits until extensions are registered and those that start with the window are starting. */
  async started() {
    await this.page.locator('[id="test.driver.ready"]').waitFor({ timeout: 180_000 });
  }

  path(name: string) {
    return join(this.workspace, name);
  }

  read(name: string) {
    return new Uint8Array(readFileSync(this.path(name)));
  }

  write(name: string, content: Uint8Array | string) {
    scratchFile(name, content, this.workspace);
    const { uid } = statSync(this.workspace);
    if (uid !== statSync(this.path(name)).uid) giveFolder(this.workspace, uid);
  }

  /** Runs a function in the extension host. It cannot use outer variables; arguments and result travel as JSON. */
  async evaluate<Args extends unknown[], Result>(
    task: (vscode: typeof Vscode, ...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>> {
    const request = join(this.workspace, '..', `${randomUUID()}.request`);
    writeFileSync(`${request}.partial`, `return (${task.toString()})(vscode, ...${JSON.stringify(args)});`);
    renameSync(`${request}.partial`, request);
    const reply = await until('the extension host', () =>
      JSON.parse(readFileSync(`${request}.reply`, 'utf8')),
    );
    if (reply.error) throw new Error(reply.error);
    return reply.value;
  }

  /** Runs a command by id, to its end. For one that waits on a dialog, use `runCommand`. */
  async executeCommand(id: string, ...args: unknown[]) {
    await this.evaluate(
      async (vscode, id, args) => void (await vscode.commands.executeCommand(id, ...args)),
      id,
      args,
    );
  }

  /** Picks a command in the palette by its whole title, such as "File: Revert File". */
  async runCommand(title: string) {
    await this.executeCommand('workbench.action.quickOpen', `>${title}`);
    await this.pick(title);
  }

  /** Picks the entry with this label in the open quick pick. */
  async pick(label: string) {
    const list = this.page.locator('.quick-input-list .label-name');
    await list
      .filter({ hasText: exactly(label) })
      .first()
      .click();
  }

  /** Picks an entry of the open context menu, which ignores clicks in its first moments. */
  async pickMenuItem(label: string) {
    await this.page.getByRole('menuitem', { name: label }).hover();
    await this.page.keyboard.press('Enter');
  }

  /** Opens a file as a link to it would, in whichever editor VS Code picks. */
  async open(name: string) {
    await this.evaluate(async (vscode, path) => {
      await vscode.commands.executeCommand('vscode.open', vscode.Uri.file(path));
    }, this.path(name));
    await this.tab(name).first().waitFor();
  }

  /** The file's row in the explorer, with its folders expanded. */
  async explorerItem(name: string) {
    await this.executeCommand('workbench.files.action.refreshFilesExplorer');
    await this.evaluate(async (vscode, path) => {
      await vscode.commands.executeCommand('revealInExplorer', vscode.Uri.file(path));
    }, this.path(name));
    return this.page.locator('.explorer-folders-view .selected[role=treeitem]', { hasText: basename(name) });
  }

  async openFromExplorer(name: string) {
    await (await this.explorerItem(name)).click();
    await this.tab(name).first().waitFor();
  }

  /** Without ripgrep the server cannot search for names, so this types the whole path. */
  async quickOpen(name: string) {
    await this.executeCommand('workbench.action.quickOpen', this.path(name));
    await this.pick(basename(name));
    await this.tab(name).first().waitFor();
  }

  tab(name: string) {
    return this.page.locator(`.tab[data-resource-name=${JSON.stringify(basename(name))}]`);
  }

  async isDirty(name: string) {
    return this.tab(name)
      .first()
      .evaluate((tab) => tab.classList.contains('dirty'));
  }

  async untilDirty(name: string, dirty = true) {
    await until(
      `${name} to be ${dirty ? 'modified' : 'clean'}`,
      async () => (await this.isDirty(name)) === dirty,
    );
  }

  /** The content frame of the active editor's webview, once it has one. */
  webview(): Promise<Frame> {
    return until("the active editor's webview", async () => {
      const group = await this.page.locator('.editor-group-container.active').boundingBox();
      const views = await this.placedWebviews();
      return views.find(({ x, y }) => within(x, group!.x, group!.width) && within(y, group!.y, group!.height))
        ?.frame;
    });
  }

  /** The same, once it shows something. */
  webviewWith(selector: string): Promise<Frame> {
    return until(selector, async () => {
      const frame = await this.webview();
      return (await frame.locator(selector).first().isVisible()) && frame;
    });
  }

  /** The content frames of the visible webviews, left to right, once there are that many. */
  webviews(count: number): Promise<Frame[]> {
    return until(`${count} webviews`, async () => {
      const views = await this.placedWebviews();
      return views.length === count && views.sort((a, b) => a.x - b.x || a.y - b.y).map((view) => view.frame);
    });
  }

  private async placedWebviews() {
    const views = [];
    for (const outer of await this.page.locator('iframe.webview:visible').elementHandles()) {
      const box = await outer.boundingBox();
      const inner = await (await outer.contentFrame())?.$('#active-frame');
      const frame = await inner?.contentFrame();
      if (box && frame) views.push({ frame, x: box.x + box.width / 2, y: box.y + box.height / 2 });
    }
    return views;
  }

  /** The toast whose message holds this text, or all toasts. Its buttons have the role "button". */
  notification(text?: string | RegExp) {
    return this.page.locator('.notifications-toasts .notification-list-item', { hasText: text });
  }

  /** The open modal dialog. */
  dialog() {
    return this.page.locator('.monaco-dialog-box');
  }

  /** Sets a user setting; null removes it. Returns what it was. */
  async setSetting(name: string, value: unknown) {
    const before = await this.evaluate(
      async (vscode, name, value) => {
        const before = vscode.workspace.getConfiguration().inspect(name)?.globalValue;
        await vscode.workspace.getConfiguration().update(name, value ?? undefined, true);
        return before;
      },
      name,
      value,
    );
    if (!this.originalSettings.has(name)) this.originalSettings.set(name, before);
    return before;
  }

  async withSetting(name: string, value: unknown, task: () => Promise<void>) {
    const before = await this.setSetting(name, value);
    await task().finally(() => this.setSetting(name, before));
  }

  /** Takes back every `setSetting`. */
  async restoreSettings() {
    for (const [name, value] of this.originalSettings) await this.setSetting(name, value);
    this.originalSettings.clear();
  }

  async setTheme(theme: keyof typeof themes) {
    const [name, className] = themes[theme];
    await this.setSetting('workbench.colorTheme', name);
    await this.page.locator(`.monaco-workbench.${className}`).waitFor();
  }

  async reload() {
    await Promise.all([
      this.page.waitForEvent('load', { timeout: 180_000 }),
      this.runCommand('Developer: Reload Window'),
    ]);
    await this.started();
  }

  /** Closes every editor, discarding unsaved edits. */
  async closeAllEditors() {
    await this.evaluate(async (vscode) => {
      const count = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs).length;
      for (let left = count() + vscode.window.tabGroups.all.length; left > 0 && count() > 0; left--) {
        await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      }
    });
    await until('all tabs to close', async () => (await this.page.locator('.tab').count()) === 0);
  }

  async reset() {
    if (await this.dialog().isVisible()) await this.dialog().press('Escape');
    await this.executeCommand('workbench.action.closeQuickOpen');
    await this.closeAllEditors();
    await this.executeCommand('notifications.clearAll');
    this.webviewErrors.length = 0;
  }

  async screenshot(path: string) {
    await this.page.screenshot({ path });
  }
}

function exactly(text: string) {
  return new RegExp(`^${text.replace(/[^\w\s]/g, '\\$&')}$`);
}

function within(point: number, start: number, length: number) {
  return point >= start && point < start + length;
}
