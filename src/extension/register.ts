import * as vscode from 'vscode';
import type { LocalDisk } from '../disk/local-disk';
import { sourceFileOf } from './comparing/address';
import { registerComparing } from './comparing/register';
import { ResourceEditorProvider } from './editor-provider';
import { FileAccess } from './files/file-access';
import { INNER_FILE_SCHEME } from './inner-files/address';
import { LazyFileSystem } from './inner-files/lazy-file-system';
import type { ThreadStarter } from './project/worker/thread';
import { DiffRouter } from './routing/diff-router';
import { TabRouter } from './routing/tab-router';
import { VIEW_TYPES } from './routing/view-types';
import type { Services } from './services';

/** Runs in every VS Code window, so it loads only the routing. The rest loads when a file needs it. */
export function register(
  context: vscode.ExtensionContext,
  disk: LocalDisk | undefined,
  startThread: ThreadStarter,
): void {
  const files: FileAccess = new FileAccess(disk, async (uri) =>
    (await services()).innerFiles.lockReasonAt(uri),
  );
  const router = new TabRouter(files);
  const wayToShow = registerComparing(context, files, async () => (await services()).documents);
  const diffRouter = new DiffRouter(files, wayToShow);
  const innerFileSystem = new LazyFileSystem(async () => (await services()).innerFiles);
  const announceInnerFiles = (events: vscode.FileChangeEvent[]): void => innerFileSystem.changes.fire(events);
  let loading: Promise<Services> | undefined;
  const services = (): Promise<Services> =>
    (loading ??= import('./services').then(({ startServices }) =>
      startServices({ context, files, router, diffRouter, announceInnerFiles, startThread }),
    ));

  context.subscriptions.push(
    router,
    diffRouter,
    vscode.workspace.registerFileSystemProvider(INNER_FILE_SCHEME, innerFileSystem, {
      isCaseSensitive: true,
    }),
    vscode.commands.registerCommand('resfile.open', (clicked: unknown, selected: unknown) =>
      router.openChosen(Array.isArray(selected) ? selected : [sourceFileOf(clicked)]),
    ),
    vscode.commands.registerCommand('resfile.newFile', async (clicked: unknown) =>
      (await import('./commands/new-file')).newFile(files, router, clicked),
    ),
    vscode.commands.registerCommand('resfile.search', async (clicked: unknown, selected: unknown) =>
      (await services()).search.ask(Array.isArray(selected) && selected.length > 0 ? selected : [clicked]),
    ),
    ...(['refresh', 'stop', 'clear'] as const).map((action) =>
      vscode.commands.registerCommand(`resfile.${action}Search`, async () =>
        (await services()).search[action](),
      ),
    ),
    ...VIEW_TYPES.map((viewType) =>
      vscode.window.registerCustomEditorProvider(
        viewType,
        new ResourceEditorProvider(context.extensionUri, services),
        {
          supportsMultipleEditorsPerDocument: true,
        },
      ),
    ),
  );
}
