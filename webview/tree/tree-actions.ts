import type { EditorStore } from '../app/editor-store';
import { selectAll, type SelectMode } from '../rows/selection';
import type { TreeNode } from './tree-layout';

/** A type narrows the table; a resource or block is selected, and the table follows it. */
export function chooseNode(store: EditorStore, node: TreeNode, mode: SelectMode): void {
  if (mode === 'focus') return;
  if (node.kind === 'all' || node.kind === 'type') {
    return store.query({ scope: node.kind === 'type' ? node.code : null });
  }
  const { scope } = store.arrangement;
  if (scope !== null && scope !== node.row.type)
    store.query({ scope: mode === 'only' ? node.row.type : null });
  if (node.kind === 'block') store.selectBlock(node.row.key, node.block);
  else store.select(node.row.key, mode);
}

/** Makes the selection what a context menu on this node stands for: a type means its resources. */
export function selectForMenu(store: EditorStore, node: TreeNode): void {
  const isGroup = node.kind === 'all' || node.kind === 'type';
  if (isGroup || !isChosen(store, node) || store.selection.block !== null) chooseNode(store, node, 'only');
  if (isGroup) store.setSelection(selectAll(store.selection, store.shown));
}

export function toggleNode(store: EditorStore, node: TreeNode): void {
  const { expandedTypes, expandedKeys } = store.arrangement;
  if (node.expanded === undefined) return;
  if (node.kind === 'type') store.arrange({ expandedTypes: toggled(expandedTypes, node.code) });
  if (node.kind === 'resource') store.arrange({ expandedKeys: toggled(expandedKeys, node.row.key) });
}

export function isChosen({ arrangement, selection }: EditorStore, node: TreeNode): boolean {
  if (node.kind === 'all') return arrangement.scope === null;
  if (node.kind === 'type') return arrangement.scope === node.code;
  if (!selection.keys.has(node.row.key)) return false;
  return node.kind === 'block' ? selection.block === node.block : selection.block === null || !node.expanded;
}

function toggled<Item>(items: Item[], item: Item): Item[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
}
