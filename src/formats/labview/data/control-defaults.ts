/**
 * A control on the panel is a cluster in the data space: bookkeeping labelled "udf", then the control under its own label.
 *
 *   before 2010   the third member, labelled "dfd", is the default
 *   from 2010     the second member is, or else a table of the controls names an entry that holds it
 *
 * That table is a repeat of a cluster of 32. A row has the control's entry at 12 and the default's, or -1, at 16.
 */
import { ByteReader } from '../../../binary/byte-reader';
import { attempt } from '../../../binary/format-error';
import type { Contents } from '../../contract/format';
import { groupBy } from '../../shared/group-by';
import { type DataSpace, dataSpaceOf, readerOf, type StoredValue } from './data-space';
import { PANEL_CONTROL } from './data-space-map';
import { CODE, type DataType } from './data-type';
import { sharedTableIfAny } from './file-types';
import { ValueReader } from './values';

const ROW_MEMBER_COUNT = 32;
const ROW_SIZE = 76;
const ENTRY_MASK = 0xffffff;

export interface ControlDefault {
  /** With the control's label. */
  readonly type: DataType;
  /** Absent if it is not stored, or lies beyond where the reading stopped. */
  readonly value?: StoredValue;
}

export function controlDefaults({ entries, values }: DataSpace): ControlDefault[] {
  const valuesByEntry = groupBy(values, ({ entry }) => entry);
  const defaultEntries = defaultEntriesOf(values.find(isControlTable));
  return entries.flatMap(({ type: { code, members }, flags }, entry) => {
    const [bookkeeping, type, third] = members;
    const isControl = bookkeeping?.label === 'udf' || (flags & PANEL_CONTROL) !== 0;
    if (code !== CODE.cluster || !isControl || !type) return [];
    const holder = third?.label === 'dfd' ? third : type;
    const separate = defaultEntries.get(entry);
    // Two controls never share a default, so that a small table cannot stand for a great deal of data.
    const value =
      separate === undefined
        ? valuesByEntry.get(entry)?.find((stored) => stored.type === holder)
        : valuesByEntry.get(separate)?.pop();
    return { type, value };
  });
}

function isControlTable({ type, bytes }: StoredValue): boolean {
  return (
    type.code === CODE.repeat &&
    type.members[0]?.members.length === ROW_MEMBER_COUNT &&
    bytes.length === (type.count ?? 0) * ROW_SIZE
  );
}

function defaultEntriesOf(table: StoredValue | undefined): Map<number, number> {
  const defaultEntries = new Map<number, number>();
  const reader = table && new ByteReader(table.bytes, 'big');
  while (reader?.remaining) {
    const row = reader.section(ROW_SIZE).skip(12);
    const [control, separate] = [row.i32(), row.i32()];
    if (separate !== -1) defaultEntries.set(control & ENTRY_MASK, separate & ENTRY_MASK);
  }
  return defaultEntries;
}

/** The stored values, each as its control's own type if it fits: a "dfd" lacks labels and an enum's names. */
export function labelledValues(controls: readonly ControlDefault[], contents: Contents): StoredValue[] {
  const stored = controls.flatMap(({ type, value }) => (value ? { type, value } : []));
  const reader = readerOf(
    stored.map(({ value }) => value),
    contents,
  );
  const valueReader = new ValueReader(reader, sharedTableIfAny(contents));
  let end = 0;
  return stored.map(({ type, value }) => {
    reader.seek(end);
    end += value.bytes.length;
    const fits = attempt(() => valueReader.skip(type)) === undefined && reader.offset === end;
    return { ...value, type: fits ? type : { ...value.type, label: type.label } };
  });
}

/** The defaults that the file's default data holds, each with its control's label. */
export function storedDefaultsOf(contents: Contents): StoredValue[] {
  return labelledValues(controlDefaults(dataSpaceOf(contents)), contents);
}
