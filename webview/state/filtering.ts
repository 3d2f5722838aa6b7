import type { Entry, RowStore } from './row-store';

/** Keeps the rows in which every word of the filter is found. A `0x` word also matches that very id. */
export function filterEntries(rows: RowStore, entries: readonly Entry[], filter: string): readonly Entry[] {
  let matches = entries;
  for (const word of filter.toLowerCase().match(/\S+/g) ?? []) {
    const id = hexadecimalValue(word);
    matches = matches.filter((entry) => entry.row.id === id || rows.searchText(entry).includes(word));
  }
  return matches;
}

function hexadecimalValue(word: string): number | undefined {
  return /^-?0x[\da-f]+$/.test(word) ? parseInt(word, 16) : undefined;
}
