/** A VI's two heaps, and what is needed to read their fields. */
import { damaged, unlessFaulty, unsupported } from '../../../binary/format-error';
import { decodeText } from '../../../text/code-pages';
import type { Contents, Resource } from '../../contract/format';
import { memoizePerFile } from '../../shared/memo';
import { findResource } from '../../shared/resources-by-type';
import { dataSpaceOf } from '../data/data-space';
import type { DataType } from '../data/data-type';
import { parseTypeTable } from '../data/descriptor';
import { sharedTable } from '../data/file-types';
import type { HeapRecord } from '../heap/heap-record';
import { type Heap, readHeap } from '../heap/read-heap';
import { plainPayload } from '../payloads/packing';
import { mayHavePassword } from '../payloads/password';
import { LabviewPayloadReader } from '../payloads/payload-reader';

export type HeapSide = 'panel' | 'diagram';

type TextField = 'textRec' | 'formula' | 'vblName';

/** Why a heap is not shown. */
export type Absence = 'missing' | 'tooOld' | 'password';

/** A flattened value. Without bytes it is its type's default: zero, false or empty. */
export interface FlatValue {
  readonly type: DataType;
  readonly bytes?: Uint8Array;
}

const HEAP_PREFIXES = { panel: 'FPH', diagram: 'BDH' };
/** In a TRec resource. */
const TEXT_OFFSET = 72;

export class ViFile {
  private readonly heaps: Partial<Record<HeapSide, Heap>> = {};
  private types: readonly DataType[] | undefined;
  private storedValues: Map<number, FlatValue> | undefined;

  /** With `skipsLooks`, its heaps are quicker to read, but cannot be drawn. */
  constructor(
    readonly contents: Contents,
    private readonly skipsLooks = false,
  ) {}

  /** Before 8.6 a diagram's coordinates are absolute, and texts, types and wires are stored otherwise. */
  get isBefore86(): boolean {
    return !findResource(this.contents, 'VCTP');
  }

  absenceOf(side: HeapSide): Absence | undefined {
    const password = side === 'diagram' ? findResource(this.contents, 'BDPW') : undefined;
    if (password && mayHavePassword(password.stored)) return 'password';
    if (this.heapResource(side)) return undefined;
    return findResource(this.contents, `${HEAP_PREFIXES[side]}P`) ? 'tooOld' : 'missing';
  }

  /** The only way to a heap, so that nothing reads a diagram that has a password. */
  heap(side: HeapSide): Heap {
    if (this.absenceOf(side)) throw unsupported(`the ${side} cannot be shown`);
    const { type, stored } = this.heapResource(side)!;
    const panelObjects = (): Map<number, HeapRecord> =>
      new Map(side === 'diagram' ? unlessFaulty(() => this.heap('panel').objects) : undefined);
    return (this.heaps[side] ??= readHeap(
      plainPayload(stored),
      String(type).endsWith('c'),
      panelObjects(),
      this.skipsLooks,
    ));
  }

  /** The type that a field such as `typeDesc` names. */
  typeOf(
    record: HeapRecord | undefined,
    field: 'typeDesc' | 'connectorTM' | 'dataTypeDesc' | 'stateTD' = 'typeDesc',
  ): DataType | undefined {
    this.types ??= unlessFaulty(() => this.readTypes()) ?? [];
    return this.types[(record?.integer(field) ?? 0) - 1];
  }

  /** The value of a panel control's or a constant's data object. Before 2010 it lies in the data space. */
  valueOf(dataObject: HeapRecord): FlatValue | undefined {
    const type = this.typeOf(dataObject) ?? this.typeOf(dataObject.object('ddo'));
    const bytes = dataObject.bytes('ConstValue') ?? dataObject.bytes('DefaultData');
    if (type && bytes) return { type, bytes };
    return this.storedValueOf(dataObject) ?? (type && { type });
  }

  storedValueOf(record: HeapRecord): FlatValue | undefined {
    const entry = record.field('tdOffset')?.value;
    if (entry === undefined) return undefined;
    const { entries, values } = dataSpaceOf(this.contents);
    this.storedValues ??= new Map(values.toReversed().map((value) => [value.entry, value]));
    return this.storedValues.get(entry) ?? (entries[entry] && { type: entries[entry].type });
  }

  decode(bytes: Uint8Array | undefined): string {
    return bytes ? decodeText(bytes, this.contents.codePage) : '';
  }

  /** The text that a label shows. An emptied one may hold a zero byte. */
  textOf(label: HeapRecord | undefined, field?: TextField): string {
    return this.storedTextOf(label, field).replaceAll('\0', '');
  }

  storedTextOf(label: HeapRecord | undefined, field: TextField = 'textRec'): string {
    return this.decode(this.textBytesOf(label, field));
  }

  textBytesOf(label: HeapRecord | undefined, field: TextField = 'textRec'): Uint8Array | undefined {
    const record = label?.field(field);
    if (!record || record.className) return record?.bytes('text');
    return this.textBytesIn(findResource(this.contents, 'TRec', record.value));
  }

  textBytesIn(textRecord: Resource | undefined): Uint8Array | undefined {
    const stored = textRecord?.stored;
    if (!stored || stored.length <= TEXT_OFFSET) return undefined;
    const reader = new LabviewPayloadReader(stored, this.contents.codePage, 'the text record').seek(
      TEXT_OFFSET,
    );
    return unlessFaulty(() => reader.bytes(reader.u32()));
  }

  heapResource(side: HeapSide): Resource | undefined {
    const prefix = HEAP_PREFIXES[side];
    return findResource(this.contents, `${prefix}b`) ?? findResource(this.contents, `${prefix}c`);
  }

  /** DTHP is a count and the first position in the file's type table, or before 8.6 a table of its own. */
  private readTypes(): readonly DataType[] {
    const { contents } = this;
    const stored = findResource(contents, 'DTHP')?.stored;
    if (!stored) throw damaged('the file does not say which types its heaps use');
    if (this.isBefore86) return parseTypeTable(plainPayload(stored), contents.codePage, 8).listed;
    const reader = new LabviewPayloadReader(stored, contents.codePage, 'the heap types');
    const count = reader.variableWord();
    const first = count === 0 ? 0 : reader.variableWord() - 1;
    return sharedTable(contents).listed.slice(first, first + count);
  }
}

export const viFileOf = memoizePerFile((contents) => new ViFile(contents));
