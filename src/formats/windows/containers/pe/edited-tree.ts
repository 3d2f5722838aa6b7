/** The tree that a list of resources needs, with the stored table, row or entry that each node takes over. */
import { groupBy } from '../../../shared/group-by';
import { identifierOf, type NameOrOrdinal, type WindowsResource } from '../../resource';
import type { StoredTree } from './read-pe';
import { compareKeys, LANGUAGE_LEVEL, type Leaf, type Row, type Table } from './resource-tree';

export interface EditedTable {
  readonly stored: Table | undefined;
  readonly rows: readonly EditedRow[];
}

export interface EditedRow {
  readonly key: NameOrOrdinal;
  readonly stored: Row | undefined;
  readonly target: EditedTable | EditedLeaf;
}

export interface EditedLeaf {
  readonly stored: Leaf | undefined;
  readonly resource: WindowsResource;
}

/** A file that came unsorted stays so until a row is added, removed or given another key. */
export function inTreeOrder(
  edited: readonly WindowsResource[],
  before: readonly WindowsResource[],
): readonly WindowsResource[] {
  const keepsRows =
    edited.length === before.length &&
    edited.every((each, index) => comparePaths(each, before[index]!) === 0);
  return keepsRows ? edited : edited.toSorted(comparePaths);
}

export function hasStoredRows(resources: readonly WindowsResource[], leaves: readonly Leaf[]): boolean {
  return (
    resources.length === leaves.length &&
    resources.every((resource, index) => {
      const { type, identifier, language } = leaves[index]!;
      const hasPath = resource.type === type && identifierOf(resource) === identifier;
      return resource.key === index && hasPath && resource.language === language;
    })
  );
}

export function editedTree(resources: readonly WindowsResource[], { root, leaves }: StoredTree): EditedTable {
  if (hasStoredRows(resources, leaves)) return asStored(root, resources.values());

  const formerRows = new Map<Row['target'], Row>();
  for (const row of root.rows.flatMap(rowsBelow))
    for (const { target } of rowsBelow(row)) formerRows.set(target, row);

  function tableOf(
    members: readonly WindowsResource[],
    stored: Table | undefined,
    level: number,
  ): EditedTable {
    if (level === LANGUAGE_LEVEL) {
      const rows = members.map((resource) => ({
        key: keyAt(resource, level),
        stored: undefined,
        target: { stored: leaves[resource.key], resource },
      }));
      return { stored, rows };
    }
    const groups = groupBy(members, (resource) => keyAt(resource, level));
    const storedRows = new Map(stored?.rows.map((row) => [row.key, row]));
    const vacated = new Set(stored?.rows.filter(({ key }) => !groups.has(key)));
    const rows = [...groups].map(([key, group]): EditedRow => {
      // A resource with a new id or name takes its table of languages along.
      const leaf = leaves[group[0]!.key];
      const former = leaf && formerRows.get(leaf);
      const row = storedRows.get(key) ?? (former && vacated.delete(former) ? former : undefined);
      return { key, stored: row, target: tableOf(group, row?.target as Table | undefined, level + 1) };
    });
    // A table that came empty is nothing that the user has deleted.
    for (const row of vacated) {
      if (!holdsLeaf(row))
        rows.push({ key: row.key, stored: row, target: asStored(row.target as Table, [].values()) });
    }
    return { stored, rows: rows.sort((left, right) => compareKeys(left.key, right.key)) };
  }
  return tableOf(resources, root, 0);
}

function asStored(table: Table, resources: Iterator<WindowsResource, undefined>): EditedTable {
  const rows = table.rows.map((row) => {
    const { key, target } = row;
    const edited =
      'rows' in target ? asStored(target, resources) : { stored: target, resource: resources.next().value! };
    return { key, stored: row, target: edited };
  });
  return { stored: table, rows };
}

function rowsBelow({ target }: Row): readonly Row[] {
  return 'rows' in target ? target.rows : [];
}

function holdsLeaf({ target }: Row): boolean {
  return !('rows' in target) || target.rows.some(holdsLeaf);
}

function keyAt(resource: WindowsResource, level: number): NameOrOrdinal {
  return level === 0 ? resource.type : level === 1 ? identifierOf(resource) : (resource.language ?? 0);
}

function comparePaths(left: WindowsResource, right: WindowsResource): number {
  const at = (level: number): number => compareKeys(keyAt(left, level), keyAt(right, level));
  return at(0) || at(1) || at(LANGUAGE_LEVEL);
}
