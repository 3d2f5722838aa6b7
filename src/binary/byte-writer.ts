import { grouped } from '../text/numbers';
import type { ByteOrder } from './byte-reader';
import { concatBytes } from './bytes';
import { FormatError } from './format-error';

const FIRST_PAGE_SIZE = 256;
const LARGEST_PAGE_SIZE = 65536;
/** Longer runs are kept by reference, so a payload is copied once, when the parts are joined. */
const LONGEST_COPIED_RUN = 2048;

/** The twin of `ByteReader`. A number that does not fit its field throws; it never wraps. */
export class ByteWriter {
  private readonly finished: Uint8Array[] = [];
  private finishedLength = 0;
  private page = new Uint8Array(FIRST_PAGE_SIZE);
  private view = new DataView(this.page.buffer);
  /** The part of the page that is not in `finished` yet. */
  private start = 0;
  private end = 0;
  private readonly little: boolean;

  constructor(order: ByteOrder) {
    this.little = order === 'little';
  }

  get length(): number {
    return this.finishedLength + this.end - this.start;
  }

  u8(value: number): this {
    const at = this.reserve(1);
    this.view.setUint8(at, fitting(value, 0, 0xff));
    return this;
  }

  u16(value: number): this {
    const at = this.reserve(2);
    this.view.setUint16(at, fitting(value, 0, 0xffff), this.little);
    return this;
  }

  i16(value: number): this {
    return this.u16(fitting(value, -0x8000, 0x7fff) & 0xffff);
  }

  u24(value: number): this {
    const high = fitting(value, 0, 0xffffff) >> 16;
    return this.little ? this.u16(value & 0xffff).u8(high) : this.u8(high).u16(value & 0xffff);
  }

  u32(value: number): this {
    const at = this.reserve(4);
    this.view.setUint32(at, fitting(value, 0, 0xffffffff), this.little);
    return this;
  }

  i32(value: number): this {
    return this.u32(fitting(value, -0x80000000, 0x7fffffff) >>> 0);
  }

  bytes(run: Uint8Array): this {
    if (run.length > LONGEST_COPIED_RUN) {
      this.flush();
      this.finished.push(run);
      this.finishedLength += run.length;
    } else if (run.length > 0) {
      const at = this.reserve(run.length);
      this.page.set(run, at);
    }
    return this;
  }

  append(parts: readonly Uint8Array[]): this {
    for (const part of parts) this.bytes(part);
    return this;
  }

  zeros(length: number): this {
    this.reserve(length);
    return this;
  }

  /** Pads with zeros to a multiple of `multiple`. */
  align(multiple: number): this {
    return this.zeros((multiple - (this.length % multiple)) % multiple);
  }

  /** One byte per character. */
  latin1(text: string): this {
    for (let index = 0; index < text.length; index++) this.u8(text.charCodeAt(index));
    return this;
  }

  utf16(text: string): this {
    for (let index = 0; index < text.length; index++) this.u16(text.charCodeAt(index));
    return this;
  }

  /** A four-character code stored as a word, so reversed in little-endian data. */
  typeCode(code: string): this {
    return this.u32([0, 1, 2, 3].reduce((word, index) => word * 256 + code.charCodeAt(index), 0));
  }

  parts(): Uint8Array[] {
    this.flush();
    return this.finished;
  }

  toBytes(): Uint8Array {
    return concatBytes(this.parts());
  }

  /** May replace `page` and `view`, so call it before reading either. */
  private reserve(length: number): number {
    if (this.end + length > this.page.length) {
      this.flush();
      this.page = new Uint8Array(Math.max(length, Math.min(this.page.length * 4, LARGEST_PAGE_SIZE)));
      this.view = new DataView(this.page.buffer);
      this.start = this.end = 0;
    }
    this.end += length;
    return this.end - length;
  }

  private flush(): void {
    if (this.end === this.start) return;
    this.finished.push(this.page.subarray(this.start, this.end));
    this.finishedLength += this.end - this.start;
    this.start = this.end;
  }
}

function fitting(value: number, minimum: number, maximum: number): number {
  if (value >= minimum && value <= maximum) return value;
  throw new FormatError(
    'limit',
    `${grouped(value)} does not fit a field that holds at most ${grouped(maximum)}`,
  );
}
