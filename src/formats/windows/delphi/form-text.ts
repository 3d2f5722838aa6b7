/**
 * Turns a binary form into its text. After `TPF0` comes one object: an optional byte 0xF0 + flags, its class, its
 * name, properties (a name and a tagged value) up to a 0, and child objects up to a 0. Names have a length byte.
 */
import { ByteReader } from '../../../binary/byte-reader';
import { bytesToHex } from '../../../binary/bytes';
import { damaged, FormatError } from '../../../binary/format-error';
import { type CodePage, decodeText } from '../../../text/code-pages';
import { unitsToString } from '../../../text/code-units';
import { readDouble, readExtended, readSingle, withPoint } from './form-numbers';
import { codedLiterals, narrowText, readableLiteral } from './form-strings';

export const FORM_SIGNATURE = 'TPF0';

const TAG = {
  null: 0,
  list: 1,
  int8: 2,
  int16: 3,
  int32: 4,
  extended: 5,
  string: 6,
  identifier: 7,
  false: 8,
  true: 9,
  binary: 10,
  set: 11,
  longString: 12,
  nil: 13,
  collection: 14,
  single: 15,
  currency: 16,
  date: 17,
  wideString: 18,
  int64: 19,
  utf8String: 20,
  doubleOrUnicodeString: 21,
  unsigned64: 22,
} as const;
const [HAS_FLAGS, INHERITED, HAS_POSITION, INLINE] = [0xf0, 1, 2, 4];
const BYTES_PER_LINE = 32;
const DEEPEST = 100;
const LONGEST_TEXT = 64 * 1024 * 1024;
/** What a line is charged beyond its characters, so that millions of short ones reach the limit too. */
const LINE_COST = 16;

export interface FormOptions {
  /** Tag 21 is a double for Delphi, and a UTF-16 string for Free Pascal. */
  readonly isFreePascal: boolean;
  readonly codePage: CodePage;
  /** Whether strings keep their letters, where a form file has character codes. */
  readonly isReadable: boolean;
}

export interface FormText {
  /** `Main: TMain`. */
  readonly heading: string;
  readonly lines: readonly string[];
  /** Where the form ends in the payload. */
  readonly end: number;
}

export function formText(payload: Uint8Array, options: FormOptions): FormText {
  const reader = new ByteReader(payload, 'little').begin('the form', FORM_SIGNATURE.length);
  const printer = new FormPrinter(reader, options);
  return { heading: printer.object(0), lines: printer.lines, end: reader.offset };
}

class FormPrinter {
  readonly lines: string[] = [];
  private room = LONGEST_TEXT;

  constructor(
    private readonly reader: ByteReader,
    private readonly options: FormOptions,
  ) {}

  object(depth: number): string {
    const flags = this.peek() >= HAS_FLAGS ? this.reader.u8() : 0;
    const position = flags & HAS_POSITION ? ` [${this.integer()}]` : '';
    const [className, name] = [this.name(), this.name()];
    const heading = name ? `${name}: ${className}` : className;
    this.line(
      depth,
      `${flags & INHERITED ? 'inherited' : flags & INLINE ? 'inline' : 'object'} ${heading}${position}`,
    );
    this.properties(depth + 1);
    while (this.hasMore()) this.object(depth + 1);
    this.line(depth, 'end');
    return heading;
  }

  private properties(depth: number): void {
    while (this.hasMore()) this.value(depth, `${this.name()} = `);
  }

  private value(depth: number, start: string): void {
    const { reader } = this;
    const tag = reader.u8();
    const text = this.string(tag);
    if (text !== undefined) {
      const pieces = this.options.isReadable ? [readableLiteral(text)] : codedLiterals(text);
      for (const [index, piece] of pieces.entries())
        this.line(
          index ? depth + 1 : depth,
          (index ? '' : start) + piece + (index < pieces.length - 1 ? ' +' : ''),
        );
    } else if (tag === TAG.list) {
      this.line(depth, `${start}(`);
      while (this.hasMore()) this.value(depth + 1, '');
      this.append(')');
    } else if (tag === TAG.collection) {
      this.line(depth, `${start}<`);
      while (this.hasMore()) this.item(depth + 1);
      this.append('>');
    } else if (tag === TAG.binary) {
      this.line(depth, `${start}{`);
      const bytes = reader.bytes(reader.u32());
      for (let offset = 0; offset < bytes.length; offset += BYTES_PER_LINE)
        this.line(depth + 1, bytesToHex(bytes.subarray(offset, offset + BYTES_PER_LINE)).toUpperCase());
      this.append('}');
    } else {
      this.line(depth, start + this.simpleValue(tag));
    }
  }

