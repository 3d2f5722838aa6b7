/** Sets several values, each by its label, as one edit. */
import type { Assigned, Assignment } from '../../formats/contract/editing';
import type { Container, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { composed } from '../../text/accents';
import { type EditableText, editableTextsOf } from '../resources/editable-text';
import { describeResource } from '../resources/naming';
import { holdersOfRole } from '../resources/roles';
import { sameResource } from '../saving/verification';
import { applyChanges, type Edited } from './apply-changes';
import { askFormat } from './content-edits';

const MOST_LABELS_NAMED = 12;

/** Without `picked`, the values are those of the file's version resource. */
export function setValues(
  container: Container,
  assignments: readonly Assignment[],
  picked?: Resource,
): Edited | Refusal {
  const assigned =
    askFormat(container, (editing) => editing.assign?.(assignments, picked, container)) ??
    assignByPreview(container, assignments, picked ?? holdersOfRole(container, 'version')[0]);
  if (assigned instanceof Refusal) return assigned;
  const changes = assigned.changes.filter(
    ({ before, after }) => !before || !after || !sameResource(before, after),
  );
  const edited = applyChanges(container, changes);
  if (edited instanceof Refusal) return edited;
  return { ...edited, cautions: [...edited.cautions, ...assigned.cautions], notes: assigned.notes };
}

function assignByPreview(
  container: Container,
  assignments: readonly Assignment[],
  before: Resource | undefined,
): Assigned | Refusal {
  if (!before)
    return new Refusal('The file has no version resource with values to set. Pick another resource.');
  const texts = editableTextsOf(container, before);
  let after = before;
  for (const { label, text } of assignments) {
    const found =
      texts.find((each) => each.label === label) ??
      texts.find((each) => each.label.toLowerCase() === label.toLowerCase());
    if (!found) return refuseLabel(describeResource(container, before), label, texts);
    const next = askFormat(container, (editing) =>
      editing.withText?.(after, found.editKey, composed(text, found.text), container),
    );
    if (!next || next instanceof Refusal)
      return new Refusal(`${label}: ${next?.reason ?? 'This text cannot be edited.'}`);
    after = next;
  }
  return { changes: [{ before, after }], notes: [], cautions: [] };
}

function refuseLabel(title: string, label: string, texts: readonly EditableText[]): Refusal {
  if (texts.length === 0)
    return new Refusal(`${title} has no value that can be set. It can only be replaced as a whole.`);
  const labels = texts.slice(0, MOST_LABELS_NAMED).map((each) => `“${each.label}”`);
  const more = texts.length > labels.length ? ', …' : '.';
  return new Refusal(`${title} has no value “${label}” that can be set. It has ${labels.join(', ')}${more}`);
}
