/**
 * The front panel and the block diagram are each a tree of records, from LabVIEW 8.0 on:
 *
 *   heap       u32 length, records; in 8.6 then a side stream and its u32 length
 *   record     u16: 3 bits size code, 1 bit "has attributes", 2 bits role (open, leaf, close), 10 bits tag + 31
 *              the attributes, if any: a length, and for each an i8 id and an i16 value (0x8000: an i32 follows)
 *              the content: size code 0 none, 1 to 4 that many bytes, 6 a length and that many, 7 none but true
 *   length     u8; 0xFF: a u16 follows; 0xFE: a u32 follows
 *
 * The side stream holds what changes most, so that the rest packs better: steps between uids, and rectangles.
 */
import { ByteReader } from '../../../binary/byte-reader';
import { ByteWriter } from '../../../binary/byte-writer';
import { damaged, FormatError } from '../../../binary/format-error';
import { checkLimit, LIMITS } from '../../../binary/limits';
import { CLASS_NAMES, type ClassName } from './class-names';
import { COMMON_FIELDS, type FieldName, OWN_FIELDS } from './field-names';
import { HeapRecord } from './heap-record';

export interface Heap {
  readonly root: HeapRecord;
  /** The records as they are stored. */
  readonly bytes: Uint8Array;
  /** By uid. */
  readonly objects: ReadonlyMap<number, HeapRecord>;
}

const ROLE = { open: 0, leaf: 1, close: 2 };
const SIZE = { none: 0, unused: 5, counted: 6, true: 7 };
const ATTRIBUTE = { class: -2, uid: -3, length: -5, index: -6, nextUid: -8 };
const HAS_ATTRIBUTES = 0x1000;
const LONG_TAG = 0x3ff;
const TAG_BIAS = 31;
const FIRST_CLASS_WITH_OWN_FIELDS = 400;
/** What references may stand for, against the heap's own size. docs/safety.md states it. */
const MOST_REPEATED = { times: 16, plusBytes: 1024 * 1024 };

// prettier-ignore
const SIDE_STREAM_BOXES: ReadonlySet<FieldName | undefined> = new Set<FieldName>([
  'bounds', 'termBounds', 'contRect', 'pBounds', 'dBounds', 'docBounds', 'dynBounds', 'sizeRect', 'iconBounds',
  'hoodBounds', 'growAreaBounds', 'totalBounds', 'srcRect', 'frontRow', 'view', 'Bounds', 'TermRect',
]);

type Names<Name> = Readonly<Partial<Record<number, Name>>>;
/** By tag. It is quicker to look up than a table with gaps. */
type FieldList = readonly (FieldName | undefined)[];

const NO_FIELDS: FieldList = [];
const CLASS_LIST = listOf<ClassName>(CLASS_NAMES);
const COMMON_LIST = listOf<FieldName>(COMMON_FIELDS);
const OWN_LISTS = new Map(
  Object.entries(OWN_FIELDS).map(([name, fields]) => [name, listOf<FieldName>(fields)]),
);
const MOST_RECORDS = LIMITS.heapRecords.maximum;
const DEEPEST = LIMITS.heapNesting.maximum;

/** Fields that say only how something looks. They are half of all records. */
// prettier-ignore
const LOOKS: readonly (FieldName | undefined)[] = [
  'fgColor', 'bgColor', 'image', 'table', 'howGrow', 'masterPart', 'rsrcID', 'state', 'wireTable', 'compressedWireTable',
  'lastSignalKind', 'refListLength', 'hGrowNodeListLength', 'MouseWheelSupport', 'termHotPoint',
];
const IS_LOOK = Uint8Array.from(COMMON_LIST, (name) => Number(LOOKS.includes(name)));

