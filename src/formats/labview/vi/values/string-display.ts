/** The four ways in which a string control shows its bytes. */
import { bytesToHex } from '../../../../binary/bytes';
import type { HeapRecord } from '../../heap/heap-record';
import { textModeOf } from '../label';
import { type Control, PART, partOf } from '../panel/control';
import type { ViFile } from '../vi-file';

type StringDisplay = 'normal' | 'backslash' | 'password' | 'hex';

/** The letter by which LabVIEW marks each. */
export const DISPLAY_LETTERS: Readonly<Record<StringDisplay, string>> = {
  normal: 'n',
  backslash: '\\',
  password: '*',
  hex: 'x',
};

/** Stands in for the value of a string with password display. */
export const HIDDEN_PASSWORD = '(password)';

/** In the text part's mode. */
const [PASSWORD, HEX] = [0x20000, 0x40000];
/** In the text part's flags. */
const BACKSLASH = 0x1000000;
const LONGEST_SHOWN = 20_000;
const ESCAPES: Readonly<Record<number, string>> = {
  8: 'b',
  9: 't',
  10: 'n',
  12: 'f',
  13: 'r',
  32: 's',
  92: '\\',
};

export function displayOf(control: Control, vi: ViFile): StringDisplay {
  return displayOfPart(partOf(control, PART.text)?.record, vi);
}

export function displayOfPart(part: HeapRecord | undefined, vi: ViFile): StringDisplay {
  const mode = textModeOf(part, vi);
  if (mode & PASSWORD) return 'password';
  if (mode & HEX) return 'hex';
  return part?.hasFlag(BACKSLASH) ? 'backslash' : 'normal';
}

export function stringText(control: Control, whole: Uint8Array, vi: ViFile): string {
  const bytes = whole.subarray(0, LONGEST_SHOWN);
  switch (displayOf(control, vi)) {
    case 'normal':
      return vi.decode(bytes);
    case 'password':
      return '*'.repeat(bytes.length);
    case 'hex':
      return bytesToHex(bytes)
        .toUpperCase()
        .replace(/.{4}(?!$)/g, '$& ');
    case 'backslash':
      return Array.from(bytes, escaped).join('');
  }
}

function escaped(byte: number): string {
  if (byte > 32 && byte < 127 && !ESCAPES[byte]) return String.fromCharCode(byte);
  return `\\${ESCAPES[byte] ?? byte.toString(16).toUpperCase().padStart(2, '0')}`;
}
