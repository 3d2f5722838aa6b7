import * as vscode from 'vscode';
import { HEAD_SIZE } from '../formats/format';
import type { FileAccess } from './file-access';
import { matchesGlob } from './glob';
import { roundTrip } from './round-trip';
import { extensionOf, hasSharedExtension, isOurTab, viewTypeFor } from './view-types';

/**
 * We claim no extension that others use. A binary file with one opens as VS Code's "binary file" page,
 * which counts as a text tab, and we take that tab over if the content is ours.
 */
export class TabRouter implements vscode.Disposable {
  /** Text tabs that we have judged, or that the user asked for. */
  private readonly settled = new WeakSet<vscode.Tab>();
  private readonly beingJudged = new WeakSet<vscode.Tab>();
  private readonly subscription = vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
    for (const tab of closed) this.respectReopenAsText(tab);
    this.routeVisibleTabs();
  });

  constructor(private readonly files: FileAccess) {
    // A file that was clicked while extensions were still starting is already open as a text tab.
    this.routeVisibleTabs();
  }

  dispose(): void {
    this.subscription.dispose();
  }

  /** The command: the files chosen in the explorer, else that of the active tab, else those picked in a dialog. */
  async openChosen(chosen: readonly unknown[]): Promise<void> {
    let uris = chosen.filter((candidate) => candidate instanceof vscode.Uri);
    const active = vscode.window.tabGroups.activeTabGroup.activeTab;
    const activeUri = active && !isOurTab(active) ? uriOf(active) : undefined;
    if (uris.length === 0) {
      uris = activeUri ? [activeUri] : ((await vscode.window.showOpenDialog({ canSelectMany: true })) ?? []);
    }
    for (const uri of uris) {
      if (active && !active.isDirty && isTextTabOf(active, uri)) await this.takeOver(active, uri);
      else await vscode.commands.executeCommand('vscode.openWith', uri, viewTypeFor(uri), { preview: false });
    }
  }

  /** Swaps our tab for another editor's. */
  async handOver(
    uri: vscode.Uri,
    editorId: string,
    viewColumn: vscode.ViewColumn | undefined,
  ): Promise<void> {
    await vscode.commands.executeCommand('vscode.openWith', uri, editorId, { viewColumn });
    const group = vscode.window.tabGroups.all.find((candidate) => candidate.viewColumn === viewColumn);
    const ours = group?.tabs.find((tab) => isOurTab(tab) && isSameFile(tab.input.uri, uri));
    if (ours && !ours.isDirty) await vscode.window.tabGroups.close(ours);
  }

  /** "Reopen Editor With" opens the text tab and then closes ours. */
  private respectReopenAsText(closed: vscode.Tab): void {
    if (!isOurTab(closed)) return;
    for (const tab of closed.group.tabs) if (isTextTabOf(tab, closed.input.uri)) this.settled.add(tab);
  }

  private routeVisibleTabs(): void {
    for (const { activeTab } of vscode.window.tabGroups.all) {
      if (!(activeTab?.input instanceof vscode.TabInputText) || !hasSharedExtension(activeTab.input.uri))
        continue;
      // A file that cannot be read stays with the text editor, which says so.
      this.route(activeTab, activeTab.input.uri).catch(() => undefined);
    }
  }

  private async route(tab: vscode.Tab, uri: vscode.Uri): Promise<void> {
    if (this.settled.has(tab) || this.beingJudged.has(tab) || tab.isDirty || !mayTakeOver(uri)) return;
    this.beingJudged.add(tab);
    try {
      if (!(await this.isOurs(uri))) this.settled.add(tab);
      await roundTrip();
      const isShowing = vscode.window.tabGroups.all.some((group) => group.activeTab === tab);
      if (isShowing && !this.settled.has(tab)) await this.takeOver(tab, uri);
    } finally {
      this.beingJudged.delete(tab);
    }
  }

  private async isOurs(uri: vscode.Uri): Promise<boolean> {
    const { bytes, size } = await this.files.readStart(uri, HEAD_SIZE);
    const head = bytes.subarray(0, HEAD_SIZE);
    // Every container has a NUL early on, so text never makes us load a codec.
    if (!head.includes(0)) return false;
    const { recognizeHead } = await import('../model/recognition');
    const recognition = recognizeHead(head, size, extensionOf(uri));
    if (recognition !== 'possible') return recognition === 'certain';
    const { isOpened, openFile } = await import('../model/open-file');
    return isOpened(openFile(bytes.length === size ? bytes : await this.files.read(uri)));
  }

  private async takeOver(tab: vscode.Tab, uri: vscode.Uri): Promise<void> {
    const { group } = tab;
    await vscode.commands.executeCommand('vscode.openWith', uri, viewTypeFor(uri), {
      viewColumn: group.viewColumn,
      preview: tab.isPreview,
      // A preview comes from a single click, which leaves the focus in the explorer.
      preserveFocus: tab.isPreview || !group.isActive,
    });
    const leftover = group.tabs.find((candidate) => isTextTabOf(candidate, uri));
    if (leftover && !leftover.isDirty) await vscode.window.tabGroups.close(leftover, true);
  }
}

/** Not if the user has turned us off, or has chosen another editor for such files. */
function mayTakeOver(uri: vscode.Uri): boolean {
  if (!vscode.workspace.getConfiguration('resfile', uri).get('openByContent', true)) return false;
  const associations = vscode.workspace
    .getConfiguration('workbench')
    .get<Record<string, string>>('editorAssociations');
  const lowerCased = uri.with({ path: uri.path.toLowerCase() });
  return !Object.entries(associations ?? {}).some(
    ([glob, editor]) =>
      editor !== viewTypeFor(uri) &&
      matchesGlob(lowerCased, (glob.includes('/') ? glob : `**/${glob}`).toLowerCase()),
  );
}

function uriOf({ input }: vscode.Tab): vscode.Uri | undefined {
  const hasFile = input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom;
  return hasFile && input.uri.scheme !== 'untitled' ? input.uri : undefined;
}

function isTextTabOf({ input }: vscode.Tab, uri: vscode.Uri): boolean {
  return input instanceof vscode.TabInputText && isSameFile(input.uri, uri);
}

function isSameFile(left: vscode.Uri, right: vscode.Uri): boolean {
  return left.toString() === right.toString();
}
