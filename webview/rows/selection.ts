import type { Target } from '../../src/protocol/messages';
import type { Entry } from './row-store';

export interface Selection {
  keys: ReadonlySet<number>;
  /** The row that has the keyboard. It need not be selected. */
  active: number | null;
  /** Where a range starts. */
  anchor: number | null;
  /** A block of the one selected resource. */
  block: number | null;
}

export type SelectMode = 'only' | 'toggle' | 'range' | 'addRange' | 'focus';

/** The first and last key of a run of consecutive keys. */
export type KeyRange = [number, number];

export const NO_SELECTION: Selection = { keys: new Set(), active: null, anchor: null, block: null };

export function selectOnly(key: number, block: number | null = null): Selection {
  return { keys: new Set([key]), active: key, anchor: key, block };
}

export function select(
  current: Selection,
  shown: readonly Entry[],
  key: number,
  mode: SelectMode,
): Selection {
  if (mode === 'only') return selectOnly(key);
  if (mode === 'focus') return { ...current, active: key };
  const keys = new Set(mode === 'range' ? [] : current.keys);
  if (mode === 'toggle') {
    if (!keys.delete(key)) keys.add(key);
    return { keys, active: key, anchor: key, block: null };
  }
  const from = shown.findIndex(({ row }) => row.key === current.anchor);
  const to = shown.findIndex(({ row }) => row.key === key);
  if (from < 0 || to < 0) return selectOnly(key);
  for (const { row } of shown.slice(Math.min(from, to), Math.max(from, to) + 1)) keys.add(row.key);
  return { keys, active: key, anchor: current.anchor, block: null };
}

export function selectAll(current: Selection, shown: readonly Entry[]): Selection {
  return { ...current, keys: new Set(shown.map(({ row }) => row.key)), block: null };
}

/** Drops the rows that are not shown, so that no command can reach a row that the user cannot see. */
export function restrictSelection(current: Selection, shown: readonly Entry[]): Selection {
  if (current.keys.size === 0 && current.active === null) return current;
  const keys = new Set<number>();
  let active = null;
  for (const { row } of shown) {
    if (current.keys.has(row.key)) keys.add(row.key);
    if (row.key === current.active) active = row.key;
  }
  if (keys.size === current.keys.size) return { ...current, active };
  return { keys, active, anchor: current.anchor, block: null };
}

/** What a command acts on, in the order shown. */
export function targetsOf({ keys, block }: Selection, shown: readonly Entry[]): Target[] {
  return shown
    .filter(({ row }) => keys.has(row.key))
    .map(({ row: { key } }) => (block === null ? { key } : { key, block }));
}

export function toKeyRanges(keys: ReadonlySet<number>): KeyRange[] {
  const ranges: KeyRange[] = [];
  for (const key of Float64Array.from(keys).sort()) {
    const last = ranges.at(-1);
    if (last?.[1] === key - 1) last[1] = key;
    else ranges.push([key, key]);
  }
  return ranges;
}

export function fromKeyRanges(ranges: readonly KeyRange[], limit: number): Set<number> {
  const keys = new Set<number>();
  for (const [first, last] of ranges) {
    for (let key = first; key <= last && keys.size < limit; key++) keys.add(key);
  }
  return keys;
}
