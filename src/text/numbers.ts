/** Numbers as people read them. Nothing here depends on the locale, so output is the same everywhere. */

export function hexDigits(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

export function hex(value: number, digits = 1): string {
  return `0x${hexDigits(value, digits)}`;
}

export function grouped(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

/** `0x0003 (first, second)`: a flags word with the names of the bits that are set. */
export function flagsText(flags: number, digits: number, names: Readonly<Record<number, string>>): string {
  const set = Object.entries(names).filter(([bit]) => (flags & Number(bit)) !== 0);
  return hex(flags, digits) + (set.length > 0 ? ` (${set.map(([, name]) => name).join(', ')})` : '');
}

/** Decimal or `0x` hex, with an optional sign. */
export function parseInteger(text: string): number | undefined {
  const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+)$/i.exec(text.trim()) ?? [];
  if (digits === undefined) return undefined;
  return sign === '-' ? 0 - Number(digits) : Number(digits);
}
