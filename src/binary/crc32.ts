/** The CRC-32 of ZIP and PNG. It takes four bytes at a step, since a whole installer may pass through it. */
const POLYNOMIAL = 0xedb88320;

/** Four tables of 256: the remainder of a byte that is followed by 0 to 3 zeros. */
let tables: Int32Array | undefined;

/** Of the parts, joined. */
export function crc32(parts: readonly Uint8Array[]): number {
  tables ??= Int32Array.from({ length: 1024 }, (_, index) => remainderOf(index & 0xff, 8 + 8 * (index >> 8)));
  let crc = -1;
  for (const part of parts) crc = continued(crc, part, tables);
  return ~crc >>> 0;
}

function continued(start: number, bytes: Uint8Array, table: Int32Array): number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [crc, index] = [start, 0];
  for (; index + 4 <= bytes.length; index += 4) {
    crc ^= words.getInt32(index, true);
    crc =
      table[768 + (crc & 0xff)]! ^
      table[512 + ((crc >>> 8) & 0xff)]! ^
      table[256 + ((crc >>> 16) & 0xff)]! ^
      table[crc >>> 24]!;
  }
  for (; index < bytes.length; index++) crc = table[(crc ^ bytes[index]!) & 0xff]! ^ (crc >>> 8);
  return crc;
}

function remainderOf(byte: number, bitCount: number): number {
  let remainder = byte;
  for (let bit = 0; bit < bitCount; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
  return remainder;
}
