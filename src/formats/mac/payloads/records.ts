/**
 * BNDL  the creator code, the id of the resource of that type, u16 types - 1; per type its code,
 *       u16 entries - 1, and pairs of a local id and a resource id
 * FREF  a file type, the local id of its icon
 * TMPL  for ResEdit: pairs of a label and a four-character kind of field
 */
import { type Decoded, labelFrom } from '../../../previews/decoded';
import { decodeText } from '../../../text/code-pages';
import { stringToBytes } from '../../../text/code-units';
import { counted } from '../../../text/numbers';
import type { MacResource } from '../container/layout';
import type { MacContents } from '../lookup';
import { checkItemCount, type IdField, payloadReader, readId, shownText } from './fields';

interface Bundle {
  creator: string;
  signature: IdField;
  entries: { type: string; localId: number; field: IdField }[];
}

export function parseBundle(payload: Uint8Array): Bundle {
  const reader = payloadReader(payload, 'the bundle');
  const bundle: Bundle = { creator: reader.typeCode(), signature: readId(reader), entries: [] };
  for (let types = reader.i16(); types >= 0; types--) {
    const type = reader.typeCode();
    for (let left = reader.i16(); left >= 0; left--) {
      checkItemCount(bundle.entries.push({ type, localId: reader.i16(), field: readId(reader) }));
    }
  }
  return bundle;
}

function spelled(code: string): string {
  return decodeText(stringToBytes(code), 'macintosh');
}

export function decodeBundle({ stored }: MacResource): Decoded {
  const { creator, signature, entries } = parseBundle(stored);
  return {
    label: labelFrom(`Creator ${spelled(creator)}`),
    preview: {
      kind: 'table',
      columns: ['Type', 'Local id', 'Id'],
      rows: entries.map(({ type, localId, field }) => [spelled(type), String(localId), String(field.id)]),
    },
    facts: [{ label: 'Signature', value: `${spelled(creator)} ${signature.id}` }],
  };
}

export function decodeFileReference({ stored }: MacResource): Decoded {
  const reader = payloadReader(stored, 'the file reference');
  const [type, localId] = [spelled(reader.typeCode()), reader.i16()];
  return {
    label: labelFrom(type),
    preview: { kind: 'table', columns: ['File type', 'Local id of icon'], rows: [[type, String(localId)]] },
  };
}

export function decodeTemplate({ stored }: MacResource, { codePage }: MacContents): Decoded {
  const reader = payloadReader(stored, 'a field of the template');
  const rows: string[][] = [];
  while (reader.remaining > 0) {
    const label = shownText(reader.pascalBytes(), codePage);
    rows.push([spelled(reader.typeCode()), label]);
  }
  return {
    label: counted(rows.length, 'field'),
    preview: { kind: 'table', columns: ['Kind', 'Label'], rows },
  };
}
