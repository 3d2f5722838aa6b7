import { unitsToString } from '../text/code-units';
import { counted } from '../text/numbers';
import { damaged } from './format-error';

export type ByteOrder = 'little' | 'big';

/** A cursor that throws a `FormatError` rather than read outside its bytes. */
export class ByteReader {
  /** What is being read, for error messages: `the type list`. */
  subject = 'the data';
  private position = 0;
  private readonly end: number;
  private readonly buffer: ArrayBufferLike;
  private readonly byteOffset: number;
  private readonly view: DataView;
  private readonly little: boolean;

  /** `base` is where `source` lies in the file, and `whole` what it is; both only serve error messages. */
  constructor(
    readonly source: Uint8Array,
    readonly order: ByteOrder,
    private readonly base = 0,
    private readonly whole?: string,
  ) {
    this.end = source.length;
    this.buffer = source.buffer;
    this.byteOffset = source.byteOffset;
    this.view = new DataView(this.buffer, this.byteOffset, this.end);
    this.little = order === 'little';
  }

  get offset(): number {
    return this.position;
  }

  get fileOffset(): number {
    return this.base + this.position;
  }

  get remaining(): number {
    return this.end - this.position;
  }

  /** Names what comes next, and moves to it if an offset is given. */
  begin(subject: string, offset = this.position): this {
    this.subject = subject;
    return this.seek(offset);
  }

  seek(offset: number): this {
    if (!(offset >= 0 && offset <= this.source.length)) this.fail(offset, 0);
    this.position = offset;
    return this;
  }

  skip(length: number): this {
    this.advance(length);
    return this;
  }

  /** Moves to a multiple of `multiple`. Padding that is missing at the very end is forgiven. */
  align(multiple: number): this {
    this.position = Math.min(this.source.length, Math.ceil(this.position / multiple) * multiple);
    return this;
  }

  /** Throws unless `length` more bytes exist. Call it before a count from the file sizes anything. */
  need(length: number): this {
    if (!(length >= 0 && length <= this.remaining)) this.fail(this.position, length);
    return this;
  }

  u8(): number {
    return this.view.getUint8(this.advance(1));
  }

  u16(): number {
    return this.view.getUint16(this.advance(2), this.little);
  }

  i16(): number {
    return this.view.getInt16(this.advance(2), this.little);
  }

  u24(): number {
    this.need(3);
    return this.little ? this.u16() + this.u8() * 0x10000 : this.u8() * 0x10000 + this.u16();
  }

  u32(): number {
    return this.view.getUint32(this.advance(4), this.little);
  }

  i32(): number {
    return this.view.getInt32(this.advance(4), this.little);
  }

  u64(): bigint {
    return this.view.getBigUint64(this.advance(8), this.little);
  }

  /** A view, not a copy. */
  bytes(length: number): Uint8Array {
    const start = this.advance(length);
    // Quicker than `subarray`, which first looks up what kind of array to make.
    return new Uint8Array(this.buffer, this.byteOffset + start, length);
  }

  rest(): Uint8Array {
    return this.bytes(this.remaining);
  }

  /** The next `length` bytes as a reader of their own, whose offsets start at 0. */
  section(length: number): ByteReader {
    const base = this.fileOffset;
    return new ByteReader(this.bytes(length), this.order, base, this.subject).begin(this.subject);
  }

  /** A four-character code stored as a word, so reversed in little-endian data. */
  typeCode(): string {
    const word = this.u32();
    return String.fromCharCode(word >>> 24, (word >> 16) & 0xff, (word >> 8) & 0xff, word & 0xff);
  }

  /** A length byte, then that many bytes. */
  pascalBytes(): Uint8Array {
    return this.bytes(this.u8());
  }

  /** Bytes up to a NUL, which is consumed too. */
  nulEndedBytes(): Uint8Array {
    const end = this.source.indexOf(0, this.position);
    const length = (end < 0 ? this.source.length : end) - this.position;
    return this.bytes(length + 1).subarray(0, length);
  }

  utf16(unitCount: number): string {
    this.need(unitCount * 2);
    let text = '';
    if (unitCount > 64) return unitsToString(new Uint16Array(unitCount).map(() => this.u16()));
    for (let index = 0; index < unitCount; index++) text += String.fromCharCode(this.u16());
    return text;
  }

  /** UTF-16 units up to a NUL, which is consumed too. */
  nulEndedUtf16(): string {
    const start = this.position;
    let unitCount = 0;
    while (this.u16() !== 0) unitCount++;
    const text = this.seek(start).utf16(unitCount);
    this.skip(2);
    return text;
  }

  private advance(length: number): number {
    const start = this.position;
    // As `need`, without its calls: this runs for every field, mostly before the engine has optimized it.
    if (!(length >= 0 && start + length <= this.end)) this.fail(start, length);
    this.position = start + length;
    return start;
  }

  private fail(offset: number, length: number): never {
    if (!(offset >= 0 && length >= 0)) {
      throw damaged(`${this.subject} has a negative offset or length`, this.fileOffset);
    }
    const missing = offset + length - this.source.length;
    const verb = length === 0 ? 'starts' : 'runs';
    const problem = `${this.subject} ${verb} ${counted(missing, 'byte')} past the end`;
    // Running out of a section says that a size is wrong, not that the file is cut short.
    if (this.whole === undefined) throw damaged(problem, this.base + offset, missing);
    throw damaged(this.whole === this.subject ? problem : `${problem} of ${this.whole}`, this.base + offset);
  }
}
