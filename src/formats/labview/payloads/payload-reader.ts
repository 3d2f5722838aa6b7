import { type ByteOrder, ByteReader } from '../../../binary/byte-reader';
import { FormatError } from '../../../binary/format-error';
import { type CodePage, decodeText } from '../../../text/code-pages';
import { stringToBytes } from '../../../text/code-units';
import { grouped } from '../../../text/numbers';
import type { Contents, Resource } from '../../contract/format';
import { codePageOfText } from '../text/text-guess';

const LONGEST_LIST = 100_000;
const LONGEST_TEXT = 16 * 1024 * 1024;

export interface StoredText {
  readonly text: string;
  readonly bytes: Uint8Array;
  /** Of the length field before the text. */
  readonly offset: number;
}

/** Adds the fields that LabVIEW's payloads are made of. */
export class LabviewPayloadReader extends ByteReader {
  constructor(
    source: Uint8Array,
    readonly codePage: CodePage,
    subject: string,
    order: ByteOrder = 'big',
  ) {
    super(source, order);
    this.begin(subject);
  }

  /** A reader of what is left, which leaves this one where it is. */
  fork(): LabviewPayloadReader {
    return new LabviewPayloadReader(
      this.source.subarray(this.offset),
      this.codePage,
      this.subject,
      this.order,
    );
  }

  decode(bytes: Uint8Array): string {
    return decodeText(bytes, codePageOfText(bytes, this.codePage));
  }

  /** A u16, or, when its top bit is set, a u32 without that bit. */
  variableWord(): number {
    const high = this.u16();
    return high < 0x8000 ? high : (high - 0x8000) * 0x10000 + this.u16();
  }

  /** A length byte, then the text. */
  shortText(): StoredText {
    return this.text(this.offset, this.u8());
  }

  /** A u32 length, then the text. */
  longText(): StoredText {
    return this.text(this.offset, this.u32());
  }

  /** Every item must take up at least one byte. */
  list<T>(count: number, readItem: (index: number) => T): T[] {
    this.need(count).limit(count, LONGEST_LIST, 'items');
    const items: T[] = [];
    for (let index = 0; index < count; index++) items.push(readItem(index));
    return items;
  }

  shortTexts(count: number): StoredText[] {
    return this.list(count, () => this.shortText());
  }

  limit(amount: number, maximum: number, unit: string): this {
    if (amount <= maximum) return this;
    throw new FormatError('limit', `${this.subject} has more than ${grouped(maximum)} ${unit}`);
  }

  private text(offset: number, length: number): StoredText {
    const bytes = this.bytes(length);
    this.limit(length, LONGEST_TEXT, 'bytes of text');
    return { text: this.decode(bytes), bytes, offset };
  }
}

/** `Outer.lvlib:Inner.lvclass:Name.vi`. */
export function qualifiedName(parts: readonly StoredText[]): string {
  return parts.map(({ text }) => text).join(':');
}

export function nameOf(resource: Resource | undefined, { codePage }: Contents): string | undefined {
  return resource?.name ? decodeText(stringToBytes(resource.name), codePage) : undefined;
}
