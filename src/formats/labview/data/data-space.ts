/** DFDS holds flattened values back to back. Only the map says what they are. */
import { concatBytes } from '../../../binary/bytes';
import { attempt, damaged, FormatError, unsupported } from '../../../binary/format-error';
import type { TreeNode } from '../../../previews/preview';
import { counted } from '../../../text/numbers';
import type { Contents } from '../../contract/format';
import { memoizePerFile } from '../../shared/memo';
import { findResource } from '../../shared/resources-by-type';
import { plainPayload } from '../payloads/packing';
import { LabviewPayloadReader } from '../payloads/payload-reader';
import { type MapEntry, mapResource, parseMap } from './data-space-map';
import type { DataType } from './data-type';
import { sharedTableIfAny } from './file-types';
import { valueNode } from './value-text';
import { ValueReader } from './values';

export interface StoredValue {
  /** Its entry's index in the map. */
  readonly entry: number;
  readonly type: DataType;
  readonly bytes: Uint8Array;
}

export interface DataSpace {
  readonly entries: readonly MapEntry[];
  readonly values: readonly StoredValue[];
  /** Why the values stop before the end of the data. */
  readonly problem?: FormatError;
}

export const dataSpaceOf = memoizePerFile((contents): DataSpace => {
  let entries: MapEntry[] = [];
  const values: StoredValue[] = [];
  const problem = attempt(() => {
    const [data, map] = [findResource(contents, 'DFDS'), mapResource(contents)];
    if (!data || !map) throw unsupported('the file has no data space map of a known layout');
    entries = parseMap(map, contents);
    const reader = new LabviewPayloadReader(plainPayload(data.stored), contents.codePage, 'the default data');
    const valueReader = new ValueReader(reader, sharedTableIfAny(contents));
    entries.forEach(({ stored }, entry) => {
      for (const type of stored) {
        const start = reader.offset;
        valueReader.skip(type);
        values.push({ entry, type, bytes: reader.source.subarray(start, reader.offset) });
      }
    });
    if (reader.remaining > 0)
      throw damaged(`the default data has ${counted(reader.remaining, 'byte')} too many`);
  });
  if (!(problem instanceof FormatError)) return { entries, values };
  // Data that does not fit its map has gone astray at an unknown place, so no value can be trusted.
  return { entries, values: problem.code === 'damaged' ? [] : values, problem };
});

export function readerOf(values: readonly StoredValue[], { codePage }: Contents): LabviewPayloadReader {
  return new LabviewPayloadReader(
    concatBytes(values.map(({ bytes }) => bytes)),
    codePage,
    'the default data',
  );
}

export function valueNodes(values: readonly StoredValue[], contents: Contents): TreeNode[] {
  const reader = readerOf(values, contents);
  const valueReader = new ValueReader(reader, sharedTableIfAny(contents));
  return values.map(({ type }) => valueNode(valueReader.read(type), type.label || '(no label)', reader));
}
