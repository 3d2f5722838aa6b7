/** Commands that change which resources a file has. */
import * as vscode from 'vscode';
import { deleteResources } from '../../model/content-edits';
import { describeSeveral } from '../../model/edit-result';
import { type ClashPolicy, clashesOf, insertParcel, type Parcel, parcelOf } from '../../model/insertion';
import { partsUsedOnlyBy } from '../../model/references';
import { rowsAsText } from '../../model/rows-as-text';
import { notify } from '../notifications';
import { type Command, commit, mayEdit } from './selection';

/** The system's clipboard holds only text, so copied resources stay here, for all files of the window. */
let copied: Parcel | undefined;

export const copy: Command = async (selection) => {
  const { contents, resources, view } = selection;
  if (resources.length === 0) return;
  copied = parcelOf(contents, resources);
  await vscode.env.clipboard.writeText(rowsAsText(contents, resources));
  view.post({ kind: 'outcome', text: `Copied ${describeSeveral(contents, resources)}.` });
};

export const copyRows: Command = async ({ contents, resources }) => {
  await vscode.env.clipboard.writeText(
    rowsAsText(contents, resources.length > 0 ? resources : contents.resources),
  );
};

const POLICIES = new Map<string | undefined, ClashPolicy>([
  ['Use New Ids', 'newId'],
  ['Replace', 'replace'],
  ['Skip', 'skip'],
]);

export const paste: Command = async (selection) => {
  const parcel = copied;
  if (!parcel) notify('info', 'No resource has been copied in this window.');
  if (!parcel || !mayEdit(selection, 'nothing')) return;
  const clashes = clashesOf(selection.contents, parcel);
  const question = `${describeSeveral(selection.contents, clashes)} ${clashes.length === 1 ? 'is' : 'are'} in this file already.`;
  const buttons = [...POLICIES.keys()] as string[];
  const policy =
    clashes.length > 0
      ? POLICIES.get(await vscode.window.showWarningMessage(question, { modal: true }, ...buttons))
      : 'newId';
  if (policy) await commit(selection, 'Paste', (container) => insertParcel(container, parcel, policy));
};

export const duplicate: Command = async (selection) => {
  if (!mayEdit(selection, 'some')) return;
  await commit(selection, 'Duplicate', (container, selected) =>
    insertParcel(container, parcelOf(container, selected), 'newId'),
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
