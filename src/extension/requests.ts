/** The host's side of each request in the protocol. */
import type { CodePage } from '../binary/code-pages';
import type { Container } from '../formats/format';
import { changeIdentity, parseId } from '../model/identity-edit';
import { Refusal } from '../model/refusal';
import type { CellEdit, EditVerdict, RequestMessage, RequestName, Requests } from '../protocol';
import type { Edit } from './document';
import { runSelectionCommand } from './selection-commands';
import type { ResourceView } from './view';

type Result = Requests[RequestName]['result'];

export async function answer(request: RequestMessage, view: ResourceView): Promise<Result> {
  const { document, workbench, panel, previews } = view;
  const { name, params, generation } = request;
  const usesKeys = 'key' in params || 'keys' in params || 'targets' in params;
  const isEdit = name === 'checkEdit' || name === 'applyEdit';
  if (usesKeys && !isEdit && generation !== document.version.reading.generation) {
    throw new Error('The file has just been read again.');
  }

  switch (name) {
    case 'checkEdit':
      return verdictOf(document.plan(generation, (container) => editCell(container, params)));
    case 'applyEdit':
      return verdictOf(await document.edit(generation, (container) => editCell(container, params)));
    case 'details':
      return previews.details(params);
    case 'bytes':
      return (await previews.bytes(params)).subarray(params.offset, params.offset + params.length);
    case 'summaries':
      return previews.summaries(params.keys);
    case 'frame':
      return previews.frame(params, params.index);
    case 'search':
      return previews.search(params.text, params.from);
    case 'runCommand':
      await runSelectionCommand(view, params.command, params.targets);
      return null;
    case 'chooseCompanion':
      await previews.chooseLoan();
      return null;
    case 'setEncoding':
      await workbench.chooseCodePage(document, params.encoding as CodePage);
      return null;
    case 'runAction':
      await workbench.run(params.action, document, panel.viewColumn);
      return null;
  }
}

function editCell(container: Container, { key, field, text }: CellEdit): Edit | Refusal {
  const id = field === 'id' ? parseId(text) : undefined;
  if (field === 'id' && id === undefined) return new Refusal('Type a whole number, in decimal or as 0x hex.');
  const edited = changeIdentity(container, key, field === 'id' ? { id } : { name: text });
  return edited instanceof Refusal
    ? edited
    : { label: field === 'id' ? 'Change Id' : 'Rename', container: edited };
}

function verdictOf(result: Edit | Refusal): EditVerdict {
  return result instanceof Refusal ? { refusal: result.reason } : {};
}
