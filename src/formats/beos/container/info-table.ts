import type { ByteOrder, ByteReader } from '../../../binary/byte-reader';
import { ByteWriter } from '../../../binary/byte-writer';
import { beforeNul, concatBytes, hasSignature } from '../../../binary/bytes';
import { damaged } from '../../../binary/format-error';
import { checkLimit } from '../../../binary/limits';
import { stringToBytes, unitsToString } from '../../../text/code-units';
import { hex } from '../../../text/numbers';
import type { Info, InfoBlock, InfoTable } from './layout';

const SEPARATOR = '\xFF'.repeat(8);
/** The checksum and a zero word. */
const TABLE_END_SIZE = 8;

export function readInfoTable(table: ByteReader): InfoTable {
  const hasChecksum = hasSignature(table.source, '\0\0\0\0', table.remaining - 4);
  const body = table.section(table.remaining - (hasChecksum ? TABLE_END_SIZE : 0));
  if (hasChecksum) {
    const offset = table.fileOffset;
    const [stored, actual] = [table.u32(), checksumOf(body.source)];
    if (stored !== actual) {
      throw damaged(
        `the info table's checksum is ${hex(stored, 8)}, but its bytes sum to ${hex(actual, 8)}`,
        offset,
      );
    }
  }

  const blocks: InfoBlock[] = [];
  const atSeparator = (): boolean => hasSignature(body.source, SEPARATOR, body.offset);
  if (body.remaining === SEPARATOR.length && atSeparator()) return { blocks, hasChecksum };
  let infoCount = 0;
  do {
    const type = body.begin('a resource info').typeCode();
    const infos: Info[] = [];
    do {
      checkLimit('resourceCount', ++infoCount);
      infos.push({ id: body.i32(), index: body.i32(), nameField: body.bytes(body.u16()) });
    } while (!atSeparator());
    blocks.push({ type, infos });
  } while (body.skip(SEPARATOR.length).remaining > 0);
  return { blocks, hasChecksum };
}

export function writeInfoTable({ blocks, hasChecksum }: InfoTable, byteOrder: ByteOrder): Uint8Array {
  const writer = new ByteWriter(byteOrder);
  for (const { type, infos } of blocks) {
    writer.typeCode(type);
    for (const { id, index, nameField } of infos)
      writer.i32(id).i32(index).u16(nameField.length).bytes(nameField);
    writer.latin1(SEPARATOR);
  }
  if (blocks.length === 0) writer.latin1(SEPARATOR);
  const body = writer.toBytes();
  return hasChecksum
    ? concatBytes([body, new ByteWriter(byteOrder).u32(checksumOf(body)).u32(0).toBytes()])
    : body;
}

export function nameIn(nameField: Uint8Array): string | null {
  return unitsToString(beforeNul(nameField)) || null;
}

/** A name that `old` had too keeps its field, with whatever follows the NUL. */
export function nameFieldFor(name: string | null, old: Info | undefined): Uint8Array {
  if (old && nameIn(old.nameField) === name) return old.nameField;
  return stringToBytes(name === null ? '' : `${name}\0`);
}

/** The sum of big-endian words, whatever the file's byte order; a short last word counts as its low bytes. */
function checksumOf(bytes: Uint8Array): number {
  let sum = 0;
  for (let start = 0; start < bytes.length; start += 4) {
    let word = 0;
    for (let index = start; index < start + 4 && index < bytes.length; index++)
      word = (word << 8) | bytes[index]!;
    sum = (sum + word) >>> 0;
  }
  return sum;
}
