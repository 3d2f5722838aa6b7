import type { Row, TypeLabel } from '../../src/protocol/messages';
import { hexDigits } from '../../src/text/numbers';

// Controls, bidi overrides and zero-width characters could hide or reorder what a name says.
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;
const CONTROL_NAMES: Record<string, string> = { '\t': 'TAB', '\n': 'LF', '\r': 'CR' };
const SIZE_UNITS = ['KB', 'MB', 'GB'];

export function visibleText(text: string): string {
  return text.replace(INVISIBLE, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return `‹${CONTROL_NAMES[character] ?? `U+${hexDigits(code, 4)}`}›`;
  });
}

/** Like `visibleText`, but line breaks and tabs stay what they are, as do the joiners that some scripts need. */
export function visibleLines(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[^\n\t\u200c\u200d]+/g, visibleText);
}

/** Quotes a name that would pass for an id, or whose ends could not be seen. */
export function displayName(name: string): string {
  const text = visibleText(name);
  return /^(-?\d+|0x[\da-f]+)?$|^\s|\s$/i.test(text) ? `"${text}"` : text;
}

export function typeName(type: TypeLabel): string {
  return visibleText(type.label ?? type.code);
}

export function resourceName({ id, name }: Row): string {
  return [id, name === null ? null : displayName(name)].filter((part) => part !== null).join(' ');
}

export function formatSize(byteLength: number): string {
  let text = `${byteLength} B`;
  let value = byteLength;
  for (const unit of SIZE_UNITS) {
    if (Math.round(value) < 1024) break;
    value /= 1024;
    text = `${value.toFixed(value < 9.95 ? 1 : 0)} ${unit}`;
  }
  return text;
}