  private item(depth: number): void {
    this.line(depth, this.peek() === TAG.list ? 'item' : `item [${this.integer()}]`);
    if (this.reader.u8() !== TAG.list)
      throw damaged('an item of a collection has no list of properties', this.reader.offset - 1);
    this.properties(depth + 1);
    this.line(depth, 'end');
  }

  private string(tag: number): string | undefined {
    const { reader, options } = this;
    if (tag === TAG.wideString || (tag === TAG.doubleOrUnicodeString && options.isFreePascal))
      return reader.utf16(this.stringLength());
    if (tag === TAG.utf8String) return decodeText(reader.bytes(this.stringLength()), 'utf-8');
    if (tag !== TAG.string && tag !== TAG.longString) return undefined;
    const bytes = tag === TAG.string ? reader.pascalBytes() : reader.bytes(this.stringLength());
    return (options.isReadable ? narrowText(bytes, options.codePage) : undefined) ?? unitsToString(bytes);
  }

  private stringLength(): number {
    const length = this.reader.u32();
    this.reader.need(length);
    this.charge(length);
    return length;
  }

  private simpleValue(tag: number): string {
    const { reader } = this;
    switch (tag) {
      case TAG.null:
        return 'Null';
      case TAG.nil:
        return 'nil';
      case TAG.false:
        return 'False';
      case TAG.true:
        return 'True';
      case TAG.identifier:
        return this.name();
      case TAG.set:
        return this.set();
      case TAG.extended:
        return withPoint(readExtended(reader, (work) => this.charge(work)));
      case TAG.doubleOrUnicodeString:
        return withPoint(readDouble(reader));
      case TAG.single:
        return `${readSingle(reader)}s`;
      case TAG.date:
        return `${readDouble(reader)}d`;
      // In ten-thousandths, in the text too.
      case TAG.currency:
        return `${this.integer(TAG.int64)}c`;
      default:
        return String(this.integer(tag));
    }
  }

  private integer(tag = this.reader.u8()): number | bigint {
    const { reader } = this;
    switch (tag) {
      case TAG.int8:
        return (reader.u8() << 24) >> 24;
      case TAG.int16:
        return reader.i16();
      case TAG.int32:
        return reader.i32();
      case TAG.int64:
        return BigInt.asIntN(64, reader.u64());
      case TAG.unsigned64:
        return reader.u64();
      default:
        throw damaged(`the form has a value of the unexpected type ${tag}`, reader.offset - 1);
    }
  }

  private set(): string {
    const members = [];
    while (this.hasMore()) {
      this.charge(LINE_COST + this.peek());
      members.push(this.name());
    }
    return `[${members.join(', ')}]`;
  }

  private name(): string {
    const { offset } = this.reader;
    const bytes = this.reader.pascalBytes();
    if (bytes.some((byte) => byte < 0x20))
      throw damaged('a name in the form has a control character', offset);
    return narrowText(bytes, this.options.codePage) ?? unitsToString(bytes);
  }

  private peek(): number {
    return this.reader.need(1).source[this.reader.offset]!;
  }

  /** Consumes the 0 that ends a list. */
  private hasMore(): boolean {
    if (this.peek() !== 0) return true;
    this.reader.skip(1);
    return false;
  }

  private line(depth: number, text: string): void {
    if (depth > DEEPEST)
      throw new FormatError('limit', `the form is nested more than ${DEEPEST} levels deep`);
    this.charge(LINE_COST + 2 * depth + text.length);
    this.lines.push('  '.repeat(depth) + text);
  }

  private append(text: string): void {
    this.lines[this.lines.length - 1] += text;
  }

  private charge(characters: number): void {
    this.room -= characters;
    if (this.room < 0) throw new FormatError('limit', 'the form is too large to show as text');
  }
}
