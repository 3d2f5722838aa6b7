/** The fractional numbers of a form, as text. */
import type { ByteReader } from '../../../binary/byte-reader';

const EXTENDED_DIGITS = 18;
const EXPONENT_MASK = 0x7fff;
/** The exponent's bias, and the 63 bits that follow the point. */
const EXPONENT_OFFSET = 16383 + 63;

export function readSingle(reader: ByteReader): string {
  const value = viewOf(reader.bytes(4)).getFloat32(0, true);
  const shortened = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
  return numberText(shortened.find((short) => Math.fround(short) === value) ?? value);
}

export function readDouble(reader: ByteReader): string {
  return numberText(viewOf(reader.bytes(8)).getFloat64(0, true));
}

/** An 80-bit number has more digits than a JavaScript one. `charge` is told the work that a far exponent takes. */
export function readExtended(reader: ByteReader, charge: (work: number) => void): string {
  const [mantissa, word] = [reader.u64(), reader.u16()];
  const sign = word > EXPONENT_MASK ? '-' : '';
  const exponent = word & EXPONENT_MASK;
  if (exponent === EXPONENT_MASK) return BigInt.asUintN(63, mantissa) === 0n ? `${sign}INF` : 'NAN';
  if (mantissa === 0n) return `${sign}0`;
  const shift = Math.max(exponent, 1) - EXPONENT_OFFSET;
  charge(Math.abs(shift));
  const exact = String(shift < 0 ? mantissa * 5n ** BigInt(-shift) : mantissa << BigInt(shift));
  const rounded = String(
    (BigInt(exact.padEnd(EXTENDED_DIGITS + 1, '0').slice(0, EXTENDED_DIGITS + 1)) + 5n) / 10n,
  );
  const point = exact.length + Math.min(shift, 0) + rounded.length - EXTENDED_DIGITS;
  return sign + placePoint(rounded.replace(/0+$/, ''), point);
}

/** Without a point or an exponent, a number would be read back as an integer. */
export function withPoint(number: string): string {
  return /^-?\d+$/.test(number) ? `${number}.0` : number;
}

function placePoint(digits: string, point: number): string {
  if (point > EXTENDED_DIGITS || point < -4) return `${placePoint(digits, 1)}E${point - 1}`;
  if (point <= 0) return `0.${'0'.repeat(-point)}${digits}`;
  return point >= digits.length
    ? digits.padEnd(point, '0')
    : `${digits.slice(0, point)}.${digits.slice(point)}`;
}

function numberText(value: number): string {
  return String(value).replace('Infinity', 'INF').replace('e+', 'e').toUpperCase();
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
