import * as vscode from 'vscode';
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
  let loading: Promise<Workbench> | undefined;
  const workbench = (): Promise<Workbench> =>
    (loading ??= import('./workbench').then(
      ({ Workbench }) =>
        new Workbench(context, files, router, (events) => {
          virtualFileSystem.changes.fire(events);
        }),
    ));
  const virtualFileSystem = new VirtualFileSystem(async () => (await workbench()).virtualFiles);

  context.subscriptions.push(
    router,
    vscode.workspace.registerFileSystemProvider(VIRTUAL_SCHEME, virtualFileSystem, { isCaseSensitive: true }),
    vscode.commands.registerCommand('resfile.open', (clicked: unknown, selected: unknown) =>
      router.openChosen(Array.isArray(selected) ? selected : [clicked]),
    ),
    ...VIEW_TYPES.map((viewType) =>
      vscode.window.registerCustomEditorProvider(viewType, new ResourceEditorProvider(workbench), {
        supportsMultipleEditorsPerDocument: true,
      }),
    ),
  );
}
