/** What the three forms of message share. */
import type { ByteReader } from '../../../../binary/byte-reader';
import { damaged } from '../../../../binary/format-error';
import { counted } from '../../../../text/numbers';
import { checkCount } from '../count-limits';

export interface Item {
  /** In the payload. */
  readonly offset: number;
  readonly bytes: Uint8Array;
}

export interface Field {
  readonly name: string;
  readonly type: string;
  readonly items: readonly Item[];
}

export interface MessageBody {
  readonly what: string;
  readonly fields: readonly Field[];
  /** In bytes, the header included. */
  readonly size: number;
}

/** Collects a message's fields, and keeps their items within the limit. */
export class FieldList {
  readonly fields: Field[] = [];
  private valueCount = 0;

  add(name: string, type: string, count: number, nextItem: () => Item): void {
    this.valueCount += Math.max(count, 1);
    checkCount('values', this.valueCount);
    this.fields.push({ name, type, items: Array.from({ length: count }, nextItem) });
  }
}

export function readItem(reader: ByteReader, size: number): Item {
  return { offset: reader.fileOffset, bytes: reader.bytes(size) };
}

/** Reads one after another of `count` items that share all of `data` equally. */
export function equalItems(data: ByteReader, count: number): () => Item {
  const size = data.remaining / count;
  if (count > 1 && !(Number.isInteger(size) && size > 0)) {
    throw damaged(
      `${counted(count, 'item')} of one size cannot fill ${counted(data.remaining, 'byte')}`,
      data.fileOffset,
    );
  }
  return () => readItem(data, size);
}
