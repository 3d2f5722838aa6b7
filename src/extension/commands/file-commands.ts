/** Commands that take content from a file, or hand it to another editor. */
import * as vscode from 'vscode';
import type { ImportedFile } from '../../formats/contract/editing';
import type { Contents, Resource, ResourceType } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import type { Edited } from '../../model/editing/apply-changes';
import { askFormat } from '../../model/editing/content-edits';
import { addFile, type FileOptions, replaceFromFile } from '../../model/editing/file-edits';
import { UnfitContent } from '../../model/editing/structure-check';
import { describeResource, typeCode, typeTitle } from '../../model/resources/naming';
import { STORE_RAW } from '../inner-files/raw-bytes';
import { HEX_EDITOR_VIEW_TYPE, requireHexEditor } from '../vscode/hex-editor';
import { escapeLinks, notify } from '../vscode/notifications';
import { extensionOf, fileNameOf, folderBeside } from '../vscode/uri-names';
import { type Command, commit, mayEdit, type Selection } from './selection';

export const add: Command = async (selection) => {
  const file = mayEdit(selection, 'nothing')
    ? await pickFile(selection, 'Add a Resource from a File', 'Add')
    : undefined;
  const type = file && (await pickType(selection.contents, file));
  if (file && type !== undefined)
    await commitFile(
      selection,
      'Add Resource',
      (options) => (container) => addFile(container, file, type, options),
    );
};

export const replace: Command = async (selection) => {
  if (!mayEdit(selection, 'one')) return;
  const { contents, resources, block } = selection;
  const file = await pickFile(
    selection,
    escapeLinks(`Replace ${describeResource(contents, resources[0]!)}`),
    'Replace',
  );
  if (!file) return;
  await commitFile(
    selection,
    'Replace Resource',
    (options) =>
      (container, [resource]) =>
        keepingSelected(resource!, replaceFromFile(container, resource!, file, { ...options, block })),
  );
};

/** An icon group's new icons would be selected with it, and a count of them would take the place of its preview. */
function keepingSelected({ key }: Resource, edited: Edited | Refusal): Edited | Refusal {
  if (edited instanceof Refusal) return edited;
  return { ...edited, subjects: edited.subjects.filter((subject) => subject.key === key) };
}

/** Where only the content stands in the way, the refusal offers to store it all the same. */
async function commitFile(
  selection: Selection,
  label: string,
  edit: (options: FileOptions) => Parameters<typeof commit>[2],
): Promise<void> {
  const companions = await selection.view.payloads.context();
  await commit(selection, label, edit({ companions }), (refusal): Record<string, () => unknown> =>
    refusal instanceof UnfitContent
      ? { [STORE_RAW]: () => commit(selection, label, edit({ as: 'raw' })) }
      : {},
  );
}

export const openPayload: Command = async ({
  view: { innerFiles, document },
  contents,
  resources: [resource],
  block,
}) => {
  if (!resource) {
    notify('info', 'Select a resource first.');
    return;
  }
  const uri = innerFiles.uriOf(document, contents, resource, 'payload', block);
  // Not as a preview, which could take the container's place and so close it.
  const open = (): Thenable<unknown> =>
    vscode.commands.executeCommand('vscode.open', uri, { preview: false });
  if (extensionOf(uri) !== 'bin') await open();
  else if (requireHexEditor({ 'Open as Text': open })) {
    await vscode.commands.executeCommand('vscode.openWith', uri, HEX_EDITOR_VIEW_TYPE, { preview: false });
  }
};

async function pickFile(
  { view }: Selection,
  title: string,
  openLabel: string,
): Promise<ImportedFile | undefined> {
  const [uri] =
    (await vscode.window.showOpenDialog({ title, openLabel, defaultUri: folderBeside(view.document.uri) })) ??
    [];
  return uri && { name: fileNameOf(uri), bytes: await view.files.read(uri) };
}

async function pickType(contents: Contents, file: ImportedFile): Promise<ResourceType | undefined> {
  const suggested = contents.format.editing?.suggestType(file, contents);
  const types = new Set([
    ...(suggested === undefined ? [] : [suggested]),
    ...contents.resources.map(({ type }) => type),
  ]);
  const items = [...types].map((type) => ({
    label: escapeLinks(typeTitle(contents, type)),
    description: escapeLinks(typeCode(contents, type)) + (type === suggested ? ' (suggested)' : ''),
    type,
  }));
  const title = escapeLinks(`Add “${file.name}” as`);
  const picked = await vscode.window.showQuickPick([...items, { label: 'Another type…', type: undefined }], {
    title,
    matchOnDescription: true,
  });
  if (!picked || picked.type !== undefined) return picked?.type;

  const parse = (text: string): ResourceType | Refusal =>
    askFormat(contents, (editing) => editing.parseType(text, contents));
  const validateInput = (text: string): string | undefined => {
    const type = parse(text);
    return type instanceof Refusal ? escapeLinks(type.reason) : undefined;
  };
  const text = await vscode.window.showInputBox({ title, prompt: 'The type’s code', validateInput });
  const type = text === undefined ? undefined : parse(text);
  return type instanceof Refusal ? undefined : type;
}
