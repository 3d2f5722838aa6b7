import assert from 'node:assert/strict';
import type { Contents, Resource } from '../../src/formats/format';
import { Refusal } from '../../src/formats/refusal';
import { decodeResource } from '../../src/model/decoding';
import type { Edited } from '../../src/model/edit-result';
import { serializeVerified } from '../../src/model/serialize';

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

/** What a text or table preview offers for editing, column by column. */
export function editableTexts(contents: Contents, resource: Resource, block?: number) {
  const { preview } = decodeResource({ contents }, resource, block);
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
