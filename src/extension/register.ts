import * as vscode from 'vscode';
import { sourceFileOf } from './comparing/address';
import { registerComparing } from './comparing/register';
import { ResourceEditorProvider } from './editor-provider';
import { FileAccess, type LocalDisk } from './files/file-access';
import { INNER_FILE_SCHEME } from './inner-files/address';
import { LazyFileSystem } from './inner-files/lazy-file-system';
import { DiffRouter } from './routing/diff-router';
import { TabRouter } from './routing/tab-router';
import { VIEW_TYPES } from './routing/view-types';
import type { Workbench } from './workbench';

/** Runs in every VS Code window, so it loads only the routing. The rest loads when a file needs it. */
export function register(context: vscode.ExtensionContext, disk: LocalDisk | undefined): void {
  const files = new FileAccess(disk);
  const router = new TabRouter(files);
  const diffRouter = new DiffRouter(files);
  let loading: Promise<Workbench> | undefined;
  const workbench = (): Promise<Workbench> =>
    (loading ??= import('./workbench').then(
      ({ Workbench }) =>
        new Workbench(context, files, router, diffRouter, (events) => {
          innerFileSystem.changes.fire(events);
        }),
    ));
  const innerFileSystem = new LazyFileSystem(async () => (await workbench()).innerFiles);

  registerComparing(context, files, workbench);
  context.subscriptions.push(
    router,
    diffRouter,
    vscode.workspace.registerFileSystemProvider(INNER_FILE_SCHEME, innerFileSystem, {
      isCaseSensitive: true,
    }),
    vscode.commands.registerCommand('resfile.open', (clicked: unknown, selected: unknown) =>
      router.openChosen(Array.isArray(selected) ? selected : [sourceFileOf(clicked)]),
    ),
    ...VIEW_TYPES.map((viewType) =>
      vscode.window.registerCustomEditorProvider(viewType, new ResourceEditorProvider(workbench), {
        supportsMultipleEditorsPerDocument: true,
      }),
    ),
  );
}
