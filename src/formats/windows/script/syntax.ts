/** The words of an .rc script, as llvm-rc reads them. */
import { hexDigits } from '../../../text/numbers';
import type { NameOrOrdinal } from '../resource';

/** A readable statement. It is used only if `payload`, which is built as the compiler builds it, is the resource's. */
export interface Statement {
  readonly keyword: string;
  /** What follows the keyword and the memory flags on the first line. */
  readonly parameters?: string;
  readonly lines: readonly string[];
  readonly payload: Uint8Array;
}

const ESCAPES: Record<string, string> = { '"': '""', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** Where these stand for a name or a type, they start something else. */
const RESERVED_NAMES = new Set(['BEGIN', 'END', 'LANGUAGE', 'STRINGTABLE']);
const RESERVED_TYPES = new Set(
  `ACCELERATORS ANICURSOR ANIICON BITMAP CURSOR DIALOG DIALOGEX DLGINCLUDE DLGINIT FONT FONTDIR HTML ICON MENU
   MENUEX MESSAGETABLE PLUGPLAY RCDATA TOOLBAR VERSIONINFO VXD`.split(/\s+/),
);

/** In ASCII, which means the same in every code page. A second `?` is escaped, since it could start a trigraph. */
export function quoted(text: string): string {
  const body = text.replace(
    /[^ -~]|["\\]|(?<=\?)\?(?=[=/'()!<>-])/g,
    (unit) => ESCAPES[unit] ?? `\\x${hexDigits(unit.charCodeAt(0), 4)}`,
  );
  return `${body.includes('\\x') ? 'L' : ''}"${body}"`;
}

export function quotedOrNumber(value: NameOrOrdinal): string {
  return typeof value === 'number' ? String(value) : quoted(value);
}

/** A comment that shows a text which `quoted` makes hard to read. Its last quote keeps it from joining the next line. */
export function inPlainText(text: NameOrOrdinal): string {
  if (typeof text === 'number' || !/[^\0-\x7F]/.test(text)) return '';
  return ` // "${text.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]+/gu, ' ')}"`;
}

export function block(lines: readonly string[]): string[] {
  return ['BEGIN', ...lines.map((line) => `    ${line}`), 'END'];
}

/** Names cannot be quoted, and the compiler puts them in upper case. */
export function canSpellName(name: NameOrOrdinal): boolean {
  if (typeof name === 'number') return true;
  return /^[A-Z_.][A-Z\d_./\\-]*$/.test(name) && !/\/\/|\\$/.test(name) && !RESERVED_NAMES.has(name);
}

export function canSpellType(type: NameOrOrdinal): boolean {
  return typeof type === 'number' || (canSpellName(type) && !RESERVED_TYPES.has(type));
}

/** The keywords of the bits that are set, and those bits alone. */
export function spellFlags(
  flags: number,
  keywords: Readonly<Record<string, number>>,
): { words: string[]; bits: number } {
  const set = Object.entries(keywords).filter(([, bit]) => flags & bit);
  return { words: set.map(([word]) => word), bits: set.reduce((bits, [, bit]) => bits | bit, 0) };
}
