/** Commands that add a string to a string table or to version information. */
import * as vscode from 'vscode';
import type { Addable } from '../../formats/contract/editing';
import { setValues } from '../../model/editing/set-values';
import { editableTextsOf, textsLabelled } from '../../model/resources/editable-text';
import { parseInteger } from '../../text/numbers';
import { notify } from '../vscode/notifications';
import { type Command, commit, mayEdit, type Selection } from './selection';

interface Wording {
  readonly title: string;
  readonly prompt: string;
  refuseLabel(label: string): string | undefined;
}

export const addString: Command = (selection) =>
  addValue(selection, 'string', {
    title: 'Add String',
    prompt: 'The id of the new string, from 0 to 65535',
    refuseLabel(label) {
      const id = parseInteger(label) ?? -1;
      return id < 0 || id > 0xffff ? 'Type a number from 0 to 65535, in decimal or as 0x hex.' : undefined;
    },
  });

export const addVersionString: Command = (selection) =>
  addValue(selection, 'versionString', {
    title: 'Add Version String',
    prompt: 'The name of the new string, such as Comments or LegalCopyright',
    refuseLabel: (label) =>
      label === '' || parseInteger(label) !== undefined ? 'Type a name, such as Comments.' : undefined,
  });

/** A selected resource of the type says which language is meant. */
async function addValue(selection: Selection, kind: Addable, wording: Wording): Promise<void> {
  const { contents } = selection;
  const type = contents.format.editing?.addableTypes?.(contents)?.[kind];
  if (type === undefined) notify('info', 'Strings can be added only to Windows resources.');
  if (type === undefined || !mayEdit(selection, 'nothing')) return;
  const picked = selection.resources.find((resource) => resource.type === type);
  const present = contents.resources
    .filter((resource) => resource.type === type && (!picked || resource.language === picked.language))
    .flatMap((resource) => editableTextsOf(contents, resource));
  const { title, prompt } = wording;
  const typed = await vscode.window.showInputBox({
    title,
    prompt,
    ignoreFocusOut: true,
    validateInput: (label) =>
      wording.refuseLabel(label.trim()) ??
      (textsLabelled(present, label.trim()).length > 0
        ? 'There is such a string already. Edit it in its preview.'
        : undefined),
  });
  if (typed === undefined) return;
  const text = await vscode.window.showInputBox({
    title,
    prompt: 'Its text',
    ignoreFocusOut: true,
    validateInput: (each) =>
      each === '' && kind === 'string' ? 'An empty string is not stored.' : undefined,
  });
  if (text === undefined) return;
  await commit({ ...selection, resources: picked ? [picked] : [] }, title, (container, [current]) =>
    setValues(container, [{ label: typed.trim(), text }], current),
  );
}
