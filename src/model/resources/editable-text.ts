import type { Contents, Resource } from '../../formats/contract/format';
import type { TreeNode } from '../../previews/preview';
import { decodeResource } from './decoding';

/** The text that a resource's preview offers for editing under this key. */
export function editableTextOf(contents: Contents, resource: Resource, editKey: string): string | undefined {
  const { preview } = decodeResource({ contents }, resource);
  if (preview.kind === 'tree') return findNode(preview.nodes, editKey)?.value;
  if (preview.kind === 'text') return preview.editKey === editKey ? preview.text : undefined;
  for (const cell of preview.kind === 'table' ? preview.rows.flat() : [])
    if (typeof cell !== 'string' && 'editKey' in cell && cell.editKey === editKey) return cell.text;
  return undefined;
}

function findNode(nodes: readonly TreeNode[], editKey: string): TreeNode | undefined {
  for (const node of nodes) {
    const found = node.editKey === editKey ? node : findNode(node.children ?? [], editKey);
    if (found) return found;
  }
  return undefined;
}
