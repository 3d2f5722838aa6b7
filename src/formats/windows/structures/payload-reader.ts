import { ByteReader } from '../../../binary/byte-reader';
import { beforeNul } from '../../../binary/bytes';
import { type CodePage, decodeText } from '../../../text/code-pages';
import { stringToBytes } from '../../../text/code-units';
import type { Contents } from '../../contract/format';
import { readNameOrOrdinal16, readNameOrOrdinal32 } from '../name-or-ordinal';
import { isWide, type NameOrOrdinal, type WindowsResource } from '../resource';

/** A resource with the file that it lies in. */
export interface ResourceInFile {
  readonly resource: WindowsResource;
  readonly contents: Contents<WindowsResource>;
}

/** A value with the bytes of the payload that hold it, any length prefix or terminator included. */
export interface Field<Value> {
  readonly value: Value;
  readonly offset: number;
  readonly length: number;
}

/** Reads what differs between the widths: text is UTF-16 in a 32-bit file, and bytes in a 16-bit one. */
export class WindowsPayloadReader extends ByteReader {
  readonly isWide: boolean;
  readonly codePage: CodePage;

  constructor({ resource, contents }: ResourceInFile, subject: string) {
    super(resource.stored, 'little');
    this.subject = subject;
    this.isWide = isWide(contents);
    this.codePage = contents.codePage;
  }

  field<Value>(read: () => Value): Field<Value> {
    const { offset } = this;
    return { value: read(), offset, length: this.offset - offset };
  }

  ordinal(): Field<number> {
    return this.field(() => this.u16());
  }

  /** Ended by a NUL. */
  text(): Field<string> {
    return this.isWide ? this.field(() => this.nulEndedUtf16()) : this.narrowText();
  }

  /** Bytes ended by a NUL, in a file of either width. */
  narrowText(): Field<string> {
    return this.field(() => decodeText(this.nulEndedBytes(), this.codePage));
  }

  /** Text that fills `length` bytes, or stops at a NUL before that. */
  paddedText(length: number, encoding: CodePage | 'utf-16'): Field<string> {
    return this.field(() => {
      const run = this.section(length);
      return encoding === 'utf-16'
        ? run.utf16(length >> 1).split('\0', 1)[0]!
        : decodeText(beforeNul(run.rest()), encoding);
    });
  }

  nameOrOrdinal(): Field<NameOrOrdinal> {
    return this.field(() => {
      if (this.isWide) return readNameOrOrdinal32(this);
      const value = readNameOrOrdinal16(this);
      return typeof value === 'number' ? value : decodeText(stringToBytes(value), this.codePage);
    });
  }
}
