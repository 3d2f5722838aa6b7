import type { Row } from '../../src/protocol/messages';
import type { Entry } from '../rows/row-store';
import { firstIndexWhere } from '../rows/sorting';

export type TreeItem =
  | { kind: 'all'; count: number }
  | { kind: 'type'; code: string; count: number }
  | { kind: 'resource'; row: Row }
  | { kind: 'block'; row: Row; block: number };

export type TreeNode = TreeItem & {
  id: string;
  level: number;
  /** Its place among its siblings, from 1. */
  place: number;
  siblings: number;
  parentIndex?: number;
  /** Absent on a leaf. */
  expanded?: boolean;
};

export function groupByType(entries: readonly Entry[]): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const { row } of entries) {
    const group = groups.get(row.type);
    if (group) group.push(row);
    else groups.set(row.type, [row]);
  }
  return groups;
}

/** The open part of the tree as a flat list. It is kept as runs of siblings; nodes are made on demand. */
export class TreeLayout {
  length = 0;
  private readonly runs: { start: number; nodeAt: (offset: number) => TreeNode }[] = [];

  constructor(
    groups: ReadonlyMap<string, readonly Row[]>,
    private readonly expandedTypes: ReadonlySet<string>,
    private readonly expandedKeys: ReadonlySet<number>,
  ) {
    const siblings = groups.size + 1;
    let count = 0;
    for (const rows of groups.values()) count += rows.length;
    this.addRun(1, () => ({ kind: 'all', id: 'all', count, level: 1, place: 1, siblings }));
    [...groups].forEach(([code, rows], index) => {
      const expanded = this.expandedTypes.has(code);
      const position = { level: 1, place: index + 2, siblings };
      this.addRun(1, () => ({
        kind: 'type',
        id: `type:${code}`,
        code,
        count: rows.length,
        expanded,
        ...position,
      }));
      if (expanded) this.addResources(rows);
    });
  }

  nodeAt(index: number): TreeNode | undefined {
    const run = this.runs[firstIndexWhere(this.runs, ({ start }) => start > index) - 1];
    return index < this.length ? run?.nodeAt(index - run.start) : undefined;
  }

  private addRun(length: number, nodeAt: (offset: number) => TreeNode): void {
    this.runs.push({ start: this.length, nodeAt });
    this.length += length;
  }

  private addResources(rows: readonly Row[]): void {
    const parentIndex = this.length - 1;
    let runStart = 0;
    rows.forEach((row, index) => {
      const showsBlocks = Boolean(row.blocks) && this.expandedKeys.has(row.key);
      if (!showsBlocks && index < rows.length - 1) return;
      const first = runStart;
      runStart = index + 1;
      this.addRun(runStart - first, (offset) => this.resourceNode(rows, first + offset, parentIndex));
      if (showsBlocks) this.addBlocks(row);
    });
  }

  private resourceNode(rows: readonly Row[], index: number, parentIndex: number): TreeNode {
    const row = rows[index] as Row;
    const position = { level: 2, place: index + 1, siblings: rows.length, parentIndex };
    const expansion = row.blocks ? { expanded: this.expandedKeys.has(row.key) } : {};
    return { kind: 'resource', id: `resource:${row.key}`, row, ...position, ...expansion };
  }

  private addBlocks(row: Row): void {
    const position = { level: 3, siblings: row.blocks ?? 0, parentIndex: this.length - 1 };
    this.addRun(position.siblings, (block) => ({
      kind: 'block',
      id: `block:${row.key}:${block}`,
      row,
      block,
      place: block + 1,
      ...position,
    }));
  }
}
