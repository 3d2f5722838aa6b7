import type { Entry, RowStore } from './row-store';

/** Keeps the rows in which every word of the filter is found. A `0x` word also matches that very id. */
export function filterEntries(rows: RowStore, filter: string): readonly Entry[] {
  let matches = rows.entries;
  for (const word of filter.toLowerCase().match(/\S+/g) ?? []) {
    const id = hexadecimalValue(word);
    matches = matches.filter((entry) => entry.row.id === id || rows.searchText(entry).includes(word));
  }
  return matches;
}

/** Narrows an order of all the file's rows to some of them. */
export function keepOnly(order: readonly Entry[], wanted: readonly Entry[]): readonly Entry[] {
  if (wanted.length === order.length) return order;
  const isWanted = new Uint8Array(order.length);
  for (const { position } of wanted) isWanted[position] = 1;
  return order.filter(({ position }) => isWanted[position]);
}

function hexadecimalValue(word: string): number | undefined {
  return /^-?0x[\da-f]+$/.test(word) ? parseInt(word, 16) : undefined;
}
