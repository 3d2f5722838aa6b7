/** Commands that change the ids, names or languages of many resources at once. */
import * as vscode from 'vscode';
import { Refusal } from '../../formats/contract/refusal';
import { renumbering, replacingInNames } from '../../model/editing/bulk-edits';
import { changeIdentities } from '../../model/editing/identity-edit';
import { parseInteger } from '../../text/numbers';
import { escapeLinks, notify } from '../vscode/notifications';
import { previewAndCommit } from './bulk-edit-picker';
import { type Command, commit, mayEdit } from './selection';

export const renumber: Command = async (selection) => {
  if (!mayEdit(selection, 'some')) return;
  await previewAndCommit(selection, {
    title: 'Renumber',
    placeholder: 'The first id; the others follow in the order shown',
    value: String(selection.resources[0]?.id ?? 1),
    changesFor(text) {
      const start = parseInteger(text);
      return start === undefined
        ? new Refusal('Type the first id, in decimal or as 0x hex.')
        : renumbering(selection.resources, start, selection.contents);
    },
  });
};

/** In the selection if it has several rows, and else in the whole file. */
export const replaceInNames: Command = async (selection) => {
  if (!mayEdit(selection, 'nothing')) return;
  const { contents, resources } = selection;
  const scope = resources.length > 1 ? resources : contents.resources;
  const where = scope === resources ? 'the selected names' : 'all names';
  const find = await vscode.window.showInputBox({
    title: 'Replace in Names',
    prompt: `The text to find in ${where}; letter case counts`,
    validateInput: (text) =>
      text && replacingInNames(contents, scope, text, '').size === 0
        ? `It is in none of ${where}.`
        : undefined,
  });
  if (!find) return;
  await previewAndCommit(selection, {
    title: 'Replace in Names',
    placeholder: escapeLinks(`What to put in place of “${find}”`),
    value: find,
    changesFor: (replacement) => replacingInNames(contents, scope, find, replacement),
  });
};

export const changeLanguage: Command = async (selection) => {
  const languages = selection.contents.format.editing?.languages?.();
  if (!languages) notify('info', `A ${selection.contents.format.name} file has no languages.`);
  if (!languages || !mayEdit(selection, 'some')) return;
  const title = 'Change Language';
  const items = languages.map(({ id, description }) => ({
    label: description,
    description: selection.contents.format.languageName?.(id),
    id,
  }));
  const picked = await vscode.window.showQuickPick(
    [...items, { label: 'Another language id…', id: undefined }],
    { title, matchOnDescription: true },
  );
  if (!picked) return;
  const validateInput = (text: string): string | undefined =>
    parseInteger(text) === undefined ? 'Type a number, in decimal or as 0x hex.' : undefined;
  const language =
    picked.id ?? parseInteger((await vscode.window.showInputBox({ title, validateInput })) ?? '');
  if (language === undefined) return;
  await commit(selection, title, (container, selected) =>
    changeIdentities(container, new Map(selected.map(({ key }) => [key, { language }]))),
  );
};
