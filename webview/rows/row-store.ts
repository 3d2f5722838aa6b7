import type { Labels, Row, RowColumns, TypeLabel, UpdateMessage } from '../../src/protocol/messages';
import { comparable } from '../../src/text/accents';
import {
  compareKeys,
  firstIndexWhere,
  naturalKey,
  type Sort,
  type SortColumn,
  type SortKey,
} from './sorting';

/** A row with what is cached about it. */
export interface Entry {
  readonly row: Row;
  /** Its place in the file. */
  position: number;
  searchText: string | undefined;
  nameKey: string | undefined;
}

/** Past this many changed rows, sorting afresh is quicker than patching each order. */
const MOST_PATCHED_ROWS = 200;

/** The file's rows, with a sorted order for each column that is kept up to date through edits. */
export class RowStore {
  private inFileOrder: Entry[];
  private readonly byKey = new Map<number, Entry>();
  private readonly types = new Map<string, TypeLabel>();
  private readonly typeKeys = new Map<string, string>();
  private readonly languages = new Map<number, string>();
  private readonly ascending = new Map<SortColumn, Entry[]>();

  constructor(rows: readonly Row[], labels: Labels) {
    this.addLabels(labels);
    this.inFileOrder = rows.map((row, position) => this.register(row, position));
  }

  get entries(): readonly Entry[] {
    return this.inFileOrder;
  }

  entry(key: number | null): Entry | undefined {
    return key === null ? undefined : this.byKey.get(key);
  }

  type(code: string): TypeLabel {
    return this.types.get(code) ?? { code };
  }

  language({ language }: Row): string {
    return language === undefined ? '' : (this.languages.get(language) ?? String(language));
  }

  update({ removedKeys, inserted, labels }: Omit<UpdateMessage, 'kind' | 'file'>): void {
    this.addLabels(labels);
    const removed = removedKeys.flatMap((key) => this.byKey.get(key) ?? []);
    if (removed.length + inserted.length > MOST_PATCHED_ROWS) this.ascending.clear();
    for (const order of this.ascending.values()) {
      for (const entry of removed) order.splice(order.indexOf(entry), 1);
    }
    for (const entry of removed) {
      this.byKey.delete(entry.row.key);
      entry.position = -1;
    }
    const added = inserted.map(({ row, index }) => this.register(row, index));
    const kept = this.inFileOrder.filter((entry) => entry.position >= 0);
    this.inFileOrder = insertAtPositions(kept, added);
    this.inFileOrder.forEach((entry, position) => (entry.position = position));
    for (const [column, order] of this.ascending) {
      const compare = this.comparator(column);
      for (const entry of added) {
        const index = firstIndexWhere(order, (other) => compare(other, entry) > 0);
        order.splice(index, 0, entry);
      }
    }
  }

  /** Empty cells come last in both directions. The result holds until the next update. */
  sorted({ column, descending }: Sort): readonly Entry[] {
    const order = this.ascending.get(column) ?? this.inFileOrder.slice().sort(this.comparator(column));
    this.ascending.set(column, order);
    if (!descending) return order;
    const firstEmpty = firstIndexWhere(order, (entry) => this.sortKey(entry, column) === null);
    return order.slice(0, firstEmpty).reverse().concat(order.slice(firstEmpty));
  }

  /** Lower-case text for the filter, a field to a line. */
  searchText(entry: Entry): string {
    if (entry.searchText === undefined) {
      const { row } = entry;
      const fields = [row.type, this.type(row.type).label, row.id, row.name, this.language(row)];
      entry.searchText = comparable(fields.join('\n')).toLowerCase();
    }
    return entry.searchText;
  }

  private register(row: Row, position: number): Entry {
    const entry = { row, position, searchText: undefined, nameKey: undefined };
    this.byKey.set(row.key, entry);
    return entry;
  }

  private addLabels({ types, languages }: Labels): void {
    for (const type of types) {
      this.types.set(type.code, type);
      this.typeKeys.set(type.code, `${naturalKey(type.label ?? type.code)}\0${type.code}`);
    }
    for (const { id, label } of languages) this.languages.set(id, label);
  }

  private comparator(column: SortColumn): (first: Entry, second: Entry) => number {
    return (first, second) =>
      compareKeys(this.sortKey(first, column), this.sortKey(second, column)) ||
      first.position - second.position;
  }

  private sortKey(entry: Entry, column: SortColumn): SortKey {
    const { row } = entry;
    switch (column) {
      case 'type':
        return this.typeKeys.get(row.type) ?? row.type;
      case 'name':
        return row.name === null ? null : (entry.nameKey ??= naturalKey(row.name));
      case 'language':
        return this.language(row) || null;
      case 'id':
      case 'size':
        return row[column];
    }
  }
}

/** As if each were spliced in turn, but in one pass while the positions ascend. */
function insertAtPositions(kept: readonly Entry[], added: readonly Entry[]): Entry[] {
  const result: Entry[] = [];
  let taken = 0;
  for (const entry of added) {
    while (result.length < entry.position && taken < kept.length) result.push(kept[taken++] as Entry);
    result.splice(entry.position, 0, entry);
  }
  return result.concat(kept.slice(taken));
}

export function rowsOf({ key, type, id, name, language, size, blocks }: RowColumns): Row[] {
  const at = <Value>(column: Value[], index: number): Value => column[column.length > 1 ? index : 0] as Value;
  return key.map((_, index) => ({
    key: at(key, index) as number,
    type: at(type, index) as string,
    id: at(id, index),
    name: at(name, index),
    language: at(language, index) ?? undefined,
    size: at(size, index) as number,
    blocks: at(blocks, index) ?? undefined,
  }));
}
