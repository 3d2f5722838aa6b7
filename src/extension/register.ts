import * as vscode from 'vscode';
import { sourceFileOf } from './comparing/address';
import { DiffRouter } from './comparing/diff-router';
import { registerComparing } from './comparing/register';
import { FileAccess, type LocalDisk } from './file-access';
import { ResourceEditorProvider } from './provider';
import { TabRouter } from './tab-router';
import { VIEW_TYPES } from './view-types';
import { VIRTUAL_SCHEME } from './virtual-address';
import { VirtualFileSystem } from './virtual-file-system';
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
          virtualFileSystem.changes.fire(events);
        }),
    ));
  const virtualFileSystem = new VirtualFileSystem(async () => (await workbench()).virtualFiles);

  registerComparing(context, files, workbench);
  context.subscriptions.push(
    router,
    diffRouter,
    vscode.workspace.registerFileSystemProvider(VIRTUAL_SCHEME, virtualFileSystem, { isCaseSensitive: true }),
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
