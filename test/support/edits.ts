import assert from 'node:assert/strict';
import type { Contents, Resource } from '../../src/formats/contract/format';
import { Refusal } from '../../src/formats/contract/refusal';
import type { Edited } from '../../src/model/editing/apply-changes';
import { decodeResource } from '../../src/model/resources/decoding';
import { serializeVerified } from '../../src/model/saving/serialize';
import type { TreeNode } from '../../src/previews/preview';

export function accepted(result: Edited | Refusal) {
  if (result instanceof Refusal) assert.fail(result.reason);
  return result;
}

export function saved(result: Edited | Refusal) {
  return serializeVerified(accepted(result).container);
}

export function reasonOf(result: unknown) {
  assert.ok(result instanceof Refusal, 'the edit was accepted');
  return result.reason;
}

/** What a preview offers for editing; of a table, column by column. */
export function editableTexts(contents: Contents, resource: Resource, block?: number) {
  const whole = decodeResource({ contents }, resource, block).preview;
  const preview = ('list' in whole && whole.list) || whole;
  if (preview.kind === 'tree') return editableNodes(preview.nodes);
  const cells =
    preview.kind === 'table'
      ? preview.columns.flatMap((_, column) => preview.rows.map((row) => row[column] ?? ''))
      : [preview];
  return cells.flatMap((cell) =>
    typeof cell !== 'string' && 'editKey' in cell && cell.editKey !== undefined
      ? { editKey: cell.editKey, text: cell.text }
      : [],
  );
}

function editableNodes(nodes: readonly TreeNode[]): { editKey: string; text: string }[] {
  return nodes.flatMap(({ editKey, value = '', children = [] }) => [
    ...(editKey === undefined ? [] : [{ editKey, text: value }]),
    ...editableNodes(children),
  ]);
}
