import * as vscode from 'vscode';
import { HEAD_SIZE } from '../../formats/contract/format';
import type { FileAccess } from '../files/file-access';
import { matchesGlob } from '../vscode/glob';
import { extensionOf } from '../vscode/uri-names';
import { waitForWindow } from '../vscode/wait-for-window';
import { findTab, isOurTab, isTextTab, placeOf, placeOfTab, type TextTab, uriOf } from './tabs';
import { hasSharedExtension, viewTypeFor } from './view-types';

const BINHEX_EXTENSIONS = ['hqx', 'binhex'];

/**
 * We claim no extension that others use. A binary file with one opens as VS Code's "binary file" page,
 * which counts as a text tab, and we take that tab over if the content is ours.
 */
export class TabRouter implements vscode.Disposable {
  /** Places whose text tab we have judged, or the user asked for. */
  private readonly judged = new Set<string>();
  private readonly beingJudged = new Set<string>();
  private ourPlaces = new Set<string>();
  private readonly subscription = vscode.Disposable.from(
    vscode.window.tabGroups.onDidChangeTabs(this.review.bind(this)),
    vscode.window.tabGroups.onDidChangeTabGroups(this.review.bind(this)),
  );

  constructor(private readonly files: FileAccess) {
    // A file that was clicked while extensions were still starting is already open as a text tab.
    this.review();
  }

  dispose(): void {
    this.subscription.dispose();
  }

  /** The command: the files chosen in the explorer, else that of the active tab, else those picked in a dialog. */
  async openChosen(chosen: readonly unknown[]): Promise<void> {
    let uris = chosen.filter((candidate) => candidate instanceof vscode.Uri);
    const { activeTab, viewColumn } = vscode.window.tabGroups.activeTabGroup;
    const activeUri = activeTab && !isOurTab(activeTab) ? uriOf(activeTab) : undefined;
    if (uris.length === 0) {
      uris = activeUri ? [activeUri] : ((await vscode.window.showOpenDialog({ canSelectMany: true })) ?? []);
    }
    for (const uri of uris) await this.takeOver(uri, viewColumn);
  }

  /** Opens a file with us, in place of its text tab. */
  async takeOver(uri: vscode.Uri, viewColumn: vscode.ViewColumn): Promise<void> {
    await swapEditor(uri, viewTypeFor(uri), { viewColumn, preview: false }, isTextTab);
  }

  /** Swaps our tab for another editor's. */
  async handOver(uri: vscode.Uri, editorId: string, viewColumn = vscode.ViewColumn.One): Promise<void> {
    const place = placeOf(uri, viewColumn);
    this.beingJudged.add(place);
    await swapEditor(uri, editorId, { viewColumn }, isOurTab).finally(() => this.beingJudged.delete(place));
  }

  private review(): void {
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    const textPlaces = new Set(tabs.filter(isTextTab).map(placeOfTab));
    const ourPlaces = new Set(tabs.filter(isOurTab).map(placeOfTab));
    for (const place of this.judged) if (!textPlaces.has(place)) this.judged.delete(place);
    // "Reopen Editor With" opens the text tab and then closes ours. On a preview tab it does so the other way
    // round, exactly as a second click in the explorer does, and we take it for that.
    for (const place of this.ourPlaces)
      if (!ourPlaces.has(place) && textPlaces.has(place)) this.judged.add(place);
    this.ourPlaces = ourPlaces;

    for (const tab of tabs.filter(isTextTab)) {
      // A file that cannot be read stays with the text editor, which says so.
      if (tab.isActive && hasSharedExtension(tab.input.uri)) this.route(tab).catch(() => undefined);
    }
  }

  private async route(tab: TextTab): Promise<void> {
    const { uri } = tab.input;
    const { viewColumn } = tab.group;
    const place = placeOfTab(tab);
    if (this.judged.has(place) || this.beingJudged.has(place) || tab.isDirty || !mayTakeOver(uri)) return;
    this.beingJudged.add(place);
    try {
      const isOurs = await holdsResources(this.files, uri);
      await waitForWindow();
      const current = findTab(uri, viewColumn, isTextTab);
      if (current && !isOurs) this.judged.add(place);
      if (!current?.isActive || this.judged.has(place)) return;
      // A preview comes from a single click, which leaves the focus in the explorer.
      const preserveFocus = current.isPreview || !current.group.isActive;
      await swapEditor(
        uri,
        viewTypeFor(uri),
        { viewColumn, preview: current.isPreview, preserveFocus },
        isTextTab,
      );
    } finally {
      this.beingJudged.delete(place);
    }
  }
}

/** A program counts only where the user has asked for us, whatever its name. */
export async function holdsResources(files: FileAccess, uri: vscode.Uri, isAsked = false): Promise<boolean> {
  if (BINHEX_EXTENSIONS.includes(extensionOf(uri))) return hasAnyResource(await files.read(uri));
  const { bytes, size } = await files.readStart(uri, HEAD_SIZE);
  const head = bytes.subarray(0, HEAD_SIZE);
  // Every other container has a NUL early on, so text never makes us load a codec.
  if (!head.includes(0)) return false;
  const { isProgram, recognizeHead } = await import('../../model/opening/recognition');
  if (isProgram(head) && !isAsked) return false;
  const recognition = isProgram(head) ? 'possible' : recognizeHead(head, size, extensionOf(uri));
  if (recognition !== 'possible') return recognition === 'certain';
  const { isOpened, openFile } = await import('../../model/opening/open-file');
  return isOpened(openFile(bytes.length === size ? bytes : await files.read(uri)));
}

/** Most BinHex files hold an archive and no resources. They stay text, as do those that need mending. */
async function hasAnyResource(bytes: Uint8Array): Promise<boolean> {
  const { isOpened, openFile } = await import('../../model/opening/open-file');
  const result = openFile(bytes);
  return isOpened(result) && result.container.resources.length > 0;
}

/** `vscode.openWith` adds a tab, so the old one is closed after it. */
async function swapEditor(
  uri: vscode.Uri,
  editorId: string,
  options: vscode.TextDocumentShowOptions & { viewColumn: vscode.ViewColumn },
  isOld: (tab: vscode.Tab) => boolean,
): Promise<void> {
  await vscode.commands.executeCommand('vscode.openWith', uri, editorId, options);
  const old = findTab(uri, options.viewColumn, isOld);
  if (old && !old.isDirty) await vscode.window.tabGroups.close(old, true);
}

/** Not if the user has turned us off, or has chosen another editor for such files. */
function mayTakeOver(uri: vscode.Uri): boolean {
  const isOn = vscode.workspace.getConfiguration('resfile', uri).get('openByContent', true);
  return isOn && !isAssociatedElsewhere(uri);
}

export function isAssociatedElsewhere(uri: vscode.Uri): boolean {
  const associations = vscode.workspace
    .getConfiguration('workbench')
    .get<Record<string, string>>('editorAssociations');
  const lowerCased = uri.with({ path: uri.path.toLowerCase() });
  return Object.entries(associations ?? {}).some(
    ([glob, editor]) =>
      editor !== viewTypeFor(uri) &&
      matchesGlob(lowerCased, (glob.includes('/') ? glob : `**/${glob}`).toLowerCase()),
  );
}
