/** The codes inside `%<…>T` and `%<…>t`. A file does not say its author's zone or locale, so times are in UTC. */
import { SECONDS_FROM_1904_TO_1970 } from '../../data/time';

const CODE = /%[-#^0]*\.?(\d?)([a-zA-Z%])/g;
const RELATIVE_UNITS = { W: 604_800, D: 86_400, H: 3600, M: 60, S: 1 };

export function absoluteTimeText(seconds: number, format = '%X %x'): string {
  const date = new Date((Math.floor(seconds) - SECONDS_FROM_1904_TO_1970) * 1000);
  if (Number.isNaN(date.getTime())) return String(seconds);
  const [weekday = '', d = '', month = '', Y = '', clock = ''] = date.toUTCString().split(/,? /);
  const [H = '', M = '', S = ''] = clock.split(':');
  const m = twoDigits(date.getUTCMonth() + 1);
  const day = `${Y}-${m}-${d}`;
  const fields: Record<string, string> = {
    ...{ Y, m, d, H, M, S, y: Y.slice(-2), x: day, c: `${day} ${clock}`, Z: 'UTC', '%': '%' },
    ...{ a: weekday, A: weekday, b: month, B: month },
    ...{ I: twoDigits(Number(H) % 12 || 12), p: Number(H) < 12 ? 'AM' : 'PM' },
  };
  return (format || '%X %x').replace(CODE, (code, digits: string, letter: string) => {
    if (letter !== 'X' && letter !== 'u') return fields[letter] ?? code;
    return (letter === 'X' ? clock : '') + fractionText(seconds, Number(digits));
  });
}

/** The largest unit in the format takes all that the larger ones would. */
export function relativeTimeText(seconds: number, format = '%H:%M:%S'): string {
  let rest = Math.abs(seconds);
  const fields: Record<string, string> = { '%': '%' };
  for (const [letter, size] of Object.entries(RELATIVE_UNITS)) {
    if (!format.includes(`%${letter}`)) continue;
    const count = Math.floor(rest / size);
    fields[letter] = size > RELATIVE_UNITS.H ? String(count) : twoDigits(count);
    rest -= count * size;
  }
  const text = format.replace(CODE, (code, digits: string, letter: string) =>
    letter === 'u' ? fractionText(rest, Number(digits)) : (fields[letter] ?? code),
  );
  return seconds < 0 ? `-${text}` : text;
}

function twoDigits(number: number): string {
  return String(number).padStart(2, '0');
}

function fractionText(seconds: number, digits: number): string {
  return Math.min(seconds - Math.floor(seconds), 1 - 10 ** -digits)
    .toFixed(digits)
    .slice(1);
}
