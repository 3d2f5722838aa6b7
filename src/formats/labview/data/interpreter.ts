import type { ByteOrder } from '../../../binary/byte-reader';
import { damaged, unlessFaulty } from '../../../binary/format-error';
import type { Contents, Interpretation, Interpreter, Resource } from '../../contract/format';
import { memoizePerFile } from '../../shared/memo';
import { LabviewPayloadReader } from '../payloads/payload-reader';
import { CODE, type DataType, underlying } from './data-type';
import { parseNestedType, parseTypeTable } from './descriptor';
import {
  listedType,
  NESTED_PANE_TYPES,
  parsePaneType,
  sharedTableIfAny,
  TABLE_PANE_TYPES,
} from './file-types';
import { typeLine } from './type-text';
import { valueNode } from './value-text';
import { ValueReader } from './values';

const MOST_OFFERED = 10_000;
const WITHOUT_VALUES: readonly number[] = [CODE.void, CODE.pane, CODE.polymorphic];

/** Those of the type table, or else those that the connector panes are made of. */
const offeredTypes = memoizePerFile((contents): DataType[] => {
  const types = sharedTableIfAny(contents)?.types ?? typesOfPanes(contents);
  return types
    .filter(({ code, problem }) => !problem && !WITHOUT_VALUES.includes(code))
    .slice(0, MOST_OFFERED);
});

function typesOfPanes(contents: Contents): DataType[] {
  const paneTypes: Resource['type'][] = [TABLE_PANE_TYPES[0]!, NESTED_PANE_TYPES[0]!];
  const types = new Set<DataType>();
  for (const resource of contents.resources) {
    if (!paneTypes.includes(resource.type) || types.size > MOST_OFFERED) continue;
    const type = unlessFaulty(() => parsePaneType(resource, contents));
    if (type) types.add(type);
  }
  // A set's iterator also visits what is added on the way.
  for (const type of types) for (const member of underlying(type).members) types.add(member);
  return [...types];
}

/** A nested descriptor starts with its length, which is never 0. A table starts with a u32 count. */
function parsePasted(bytes: Uint8Array, { codePage }: Contents): DataType {
  const isTable = bytes.length > 4 && bytes[0] === 0 && bytes[1] === 0;
  return isTable ? listedType(parseTypeTable(bytes, codePage), 1) : parseNestedType(bytes, codePage);
}

function interpret(
  contents: Contents,
  choice: number | Uint8Array,
  bytes: Uint8Array,
  order?: ByteOrder,
): Interpretation {
  const type = typeof choice === 'number' ? offeredTypes(contents)[choice] : parsePasted(choice, contents);
  if (!type) throw damaged('the file has no such type');
  const reader = new LabviewPayloadReader(bytes, contents.codePage, 'the value', order);
  const value = new ValueReader(reader, sharedTableIfAny(contents)).read(type);
  return { nodes: [valueNode(value, type.label || 'Value', reader)], byteLength: reader.offset };
}

export const labviewInterpreter: Interpreter<Resource> = {
  types: (contents) => offeredTypes(contents).map(typeLine),
  interpret,
};
