/** IEEE 754 binary128: a sign, 15 bits of exponent, 112 of fraction. No JavaScript number holds it. */
const FRACTION_BITS = 112;
const BIAS = 16383;
const TOP_EXPONENT = 0x7fff;
/** Well over the 36 that tell any two values apart. */
const WORKING_DIGITS = 45;

/** The fewest digits that give the same value. */
export function extendedText(bits: bigint): string {
  const sign = bits >> 127n ? '-' : '';
  const exponent = Number(bits >> BigInt(FRACTION_BITS)) & TOP_EXPONENT;
  const fraction = BigInt.asUintN(FRACTION_BITS, bits);
  if (exponent === TOP_EXPONENT) return fraction === 0n ? `${sign}Infinity` : 'NaN';
  if (exponent === 0 && fraction === 0n) return `${sign}0`;

  const significand = exponent === 0 ? fraction : fraction | (1n << BigInt(FRACTION_BITS));
  const power = Math.max(exponent, 1) - BIAS - FRACTION_BITS;
  const scale = WORKING_DIGITS - Math.floor((power + significand.toString(2).length) * Math.log10(2));
  const tens = 10n ** BigInt(Math.abs(scale));
  const scaled = (quarters: bigint): bigint =>
    scale >= 0 ? (quarters * tens) << BigInt(power - 2) : (quarters << BigInt(power - 2)) / tens;
  const value = scaled(significand * 4n);
  // Below a power of two, values lie twice as close.
  const lowest = scaled(significand * 4n - (fraction === 0n && exponent > 1 ? 1n : 2n));
  const highest = scaled(significand * 4n + 2n);

  for (let step = 10n ** BigInt(WORKING_DIGITS); ; step /= 10n) {
    const rounded = ((value + step / 2n) / step) * step;
    if (rounded > lowest && rounded < highest) return sign + placePoint(String(rounded), scale);
  }
}

/** `allDigits` × 10^-`scale`, written the way JavaScript writes a number. */
function placePoint(allDigits: string, scale: number): string {
  const point = allDigits.length - scale;
  const digits = allDigits.replace(/0+$/, '');
  const split = (at: number): string =>
    digits.length > at ? `${digits.slice(0, at)}.${digits.slice(at)}` : digits.padEnd(at, '0');
  if (point > 21 || point < -5) return `${split(1)}e${point > 0 ? '+' : ''}${point - 1}`;
  return point > 0 ? split(point) : `0.${'0'.repeat(-point)}${digits}`;
}
