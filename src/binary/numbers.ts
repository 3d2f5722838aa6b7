/** Numbers as people read them. Nothing here depends on the locale, so output is the same everywhere. */

export function hex(value: number, digits = 1): string {
  return `0x${value.toString(16).toUpperCase().padStart(digits, '0')}`;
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
