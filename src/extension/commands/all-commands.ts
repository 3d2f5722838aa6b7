/** The commands of the context menu. VS Code calls them without a selection, so they ask the active view for it. */
import * as vscode from 'vscode';
import { SELECTION_COMMANDS, type SelectionCommand, type Target } from '../../protocol/messages';
import { messageOf } from '../../text/error-message';
import type { ViewContext } from '../view/view-context';
import { notify } from '../vscode/notifications';
import { exportAllAsRes, exportAsScript, exportResources } from './export-commands';
import { add, openPayload, replace } from './file-commands';
import { changeLanguage, renumber, replaceInNames } from './identity-commands';
import { copy, copyRows, duplicate, paste, remove } from './list-commands';
import { type Command, type Selection, selectionOf } from './selection';
import { addString, addVersionString } from './value-commands';

const COMMANDS: Record<SelectionCommand, Command> = {
  export: (selection) => exportSelection(selection, false),
  exportRaw: (selection) => exportSelection(selection, true),
  exportAll: (selection) => exportSelection({ ...selection, resources: [], block: undefined }, false),
  exportAllAsRes,
  exportAsScript,
  add,
  addString,
  addVersionString,
  replace,
  openPayload,
  copy,
  copyRows,
  paste,
  duplicate,
  delete: remove,
  renumber,
  replaceInNames,
  changeLanguage,
};

export function registerSelectionCommands(askView: (command: SelectionCommand) => void): vscode.Disposable[] {
  return SELECTION_COMMANDS.map((command) =>
    vscode.commands.registerCommand(`resfile.${command}`, () => askView(command)),
  );
}

export async function runSelectionCommand(
  view: ViewContext,
  command: SelectionCommand,
  targets: readonly Target[],
): Promise<void> {
  const selection = selectionOf(view, targets);
  try {
    if (selection) await COMMANDS[command](selection);
  } catch (error) {
    notify('error', `That did not work: ${messageOf(error)}`);
  }
}

/** With nothing selected, everything. */
async function exportSelection({ view, contents, resources, block }: Selection, raw: boolean): Promise<void> {
  const context = { ...(await view.payloads.context()), contents };
  const sources = (resources.length > 0 ? resources : contents.resources).map((resource) => ({
    resource,
    block,
  }));
  await exportResources({ files: view.files, container: view.document.uri, context, sources, raw });
}
