import { NO_BYTES } from '../../../binary/bytes';
import type { Box, Point } from '../../../media/media-types';
import type { ClassName } from './class-names';
import type { FieldName } from './field-names';

const NO_RECORDS: readonly HeapRecord[] = [];

/**
 * An object, array, reference or value of a heap. Its accessors follow references and never throw: a field that
 * is missing, or has another form, gives 0, false or nothing.
 */
export class HeapRecord {
  /** Absent unless it is an object. */
  className: ClassName | undefined = undefined;
  classNumber = -1;
  /** An object's own, or the one that a reference names. 0 is none. */
  uid = 0;
  /** Its place in the array that holds it, which may have gaps. */
  index = 0;
  /** An array's length, gaps included. */
  length = 0;
  children = NO_RECORDS;
  /** A value's bytes are made on demand, from this range of `source`. */
  source = NO_BYTES;
  start = 0;
  end = 0;
  isTrue = false;
  /** Where a group lies in its heap's `bytes`, with all that it holds. */
  storedAt = 0;
  storedSize = 0;

  constructor(
    readonly tag: number,
    readonly name: FieldName | undefined,
    /** Where it is written out. An object is written out once, and referred to elsewhere. */
    readonly parent: HeapRecord | undefined,
    private readonly objects: ReadonlyMap<number, HeapRecord>,
  ) {}

  /** Itself if it is an object, and the target if it is a reference. */
  get resolved(): HeapRecord | undefined {
    return this.className ? this : this.objects.get(this.uid);
  }

  get content(): Uint8Array {
    return this.source.subarray(this.start, this.end);
  }

  /** Integers are signed, and stored in as few bytes as they fit. */
  get value(): number {
    const { source, start, end } = this;
    if (end === start || end - start > 8) return Number(this.isTrue);
    let value = (source[start]! << 24) >> 24;
    for (let at = start + 1; at < end; at++) value = value * 256 + source[at]!;
    return value;
  }

  field(name: FieldName): HeapRecord | undefined {
    // An iterator is slow until the engine has optimized it, and by then a command is over.
    for (let index = 0, child; (child = this.children[index]); index++) if (child.name === name) return child;
    return undefined;
  }

  integer(name: FieldName): number {
    return this.field(name)?.value ?? 0;
  }

  /** Whether any of these bits of `objFlags` is set. */
  hasFlag(bits: number): boolean {
    return (this.integer('objFlags') & bits) !== 0;
  }

  bytes(name: FieldName): Uint8Array | undefined {
    return this.field(name)?.content;
  }

  object(name: FieldName): HeapRecord | undefined {
    return this.field(name)?.resolved;
  }

  /** The objects of an array, without its gaps and null references. */
  objectsIn(name: FieldName): HeapRecord[] {
    const found: HeapRecord[] = [];
    for (const { resolved } of this.field(name)?.children ?? NO_RECORDS) if (resolved) found.push(resolved);
    return found;
  }

  /** Stored as four i16: top, left, bottom, right. */
  box(name: FieldName = 'bounds'): Box | undefined {
    const field = this.field(name);
    if (!field || field.end - field.start !== 8) return undefined;
    const [y, x] = [field.word(0), field.word(1)];
    return { x, y, width: Math.max(field.word(3) - x, 0), height: Math.max(field.word(2) - y, 0) };
  }

  /** Stored as one integer: y in its high half, x in its low half. */
  point(name: FieldName): Point | undefined {
    const value = this.field(name)?.value;
    return value === undefined ? undefined : { x: (value << 16) >> 16, y: value >> 16 };
  }

  private word(index: number): number {
    const at = this.start + index * 2;
    return ((this.source[at]! << 24) >> 16) | this.source[at + 1]!;
  }
}
