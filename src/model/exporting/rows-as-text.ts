import type { Contents, Resource } from '../../formats/contract/format';
import { escapeControls } from '../../text/escaping';
import { nameOf, typeCode } from '../resources/naming';

/** Tab-separated, with a line of headings, for a spreadsheet. */
export function rowsAsText(contents: Contents, resources: readonly Resource[]): string {
  const { format } = contents;
  const columns: [string, (resource: Resource) => string | number | null | undefined][] = [
    ['Type', ({ type }) => (typeof type === 'number' ? type : typeCode(contents, type))],
    ['Kind', ({ type }) => format.typeName(type, contents)],
    ['Id', ({ id }) => id],
  ];
  if (format.names) columns.push(['Name', (resource) => nameOf(contents, resource)]);
  if (format.hasLanguages) columns.push(['Language', ({ language }) => format.languageName?.(language ?? 0)]);
  columns.push(['Size', ({ size }) => size]);
  const rows = resources.map((resource) => columns.map(([, valueOf]) => fieldOf(valueOf(resource) ?? '')));
  return [columns.map(([heading]) => heading), ...rows].map((row) => `${row.join('\t')}\n`).join('');
}

const MONTH =
  'jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?';
/**
 * What a spreadsheet may run as a formula, or turn into a number, a date or a truth value: all that starts
 * with neither a letter, an underscore nor a quote, and a few English words.
 */
const INTERPRETED = new RegExp(String.raw`^[^\p{L}_"]|^(true|false|(${MONTH})[-./ ]*\d[-\d./, ]*)$`, 'iu');

/** A leading apostrophe is how spreadsheets mark text. */
function fieldOf(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const escaped = escapeControls(value);
  const text = INTERPRETED.test(escaped) ? `'${escaped}` : escaped;
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}
