import * as vscode from 'vscode';
import { isSameFile } from '../../files/file-identity';
import { notify } from '../../vscode/notifications';
import type { Navigator } from '../navigator';
import { shownPath } from '../progress-text';
import type { Scanner } from '../scanner';
import { workspaceRoots } from '../walk';
import type { Match } from '../worker/jobs';
import { OPEN_RESULT, type ResultNode } from './result-tree';
import { type Query, SearchRun } from './search-run';

const VIEW_ID = 'resfile.searchResults';
/** `running`, `ended`, or not set, which hides the view. */
const STATE_KEY = 'resfile.searchState';
/** VS Code holds a view's changes back until there has been none for 200 ms. */
const REPORT_MILLISECONDS = 350;
/** A larger tree takes VS Code longer to fetch, so it grows less often. */
const MILLISECONDS_PER_RESULT = 2;

/** "Search in Resource Files": the question, and the view that holds the answer. */
export class SearchView implements vscode.Disposable {
  private readonly treeChanges = new vscode.EventEmitter<void>();
  private readonly view = vscode.window.createTreeView<ResultNode>(VIEW_ID, {
    showCollapseAll: true,
    treeDataProvider: {
      onDidChangeTreeData: this.treeChanges.event,
      getChildren: (node) => [...((node ? node.children : this.current?.nodes) ?? [])],
      getTreeItem: (node) => node,
    },
  });
  private readonly opening: vscode.Disposable;
  private current: SearchRun | undefined;
  private lastText = '';

  constructor(
    private readonly scanner: Scanner,
    navigator: Navigator,
  ) {
    // As in VS Code's own search, the keyboard stays in the list, and the next result takes over the tab.
    this.opening = vscode.commands.registerCommand(OPEN_RESULT, (file: vscode.Uri, match: Match) => {
      const { members, resource, object, row, bytes, before, match: text, after } = match;
      return navigator.open(
        file,
        members,
        { resource, object, row, bytes, excerpt: { before, match: text, after } },
        { preview: true, preserveFocus: true },
      );
    });
  }

  /** `chosen` holds the folders that are selected in the explorer, if the command came from there. */
  async ask(chosen: readonly unknown[]): Promise<void> {
    const folders = await foldersAmong(chosen);
    if (workspaceRoots().length === 0)
      return notify('info', 'No folder is open. Open the folder whose resource files you want to search.');
    const scope = folders.length > 0 ? folders.map(shownPath).join(', ') : 'the workspace';
    const text = await vscode.window.showInputBox({
      title: `Search in Resource Files of ${scope}`,
      prompt: 'Upper and lower case count as the same.',
      placeHolder: 'A label, a comment, a name or any other text',
      value: this.lastText,
      // A page that had the focus can take it back a moment after a menu has closed.
      ignoreFocusOut: true,
    });
    if (!text?.trim()) return;
    this.lastText = text;
    await this.start({ text, folders });
  }

  async refresh(): Promise<void> {
    if (this.current) await this.start(this.current.query);
  }

  stop(): void {
    this.current?.end('stopped');
    void this.show();
  }

  clear(): void {
    this.current?.dispose();
    this.current = undefined;
    void this.show();
  }

  dispose(): void {
    this.current?.dispose();
    vscode.Disposable.from(this.view, this.opening, this.treeChanges).dispose();
  }

  private async start(query: Query): Promise<void> {
    this.current?.dispose();
    const run = (this.current = new SearchRun(query));
    await this.show();
    await vscode.commands.executeCommand(`${VIEW_ID}.focus`);
    if (run !== this.current) return;
    const showMessage = (): void => void (run === this.current && (this.view.message = run.message));
    let shown = { count: 0, time: 0 };
    const reporting = setInterval(() => {
      showMessage();
      const isDue = Date.now() - shown.time > shown.count * MILLISECONDS_PER_RESULT;
      if (run.resultCount === shown.count || !isDue) return;
      shown = { count: run.resultCount, time: Date.now() };
      this.treeChanges.fire();
    }, REPORT_MILLISECONDS);
    await vscode.window.withProgress({ location: { viewId: VIEW_ID } }, () =>
      run.run(this.scanner, showMessage),
    );
    clearInterval(reporting);
    if (run === this.current) await this.show();
  }

  private async show(): Promise<void> {
    const { current } = this;
    this.view.message = current?.message;
    this.treeChanges.fire();
    const state = current && (current.state === 'running' ? 'running' : 'ended');
    await vscode.commands.executeCommand('setContext', STATE_KEY, state);
  }
}

/** A workspace's only folder stands for the workspace. */
async function foldersAmong(chosen: readonly unknown[]): Promise<vscode.Uri[]> {
  const folders: vscode.Uri[] = [];
  for (const uri of chosen.filter((each) => each instanceof vscode.Uri)) {
    const status = await vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
    if (status && status.type & vscode.FileType.Directory) folders.push(uri);
  }
  const roots = workspaceRoots();
  return roots.length === 1 && folders.some((folder) => isSameFile(folder, roots[0]!)) ? [] : folders;
}
