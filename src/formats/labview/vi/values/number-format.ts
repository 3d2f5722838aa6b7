/**
 * LabVIEW's format strings: `%[flags][width][.digits or _significant digits]conversion`, with text around them.
 * The flag # drops trailing zeros, ^ keeps exponents to multiples of three, and the conversion p writes an SI prefix.
 */
import { absoluteTimeText, relativeTimeText } from './time-format';

const SPECIFIER = /%([-+#^0 ]*)(\d*)(?:\.(\d*))?(?:_(\d+))?(?:<([^>]*)>)?([a-zA-Z])/;
/** Chooses the decimal separator. */
const SEPARATOR_CODE = /%[.,]?;/g;
const RADIXES: Readonly<Record<string, number>> = { x: 16, o: 8, b: 2 };
const SI_PREFIXES = 'yzafpnum kMGTPEZY';
const [USUAL_DIGITS, MOST_DIGITS, MOST_WIDTH, LONGEST_FORMAT] = [6, 40, 128, 256];

interface Precision {
  readonly decimals: number;
  readonly significant: number | undefined;
  readonly dropsZeros: boolean;
}

/** `bits` is the size of an integer, by which a negative one is shown in another radix. */
export function formatNumber(number: number | bigint, wholeFormat: string, bits = 32): string {
  const format = wholeFormat.slice(0, LONGEST_FORMAT).replace(SEPARATOR_CODE, '');
  const match = SPECIFIER.exec(format);
  if (!match) return formatNumber(number, typeof number === 'bigint' ? '%d' : '%#_6g');
  const [specifier, flags = '', width, decimals, significant, timeFormat, conversion = ''] = match;
  const precision = {
    decimals: Math.min(Number(decimals ?? USUAL_DIGITS), MOST_DIGITS),
    significant: significant ? Math.min(Math.max(Number(significant), 1), MOST_DIGITS) : undefined,
    dropsZeros: flags.includes('#'),
  };
  const real = Number(number);
  let text: string;
  if (!Number.isFinite(real)) text = Number.isNaN(real) ? 'NaN' : real > 0 ? 'Inf' : '-Inf';
  else if (conversion === 'T') text = absoluteTimeText(real, timeFormat);
  else if (conversion === 't') text = relativeTimeText(real, timeFormat);
  else if (
    'xobdu'.includes(conversion) ||
    (conversion === 'f' && typeof number === 'bigint' && decimals === '0')
  )
    text = integerText(typeof number === 'bigint' ? number : BigInt(Math.round(real)), conversion, bits);
  else text = realText(real, conversion, precision, flags.includes('^'));
  if (flags.includes('+') && real >= 0) text = `+${text}`;
  if (flags.includes('0') && Number.isFinite(real)) {
    const sign = /^[-+]?/.exec(text)![0];
    text = sign + text.slice(sign.length).padStart(Math.min(Number(width), MOST_WIDTH) - sign.length, '0');
  }
  const literal = (part: string): string => part.replaceAll('%%', '%');
  return literal(format.slice(0, match.index)) + text + literal(format.slice(match.index + specifier.length));
}

/** The letter by which LabVIEW marks a format's radix. */
export function radixLetter(format: string): string {
  const conversion = SPECIFIER.exec(format.slice(0, LONGEST_FORMAT))?.[6] ?? 'd';
  return 'xobp'.includes(conversion) ? conversion : 'd';
}

function integerText(integer: bigint, conversion: string, bits: number): string {
  const radix = RADIXES[conversion];
  if (!radix) return String(integer);
  return (integer < 0n ? BigInt.asUintN(bits, integer) : integer).toString(radix).toUpperCase();
}

function realText(real: number, conversion: string, precision: Precision, isEngineering: boolean): string {
  const { significant, decimals } = precision;
  const exponent = exponentOf(real, significant ?? (conversion === 'f' ? undefined : decimals + 1));
  const isPlain = conversion === 'g' && exponent >= -4 && exponent < Math.max(significant ?? decimals, 1);
  if (conversion === 'f' || isPlain) return fixedText(real, precision);
  const power = isEngineering || conversion === 'p' ? Math.floor(exponent / 3) * 3 : exponent;
  // Moving the point in the digits avoids the error of a division.
  const [digits, ownExponent] = real.toExponential().split('e');
  const mantissa = fixedText(Number(`${digits}e${Number(ownExponent) - power}`), precision);
  const prefix = conversion === 'p' ? SI_PREFIXES[power / 3 + 8] : undefined;
  return mantissa + (prefix?.trim() ?? `E${power < 0 ? '' : '+'}${power}`);
}

/** After rounding to so many digits. */
function exponentOf(real: number, digits: number | undefined): number {
  return Number(real.toExponential(digits && digits - 1).split('e')[1]);
}

function fixedText(real: number, { decimals, significant, dropsZeros }: Precision): string {
  const places = significant ? significant - 1 - exponentOf(real, significant) : decimals;
  const rounded = significant ? Number(real.toPrecision(significant)) : real;
  const text = rounded.toFixed(Math.min(Math.max(places, 0), 100));
  return dropsZeros && /^-?\d+\.\d+$/.test(text) ? text.replace(/\.?0*$/, '') : text;
}
