/** The strings, codes, raw data and numbers of an .rdef script. */
import { type ByteOrder, ByteReader } from '../../../binary/byte-reader';
import { bytesToHex } from '../../../binary/bytes';
import { isValidText } from '../../../text/code-pages';
import { stringToBytes, unitsToString } from '../../../text/code-units';

const ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const BYTES_PER_LINE = 32;
/** By type code: the cast, the size in bytes, and whether it is signed. */
const INTEGERS = new Map<string, [string, number, boolean]>([
  ['BYTE', ['(int8) ', 1, true]],
  ['UBYT', ['(uint8) ', 1, false]],
  ['SHRT', ['(int16) ', 2, true]],
  ['USHT', ['(uint16) ', 2, false]],
  ['LONG', ['', 4, true]],
  ['ULNG', ['(uint32) ', 4, false]],
  ['LLNG', ['(int64) ', 8, true]],
  ['ULLG', ['(uint64) ', 8, false]],
  ['OFFT', ['(off_t) ', 8, true]],
]);
/** By type code: what comes before the numbers, their size in bytes, and their count. */
const FLOATS = new Map<string, [string, number, number]>([
  ['FLOT', ['', 4, 1]],
  ['DBLE', ['(double) ', 8, 1]],
  ['BPNT', ['point ', 4, 2]],
  ['RECT', ['rect ', 4, 4]],
]);

/** The compiler adds the last NUL. What is not UTF-8, or could hide in an editor, is written in octal. */
export function stringLiteral(bytes: Uint8Array): string {
  const octal = (run: Uint8Array): string =>
    Array.from(run, (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const body = isValidText(bytes, 'utf-8')
    ? new TextDecoder('utf-8', { ignoreBOM: true })
        .decode(bytes)
        .replace(
          /["\\\p{Cc}\p{Bidi_Control}\u2028\u2029\uFEFF]/gu,
          (character) => ESCAPES[character] ?? octal(new TextEncoder().encode(character)),
        )
    : unitsToString(bytes).replace(/["\\]|[^ -~]/g, (unit) => ESCAPES[unit] ?? octal(stringToBytes(unit)));
  return `"${body}"`;
}

export function codeLiteral(code: string): string {
  return /^[ -~]{4}$/.test(code) && !/['"\\]/.test(code)
    ? `'${code}'`
    : `0x${bytesToHex(stringToBytes(code))}`;
}

export function braced(lines: readonly string[], separator = ','): string {
  return `{\n\t${lines.join(`${separator}\n`).replaceAll('\n', '\n\t')}\n}`;
}

export function rawLiteral(bytes: Uint8Array): string {
  const lines = Array.from({ length: Math.ceil(bytes.length / BYTES_PER_LINE) }, (_, line) => {
    const run = bytes.subarray(line * BYTES_PER_LINE, (line + 1) * BYTES_PER_LINE);
    return `$"${bytesToHex(run).toUpperCase()}"`;
  });
  return lines.length > 1 ? `array ${braced(lines, '')}` : (lines[0] ?? '$""');
}

/** One number, truth value, point, rectangle or colour. The compiler gives it the type code by itself. */
export function numberLiteral(type: string, bytes: Uint8Array, order: ByteOrder): string | undefined {
  if (type === 'BOOL' && bytes.length === 1) return ['false', 'true'][bytes[0]!];
  if (type === 'RGBC' && bytes.length === 4) return `rgb_color { ${bytes.join(', ')} }`;
  const integer = INTEGERS.get(type);
  if (integer?.[1] === bytes.length) {
    const [cast, size, isSigned] = integer;
    const value = BigInt(`0x${bytesToHex(order === 'big' ? bytes : Uint8Array.from(bytes).reverse())}`);
    return cast + String(isSigned ? BigInt.asIntN(8 * size, value) : value);
  }
  const [start, size, count] = FLOATS.get(type) ?? [];
  if (!size || !count || bytes.length !== size * count) return undefined;
  const reader = new ByteReader(bytes, order);
  const values = Array.from({ length: count }, () => {
    const view = new DataView(Uint8Array.from(reader.bytes(size)).buffer);
    return size === 4 ? view.getFloat32(0, order === 'little') : view.getFloat64(0, order === 'little');
  });
  if (!values.every(Number.isFinite)) return undefined;
  const texts = values.map((value) => floatLiteral(value, size)).join(', ');
  return count > 1 ? `${start}{ ${texts} }` : `${start}${texts}`;
}

/** The fewest digits that give the same number, always with a decimal point. */
function floatLiteral(value: number, size: number): string {
  if (Object.is(value, -0)) return '-0.0';
  const shorter = Array.from({ length: 9 }, (_, index) => Number(value.toPrecision(index + 1)));
  const text = String((size === 4 && shorter.find((number) => Math.fround(number) === value)) || value);
  return text.includes('.') ? text : text.replace(/e|$/, '.0$&');
}