/** `objects` may hold those of the panel, to which a diagram refers. The heap's own are added to it. */
export function readHeap(
  plain: Uint8Array,
  hasSideStream: boolean,
  objects = new Map<number, HeapRecord>(),
  skipsLooks = false,
): Heap {
  const reader = new ByteReader(plain, 'big').begin('the heap');
  const length = reader.u32();
  const sideLength = hasSideStream ? reader.seek(Math.max(plain.length - 4, 4)).u32() : 0;
  const end = hasSideStream ? plain.length - 4 - sideLength : 4 + length;
  if (end < 4 || end > plain.length) throw damaged('the heap is not as long as it says');
  const side = hasSideStream
    ? new ByteReader(plain.subarray(end, -4), 'big').begin('the heap’s side stream')
    : undefined;
  const bytes = plain.subarray(4, end);
  // Beside a side stream nothing can be skipped, since any record may have a share of it.
  const records = new HeapReader(bytes, side, objects, skipsLooks && !side);
  return { root: records.readRoot(), bytes, objects };
}

class HeapReader {
  /** A heap has thousands of records of a few bytes each, for which a `ByteReader` is too slow. */
  private at = 0;
  private recordCount = 0;
  private readonly references: HeapRecord[] = [];
  /** The objects that hold frames. */
  private readonly structures = new Set<HeapRecord>();
  private readonly lastUids = { object: 0, reference: 0 };

  constructor(
    private readonly bytes: Uint8Array,
    private readonly side: ByteReader | undefined,
    private readonly objects: Map<number, HeapRecord>,
    private readonly skipsLooks: boolean,
  ) {}

  readRoot(): HeapRecord {
    const root = this.readRecord(undefined, NO_FIELDS, 0, 0);
    if (!root?.className) throw damaged('the heap does not start with an object');
    if (this.at < this.bytes.length) throw damaged('the heap goes on after its root object');
    this.checkRepeats();
    return root;
  }

  /**
   * One long text that is referred to a million times would be laid out a million times. Frames and controls need no
   * counting: the model enters each only once.
   */
  private checkRepeats(): void {
    let size = 0;
    for (const { name, resolved } of this.references)
      if (resolved && name !== 'dco' && name !== 'ddo' && !this.structures.has(resolved))
        size += resolved.storedSize;
    if (size > MOST_REPEATED.times * this.bytes.length + MOST_REPEATED.plusBytes)
      throw new FormatError(
        'limit',
        'the heap refers to the same objects more often than the repetition limit allows',
      );
  }

  /** Nothing for the record that closes `parent`. */
  private readRecord(
    parent: HeapRecord | undefined,
    fields: FieldList,
    index: number,
    depth: number,
  ): HeapRecord | undefined {
    if (this.skipsLooks && fields === COMMON_LIST) this.skipLooks();
    const start = this.at;
    const head = this.u16();
    const role = (head >> 10) & 3;
    const tag = (head & LONG_TAG) === LONG_TAG ? this.i32() : (head & LONG_TAG) - TAG_BIAS;
    if (role === ROLE.close && tag === parent?.tag) return undefined;
    if (role > ROLE.leaf) throw damaged('a record of the heap closes a group that is not open');
    if (++this.recordCount > MOST_RECORDS) checkLimit('heapRecords', this.recordCount);

    const record = new HeapRecord(
      tag,
      tag >= 0 && tag < fields.length ? fields[tag] : undefined,
      parent,
      this.objects,
    );
    record.index = index;
    if (head & HAS_ATTRIBUTES) this.readAttributes(record);
    this.readContent(record, head >> 13);
    if (record.uid !== 0 && !record.className) this.references.push(record);
    if (role === ROLE.leaf) return record;

    if (depth >= DEEPEST) checkLimit('heapNesting', depth + 1);
    const ownFields = fieldsOf(record);
    const children: HeapRecord[] = [];
    for (
      let child, next = 0;
      (child = this.readRecord(record, ownFields, next, depth + 1));
      next = child.index + 1
    )
      children.push(child);
    // A copy has no spare room, which is more than most groups hold.
    record.children = children.slice();
    record.storedAt = start;
    record.storedSize = this.at - start;
    if (parent && (record.name === 'diagramList' || record.name === 'sequenceList'))
      this.structures.add(parent);
    return record;
  }

