import type { ByteReader } from './byte-reader';

const scratch = new DataView(new ArrayBuffer(8));

export function readFloat(reader: ByteReader): number {
  scratch.setUint32(0, reader.u32());
  return scratch.getFloat32(0);
}

export function readDouble(reader: ByteReader): number {
  scratch.setBigUint64(0, reader.u64());
  return scratch.getFloat64(0);
}

export function doubleText(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/** The fewest digits that give the same 32-bit float: `0.1`, not `0.10000000149011612`. */
export function floatText(value: number): string {
  for (let digits = 1; digits <= 9 && value !== 0; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return String(short);
  }
  return doubleText(value);
}
