/** The four ways in which a string control shows its bytes. */
import { bytesToHex } from '../../../../binary/bytes';
import { type Control, partOf } from '../panel/control';
import type { ViFile } from '../vi-file';

/** In the order of the marks in the control's radix part. */
const DISPLAYS = ['normal', 'backslash', 'password', 'hex'] as const;
export type StringDisplay = (typeof DISPLAYS)[number];

const RADIX_PART = 15;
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

export function displayOf(control: Control): StringDisplay {
  return DISPLAYS[partOf(control, RADIX_PART)?.record.integer('index') ?? 0] ?? 'normal';
}

export function stringText(control: Control, whole: Uint8Array, vi: ViFile): string {
  const bytes = whole.subarray(0, LONGEST_SHOWN);
  switch (displayOf(control)) {
    case 'normal':
      return vi.decode(bytes);
    case 'password':
      return '*'.repeat(bytes.length);
    case 'hex':
      return bytesToHex(bytes)
        .replaceAll(' ', '')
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
