/** What comes before and after every edit, in the library and in the command. */
import type { Container } from '../formats/contract/format';
import { Refusal } from '../formats/contract/refusal';
import { describeSeveral, type Edited } from '../model/editing/apply-changes';
import { warningsBeforeEditing } from '../model/editing/consent';
import type { Opened } from '../model/opening/open-file';
import { refuseEditing } from '../model/saving/serialize';
import { ResfileError } from './error';

export interface Outcome {
  readonly container: Container;
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

export function checkEditable(opened: Opened, bytes: Uint8Array): void {
  const reason = refuseEditing(opened, bytes);
  if (reason) throw new ResfileError('read-only', reason);
}

/** `original` is the container as it was read. */
export function outcomeOf(original: Container, edited: Edited | Refusal): Outcome {
  if (edited instanceof Refusal) throw new ResfileError(edited.code ?? 'refused', edited.reason);
  const { container, cautions, notes = [], followed } = edited;
  return {
    container,
    warnings: [...(container === original ? [] : warningsBeforeEditing(original)), ...cautions],
    notes: followed.length > 0 ? [...notes, `Also updated ${describeSeveral(container, followed)}.`] : notes,
  };
}
