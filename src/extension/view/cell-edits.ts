/** Turns what was typed into an edit, and an edit into what the cell says about it. */
import type { Container } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { describeSeveral, type Edited } from '../../model/editing/apply-changes';
import { SIGNATURE_KEPT } from '../../model/editing/consent';
import { replaceText } from '../../model/editing/content-edits';
import { changeIdentities } from '../../model/editing/identity-edit';
import type { CellEdit, EditVerdict, TextEdit } from '../../protocol/messages';
import { parseInteger } from '../../text/numbers';
import type { Edit } from '../documents/document';

export function editCell(
  container: Container,
  { key, field, text, alone }: CellEdit,
): (Edit & Edited) | Refusal {
  const id = field === 'id' ? parseInteger(text) : undefined;
  if (field === 'id' && id === undefined) return new Refusal('Type a whole number, in decimal or as 0x hex.');
  const edited = changeIdentities(container, new Map([[key, field === 'id' ? { id } : { name: text }]]), {
    alone,
  });
  return labelled(field === 'id' ? 'Change Id' : 'Rename', edited);
}

export function editText(container: Container, { key, editKey, text }: TextEdit): (Edit & Edited) | Refusal {
  const resource = container.resources.find((candidate) => candidate.key === key);
  if (!resource) return new Refusal('This resource is no longer in the file.');
  return labelled('Edit Text', replaceText(container, resource, editKey, text));
}

export function labelled(label: string, edited: Edited | Refusal): (Edit & Edited) | Refusal {
  return edited instanceof Refusal ? edited : { ...edited, label };
}

export function verdictOf(result: Edited | Refusal): EditVerdict {
  // A refusal would keep the field open, to ask again as soon as it is left.
  if (result === SIGNATURE_KEPT) return {};
  if (result instanceof Refusal) return { refusal: result.reason };
  const { container, followed, cautions } = result;
  return {
    cautions: [...cautions],
    follows: followed.length > 0 ? describeSeveral(container, followed) : undefined,
  };
}
