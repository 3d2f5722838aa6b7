/** Shows a message as a tree of its fields, or as a picture if it archives a bitmap. */
import { type ByteOrder, ByteReader } from '../../../../binary/byte-reader';
import { checkLimit } from '../../../../binary/limits';
import { type Decoded, labelFrom } from '../../../../previews/decoded';
import type { Fact, TreeNode } from '../../../../previews/preview';
import { counted } from '../../../../text/numbers';
import { typeName } from '../../types';
import { BITMAP_FIELDS, decodeBitmap, parseArchivedBitmap } from '../bitmap';
import { checkCount } from '../count-limits';
import { codeText, rawText } from '../raw-text';
import { STRING_TYPES, stringIn } from '../string';
import { valueTypeOf } from '../values';
import type { Field, Item } from './fields';
import { isMessage, type Message, parseMessage } from './message';

const NO_CODE = '\0\0\0\0';
const VALUES_IN_LABEL = 20;

/** Where in the tree a field lies. `tally` is shared by the whole tree. */
interface Place {
  readonly byteOrder: ByteOrder;
  readonly depth: number;
  readonly tally: { values: number; textSize: number };
}

export function decodeMessage(payload: Uint8Array): Decoded {
  const message = parseMessage(payload);
  const facts: Fact[] = [{ label: 'Message', value: `${message.form}, ${message.byteOrder}-endian` }];
  if (message.size < payload.length) {
    facts.push({ label: 'After the message', value: rawText(payload.subarray(message.size)) });
  }
  const bitmap = parseArchivedBitmap(message);
  const fields = message.fields.filter(({ name }) => !(bitmap && BITMAP_FIELDS.includes(name)));
  const nodes = fieldNodes({ ...message, fields }, 1, { values: 0, textSize: 0 });
  if (bitmap) {
    const otherFields = nodes.map((node) => ({ label: node.label, value: leafValues(node).join(', ') }));
    return decodeBitmap(bitmap, [...facts, ...otherFields]);
  }
  const what = { label: 'what', value: whatText(message), note: 'Message code' };
  return { label: labelOf(message, nodes), preview: { kind: 'tree', nodes: [what, ...nodes] }, facts };
}

function fieldNodes({ fields, byteOrder }: Message, depth: number, tally: Place['tally']): TreeNode[] {
  checkLimit('nesting', depth);
  return fields.map((field) => fieldNode(field, { byteOrder, depth, tally }));
}

function fieldNode({ name, type, items }: Field, place: Place): TreeNode {
  place.tally.values += Math.max(items.length, 1);
  checkCount('values', place.tally.values);
  const note = typeName(type) ?? codeText(type);
  const children = items.map((item, index) => ({ label: `[${index}]`, ...itemNode(item, type, place) }));
  if (children.length === 1) return { ...children[0], label: name, note };
  return { label: name, note: `${note}, ${counted(items.length, 'item')}`, children };
}

function itemNode({ bytes, offset }: Item, type: string, place: Place): Omit<TreeNode, 'label'> {
  if (type === 'MSGG' && isMessage(bytes)) {
    const message = parseMessage(bytes, offset);
    return {
      value: `what ${whatText(message)}`,
      children: fieldNodes(message, place.depth + 1, place.tally),
    };
  }
  if (STRING_TYPES.includes(type)) {
    place.tally.textSize += bytes.length;
    checkCount('textSize', place.tally.textSize);
    return { value: stringIn(bytes) };
  }
  const valueType = valueTypeOf(type, bytes.length);
  if (valueType?.size !== bytes.length) return { value: rawText(bytes) };
  return { value: valueType.read(new ByteReader(bytes, place.byteOrder)).text };
}

function whatText({ what }: Message): string {
  return what === NO_CODE ? '0' : codeText(what);
}

function leafValues({ value, children }: TreeNode): string[] {
  return children?.flatMap(leafValues) ?? [value ?? ''];
}

/** The first field says most: the supported types, or the class of an archive. */
function labelOf(message: Message, [first]: TreeNode[]): string {
  if (!first) return message.what === NO_CODE ? 'Empty message' : `Empty message ${whatText(message)}`;
  return labelFrom(
    `${first.label}: ${leafValues(first).slice(0, VALUES_IN_LABEL).map(labelFrom).join(', ')}`,
  );
}
