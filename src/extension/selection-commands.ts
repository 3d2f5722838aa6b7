/** The commands of the context menu. VS Code calls them without a selection, so they ask the active view for it. */
import * as vscode from 'vscode';
import type { SelectionCommand, Target } from '../protocol';
import { exportResources } from './exporting';
import type { ResourceView } from './view';

type Handler = (view: ResourceView, targets: readonly Target[]) => Promise<void>;

const HANDLERS: Record<SelectionCommand, Handler> = {
  export: (view, targets) => exportTargets(view, targets, false),
  exportRaw: (view, targets) => exportTargets(view, targets, true),
  exportAll: (view) => exportTargets(view, [], false),
};

export function registerSelectionCommands(activeView: () => ResourceView | undefined): vscode.Disposable[] {
  return (Object.keys(HANDLERS) as SelectionCommand[]).map((command) =>
    vscode.commands.registerCommand(`resfile.${command}`, () =>
      activeView()?.post({ kind: 'command', command }),
    ),
  );
}

export function runSelectionCommand(
  view: ResourceView,
  command: SelectionCommand,
  targets: readonly Target[],
): Promise<void> {
  return HANDLERS[command](view, targets);
}

/** With nothing selected, everything. */
async function exportTargets(
  { previews, document }: ResourceView,
  targets: readonly Target[],
  raw: boolean,
): Promise<void> {
  const context = await previews.context();
  const sources = (targets.length > 0 ? targets : context.contents.resources).flatMap(
    ({ key, block }: Target) => {
      const resource = previews.find(context.contents, key);
      return resource ? [{ resource, block }] : [];
    },
  );
  await exportResources({ container: document.uri, context, sources, raw });
}