  /** Moves to the next field that is no look. */
  private skipLooks(): void {
    for (let depth = 0; ;) {
      const head = this.u16();
      const role = (head >> 10) & 3;
      const tag = (head & LONG_TAG) - TAG_BIAS;
      if (depth === 0 && (role > ROLE.leaf || tag < 0 || tag >= IS_LOOK.length || IS_LOOK[tag] === 0)) break;
      if ((head & LONG_TAG) === LONG_TAG) this.advance(4);
      if (role !== ROLE.leaf) depth += role === ROLE.open ? 1 : -1;
      if (role > ROLE.leaf) continue;
      for (let count = head & HAS_ATTRIBUTES ? this.readLength() : 0; count > 0; count--) {
        this.advance(1);
        if (this.u16() === 0x8000) this.advance(4);
      }
      const sizeCode = head >> 13;
      this.advance(sizeCode === SIZE.counted ? this.readLength() : sizeCode < SIZE.unused ? sizeCode : 0);
    }
    this.at -= 2;
  }

  private readAttributes(record: HeapRecord): void {
    const { side } = this;
    let uidStep: number | undefined;
    for (let count = this.readLength(); count > 0; count--) {
      const id = (this.u8() << 24) >> 24;
      if (side && (id === ATTRIBUTE.uid || id === ATTRIBUTE.nextUid)) {
        uidStep = id === ATTRIBUTE.uid ? 1 + side.i16() : 1;
        continue;
      }
      const short = (this.u16() << 16) >> 16;
      const value = short === -0x8000 ? this.i32() : short;
      if (id === ATTRIBUTE.uid) record.uid = value;
      else if (id === ATTRIBUTE.length) record.length = value;
      else if (id === ATTRIBUTE.index) record.index = value;
      else if (id === ATTRIBUTE.class) {
        record.classNumber = value;
        record.className = classNameOf(value, record);
      }
    }
    if (uidStep !== undefined)
      record.uid = this.lastUids[record.className ? 'object' : 'reference'] += uidStep;
    if (record.className && record.uid !== 0) this.objects.set(record.uid, record);
  }

  private readContent(record: HeapRecord, sizeCode: number): void {
    const { side } = this;
    if (sizeCode === SIZE.unused) throw damaged('a record of the heap has a size code that does not exist');
    if (sizeCode === SIZE.true) {
      record.isTrue = true;
    } else if (sizeCode !== SIZE.none) {
      const length = sizeCode === SIZE.counted ? this.readLength() : sizeCode;
      record.source = this.bytes;
      record.start = this.advance(length);
      record.end = this.at;
    } else if (side && SIDE_STREAM_BOXES.has(record.name)) {
      const [top, left, height, width] = [side.i16(), side.i16(), side.i16(), side.i16()];
      const writer = new ByteWriter('big');
      for (const edge of [top, left, top + height, left + width]) writer.u16(edge & 0xffff);
      record.source = writer.toBytes();
      record.end = record.source.length;
    }
  }

  private readLength(): number {
    const first = this.u8();
    return first === 0xff ? this.u16() : first === 0xfe ? this.i32() >>> 0 : first;
  }

  private u8(): number {
    return this.bytes[this.advance(1)]!;
  }

  private u16(): number {
    const at = this.advance(2);
    return (this.bytes[at]! << 8) | this.bytes[at + 1]!;
  }

  private i32(): number {
    const at = this.advance(4);
    const { bytes } = this;
    return (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;
  }

  /** Returns where the bytes start. Past the end, a reader words the error. */
  private advance(length: number): number {
    const { at, bytes } = this;
    if (at + length > bytes.length) new ByteReader(bytes, 'big').begin('the heap', at).need(length);
    this.at = at + length;
    return at;
  }
}

function classNameOf(number: number, { name }: HeapRecord): ClassName {
  if (number === 0 && name === 'baseListboxItemStrings') return 'multiDimArray';
  return CLASS_LIST[number] ?? 'unknown';
}

function fieldsOf({ className, classNumber }: HeapRecord): FieldList {
  if (!className) return NO_FIELDS;
  const hasOwn = classNumber <= 1 || classNumber >= FIRST_CLASS_WITH_OWN_FIELDS;
  if (!hasOwn || className === 'TableAttribute') return COMMON_LIST;
  return OWN_LISTS.get(className) ?? NO_FIELDS;
}

function listOf<Name>(names: Names<Name>): (Name | undefined)[] {
  return Array.from({ length: Number(Object.keys(names).at(-1)) + 1 }, (_, number) => names[number]);
}
