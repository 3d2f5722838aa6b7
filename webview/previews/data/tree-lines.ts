import type { TreeNode } from '../../../src/protocol/messages';

/** Deeper branches start closed. */
const OPEN_LEVELS = 3;

export interface TreeLine {
  node: TreeNode;
  /** The places from the root down, which name a node across edits. */
  path: string;
  level: number;
  place: number;
  siblings: number;
  parentIndex?: number;
  /** Absent on a leaf. */
  expanded?: boolean;
}

/** The open part of a tree as a flat list. `toggled` holds the paths that are not as they started. */
export function treeLines(
  roots: readonly TreeNode[],
  toggled: ReadonlySet<string>,
  openLevels = OPEN_LEVELS,
): TreeLine[] {
  const lines: TreeLine[] = [];
  const add = (nodes: readonly TreeNode[], level: number, prefix: string, parentIndex?: number): void => {
    nodes.forEach((node, index) => {
      const path = `${prefix}/${index}`;
      const { children = [] } = node;
      const expanded = children.length > 0 ? level <= openLevels !== toggled.has(path) : undefined;
      lines.push({ node, path, level, place: index + 1, siblings: nodes.length, parentIndex, expanded });
      if (expanded) add(children, level + 1, path, lines.length - 1);
    });
  };
  add(roots, 1, '');
  return lines;
}

/** What to toggle so that a node shows, and which line it then is. `row` counts lines with every branch open. */
export function openedTo(
  roots: readonly TreeNode[],
  row: number,
  openLevels = OPEN_LEVELS,
): { toggled: Set<string>; index: number } | undefined {
  const all = treeLines(roots, new Set(), Infinity);
  const sought = all[row];
  if (!sought) return undefined;
  const closedAbove = all.filter(
    ({ path, level }) => level > openLevels && sought.path.startsWith(`${path}/`),
  );
  const toggled = new Set(closedAbove.map(({ path }) => path));
  return {
    toggled,
    index: treeLines(roots, toggled, openLevels).findIndex(({ path }) => path === sought.path),
  };
}
