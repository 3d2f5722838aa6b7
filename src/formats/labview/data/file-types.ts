/**
 * Where a file keeps its types.
 *
 *   from 8.6     VCTP is a table; CONP and CPC2 are a u16 position in its list
 *   8.0 to 8.5   CONP and CPC2 are each a table that lists one type, as they are in a library of any version
 *   before       CPTM is one nested descriptor
 */
import { attempt, damaged, FormatError } from '../../../binary/format-error';
import type { Contents, Resource } from '../../contract/format';
import { memoizePerFile } from '../../shared/memo';
import { findResource } from '../../shared/resources-by-type';
import { plainPayload } from '../payloads/packing';
import { LabviewPayloadReader } from '../payloads/payload-reader';
import { savedVersion } from '../payloads/saved-version';
import type { DataType } from './data-type';
import { parseNestedType, parseTypeTable, type TypeTable } from './descriptor';

export const NESTED_PANE_TYPES = ['CPTM', 'CPCT', 'CPDI'];
export const TABLE_PANE_TYPES = ['CONP', 'CPC2', 'CPD2'];
/** In bytes. A longer payload is a table. */
export const LARGEST_POSITION = 4;

const attemptSharedTable = memoizePerFile((contents) =>
  attempt(() => {
    const resource = findResource(contents, 'VCTP');
    if (!resource) throw damaged('the file has no type table');
    return parseTypeTable(plainPayload(resource.stored), contents.codePage, savedVersion(contents)?.major);
  }),
);

export function sharedTable(contents: Contents): TypeTable {
  const table = attemptSharedTable(contents);
  if (table instanceof FormatError) throw table;
  return table;
}

/** Nothing if the file has none, or a damaged one. */
export function sharedTableIfAny(contents: Contents): TypeTable | undefined {
  const table = attemptSharedTable(contents);
  return table instanceof FormatError ? undefined : table;
}

export function listedType({ listed }: TypeTable, position: number): DataType {
  const type = listed[position - 1];
  if (!type) throw damaged(`the type table lists no type at position ${position}`);
  return type;
}

/** A VI's connector pane, or a control's data type. */
export function parsePaneType({ type, id, stored }: Resource, contents: Contents): DataType {
  const { codePage } = contents;
  if (NESTED_PANE_TYPES.includes(String(type))) return parseNestedType(stored, codePage);
  if (stored.length > LARGEST_POSITION)
    return listedType(parseTypeTable(stored, codePage, savedVersion(contents, id)?.major), 1);
  const position = new LabviewPayloadReader(stored, codePage, 'the position of the type').variableWord();
  return listedType(sharedTable(contents), position);
}

export function paneResource(contents: Contents): Resource | undefined {
  return findResource(contents, 'CONP') ?? findResource(contents, 'CPTM');
}
