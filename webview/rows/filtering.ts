import { comparable } from '../../src/text/accents';
import { parseInteger } from '../../src/text/numbers';
import type { PayloadSearch } from './payload-search';
import type { Entry, RowStore } from './row-store';

/** Keeps the rows in which every word of the filter is found. A `0x` word also matches that very id. */
export function filterEntries(rows: RowStore, filter: string): readonly Entry[] {
  let matches = rows.entries;
  for (const word of comparable(filter).toLowerCase().match(/\S+/g) ?? []) {
    const id = hexadecimalValue(word);
    matches = matches.filter((entry) => entry.row.id === id || rows.searchText(entry).includes(word));
  }
  return matches;
}

/** Adds the rows whose payloads hold the text, in file order. */
export function withPayloadMatches(
  rows: RowStore,
  named: readonly Entry[],
  search: PayloadSearch,
): readonly Entry[] {
  if (named.length === rows.entries.length) return named;
  let next = 0;
  return rows.entries.filter((entry) => {
    const isNamed = entry === named[next];
    if (isNamed) next++;
    return isNamed || search.keeps(entry.row.key);
  });
}

/** Narrows an order of all the file's rows to some of them. */
export function keepOnly(order: readonly Entry[], wanted: readonly Entry[]): readonly Entry[] {
  if (wanted.length === order.length) return order;
  const isWanted = new Uint8Array(order.length);
  for (const { position } of wanted) isWanted[position] = 1;
  return order.filter(({ position }) => isWanted[position]);
}

function hexadecimalValue(word: string): number | undefined {
  return word.includes('0x') ? parseInteger(word) : undefined;
}
