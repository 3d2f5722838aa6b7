/** The CRC-32 of ZIP and PNG. */
const POLYNOMIAL = 0xedb88320;

let table: Int32Array | undefined;

/** Of the parts, joined. */
export function crc32(parts: readonly Uint8Array[]): number {
  table ??= Int32Array.from({ length: 256 }, (_, byte) => remainderOf(byte));
  let crc = -1;
  for (const part of parts) crc = continued(crc, part, table);
  return ~crc >>> 0;
}

function continued(crc: number, bytes: Uint8Array, remainders: Int32Array): number {
  // An index is several times quicker than an iterator here.
  for (let index = 0; index < bytes.length; index++)
    crc = remainders[(crc ^ bytes[index]!) & 0xff]! ^ (crc >>> 8);
  return crc;
}

function remainderOf(byte: number): number {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
  return remainder;
}
