/** Commands that change which resources a file has. */
import * as vscode from 'vscode';
import type { Contents, Resource } from '../../formats/contract/format';
import { describeSeveral } from '../../model/editing/apply-changes';
import { deleteResources } from '../../model/editing/content-edits';
import {
  clashesOf,
  type ClashPolicy,
  type CopiedResources,
  copyResources,
  insertCopies,
} from '../../model/editing/insertion';
import { rowsAsText } from '../../model/exporting/rows-as-text';
import { partsUsedOnlyBy } from '../../model/resources/references';
import { notify } from '../vscode/notifications';
import { type Command, commit, mayEdit } from './selection';

/** The system's clipboard holds only text, so copied resources stay here, for all files of the window. */
let clipboard: CopiedResources | undefined;

export const copy: Command = async (selection) => {
  const { contents, resources, view } = selection;
  if (resources.length === 0) return;
  clipboard = copyResources(contents, resources);
  await vscode.env.clipboard.writeText(rowsAsText(contents, resources));
  view.post({ kind: 'outcome', text: `Copied ${describeSeveral(contents, resources)}.` });
};

export const copyRows: Command = async ({ contents, resources }) => {
  await vscode.env.clipboard.writeText(
    rowsAsText(contents, resources.length > 0 ? resources : contents.resources),
  );
};

const POLICIES = new Map<string, ClashPolicy>([
  ['Use New Ids', 'newId'],
  ['Replace', 'replace'],
  ['Skip', 'skip'],
]);

export const paste: Command = async (selection) => {
  const copied = clipboard;
  if (!copied) notify('info', 'No resource has been copied in this window.');
  if (!copied || !mayEdit(selection, 'nothing')) return;
  const clashes = clashesOf(selection.contents, copied);
  const policy = clashes.length > 0 ? await askForPolicy(selection.contents, clashes) : 'newId';
  if (policy) await commit(selection, 'Paste', (container) => insertCopies(container, copied, policy));
};

async function askForPolicy(
  contents: Contents,
  clashes: readonly Resource[],
): Promise<ClashPolicy | undefined> {
  const question = `${describeSeveral(contents, clashes)} ${clashes.length === 1 ? 'is' : 'are'} in this file already.`;
  const answer = await vscode.window.showWarningMessage(question, { modal: true }, ...POLICIES.keys());
  return POLICIES.get(answer ?? '');
}

export const duplicate: Command = async (selection) => {
  if (!mayEdit(selection, 'some')) return;
  await commit(selection, 'Duplicate', (container, selected) =>
    insertCopies(container, copyResources(container, selected), 'newId'),
  );
};

const DELETE_PARTS = 'Delete Them Too';

export const remove: Command = async (selection) => {
  if (!mayEdit(selection, 'some')) return;
  const { contents, resources, block } = selection;
  if (block !== undefined) {
    notify('info', 'A block cannot be deleted, since the blocks after it are known by their position.');
    return;
  }
  const parts = partsUsedOnlyBy(contents, resources);
  const question = `Nothing else uses ${describeSeveral(contents, parts)}.`;
  const answer =
    parts.length > 0
      ? await vscode.window.showWarningMessage(question, { modal: true }, DELETE_PARTS, 'Keep Them')
      : '';
  if (answer === undefined) return;
  await commit(selection, 'Delete', (container, selected) =>
    deleteResources(container, [
      ...selected,
      ...(answer === DELETE_PARTS ? partsUsedOnlyBy(container, selected) : []),
    ]),
  );
};
