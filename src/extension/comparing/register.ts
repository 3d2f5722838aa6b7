import * as vscode from 'vscode';
import { messageOf } from '../../text/error-message';
import type { FileAccess } from '../files/file-access';
import { notify } from '../vscode/notifications';
import { LazyFileSystem } from '../inner-files/lazy-file-system';
import type { DocumentRegistry } from '../documents/registry';
import { TEXT_SCHEME } from './address';
import type * as Commands from './commands';
import type { ComparisonFiles } from './comparison-files';
import { offerInSourceControl } from './source-control-menu';

/** Like the extension's own `register`, it loads the work only when there is some. */
export function registerComparing(
  { subscriptions }: vscode.ExtensionContext,
  files: FileAccess,
  documents: () => Promise<DocumentRegistry>,
): void {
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
    offerInSourceControl(),
    command('compareWithHead', (commands, args) => commands.compareWithHead(files, args)),
    command('compareWithSaved', (commands, args) => commands.compareWithSaved(args)),
    command('comparePictures', async (commands, args) => commands.comparePictures(await texts(), args)),
  );
}
