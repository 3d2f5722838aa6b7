import * as vscode from 'vscode';
import { messageOf } from '../../text/error-message';
import type { FileAccess } from '../files/file-access';
import { notify } from '../vscode/notifications';
import { LazyFileSystem } from '../inner-files/lazy-file-system';
import type { DocumentRegistry } from '../documents/registry';
import { loadPage } from '../view/webview-html';
import { type ComparedFiles, REVIEW_VIEW_TYPE, TEXT_SCHEME } from './address';
import type * as Commands from './commands';
import type { ComparisonFiles } from './comparison-files';
import type { ShowComparison } from './opening';
import { offerInSourceControl } from './source-control-menu';

/** Like the extension's own `register`, it loads the work only when there is some. Its result picks the way to show two files. */
export function registerComparing(
  { subscriptions, extensionUri }: vscode.ExtensionContext,
  files: FileAccess,
  documents: () => Promise<DocumentRegistry>,
): (sources: ComparedFiles) => Promise<ShowComparison> {
  let loading: Promise<ComparisonFiles> | undefined;
  const texts = (): Promise<ComparisonFiles> =>
    (loading ??= Promise.all([import('./comparison-files'), documents()]).then(([module, loaded]) => {
      const served = new module.ComparisonFiles(loaded, (events) => fileSystem.changes.fire(events));
      subscriptions.push(served);
      return served;
    }));
  const fileSystem = new LazyFileSystem(texts);

  const command = (
    name: string,
    run: (commands: typeof Commands, args: unknown[]) => Promise<void>,
  ): vscode.Disposable =>
    vscode.commands.registerCommand(`resfile.${name}`, (...args: unknown[]) =>
      import('./commands')
        .then((commands) => run(commands, args))
        .catch((error: unknown) => notify('error', `The comparison failed: ${messageOf(error)}`)),
    );

  subscriptions.push(
    vscode.workspace.registerFileSystemProvider(TEXT_SCHEME, fileSystem, {
      isCaseSensitive: true,
      isReadonly: true,
    }),
    vscode.window.registerCustomEditorProvider(
      REVIEW_VIEW_TYPE,
      {
        openCustomDocument: (uri: vscode.Uri) => ({ uri, dispose: () => undefined }),
        async resolveCustomEditor({ uri }: vscode.CustomDocument, panel: vscode.WebviewPanel) {
          const [{ ReviewPanel }, comparisons] = await Promise.all([import('./review-panel'), texts()]);
          new ReviewPanel(panel, uri, comparisons, files).start();
          loadPage(panel.webview, extensionUri, 'review');
        },
      },
      { supportsMultipleEditorsPerDocument: true },
    ),
    offerInSourceControl(),
    command('compareWithHead', async (commands, args) =>
      commands.compareWithHead(await texts(), files, args),
    ),
    command('compareWithSaved', async (commands, args) => commands.compareWithSaved(await texts(), args)),
    command('comparePictures', async (commands, args) => commands.comparePictures(await texts(), args)),
  );
  return async (sources) => (await texts()).wayToShow(sources);
}
