/** The host's side of each request in the protocol. */
import type { CodePage } from '../binary/code-pages';
import { attempt, FormatError } from '../binary/format-error';
import { counted } from '../binary/numbers';
import type { Container, Contents, Resource } from '../formats/format';
import { changeIdentity, parseId } from '../model/identity-edit';
import { payloadOf } from '../model/payload';
import { Refusal } from '../model/refusal';
import type { CellEdit, EditVerdict, RequestMessage, RequestName, Requests, Target } from '../protocol';
import type { Edit } from './document';
import type { ResourceView } from './view';

type Result = Requests[RequestName]['result'];

export async function answer(request: RequestMessage, view: ResourceView): Promise<Result> {
  const { document, workbench, panel } = view;
  const { name, params, generation } = request;
  const find = ({ key }: Target): [Contents, Resource] => {
    const { contents, version } = document;
    const resource = contents?.resources.find((candidate) => candidate.key === key);
    if (contents && resource && generation === version.reading.generation) return [contents, resource];
    throw new Error('This resource is no longer in the file.');
  };

  switch (name) {
    case 'checkEdit':
      return verdictOf(document.plan(generation, (container) => editCell(container, params)));
    case 'applyEdit':
      return verdictOf(await document.edit(generation, (container) => editCell(container, params)));
    case 'details': {
      const [contents, resource] = find(params);
      const { bytes, problem } = viewableBytes(contents, resource, params.block);
      const size = {
        label: 'Size',
        value: counted(params.block === undefined ? resource.size : bytes.length, 'byte'),
      };
      const facts = params.block === undefined ? contents.format.resourceFacts?.(resource) : undefined;
      return { facts: [size, ...(facts ?? [])], byteLength: bytes.length, problem };
    }
    case 'bytes':
      // A copy, since a view would take the whole file with it into the message.
      return viewableBytes(...find(params), params.block).bytes.slice(
        params.offset,
        params.offset + params.length,
      );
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

function viewableBytes(
  contents: Contents,
  resource: Resource,
  block?: number,
): { bytes: Uint8Array; problem?: string } {
  const bytes = attempt(() => payloadOf(contents, resource, block));
  return bytes instanceof FormatError
    ? { bytes: resource.stored, problem: `The stored bytes are shown, because ${bytes.message}.` }
    : { bytes };
}
