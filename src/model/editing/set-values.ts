/** Sets several values, each by its label, as one edit. */
import type { Assignment } from '../../formats/contract/editing';
import type { Container, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { labelFrom } from '../../previews/decoded';
import { composed } from '../../text/accents';
import { type EditableText, editableTextsOf, textsLabelled } from '../resources/editable-text';
import { describeResource } from '../resources/naming';
import { holdersOfRole } from '../resources/roles';
import { sameResource } from '../saving/verification';
import { applyChanges, type Edited } from './apply-changes';
import { applyTexts, askFormat } from './content-edits';

const MOST_LABELS_NAMED = 12;

/** Without `picked`, the values are those of the file's version resource. */
export function setValues(
  container: Container,
  assignments: readonly Assignment[],
  picked?: Resource,
): Edited | Refusal {
  const assigned = askFormat(container, (editing) => editing.assign?.(assignments, picked, container));
  if (!assigned)
    return assignByPreview(container, assignments, picked ?? holdersOfRole(container, 'version')[0]);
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
): Edited | Refusal {
  if (!before)
    return new Refusal('The file has no version resource with values to set. Pick another resource.');
  const texts = editableTextsOf(container, before);
  let after = before;
  for (const { label, text } of assignments) {
    const [found, ...others] = textsLabelled(texts, label);
    if (found?.byPlace && others.length > 0) return refuseAmbiguous(label, [found, ...others]);
    if (!found) return refuseLabel(describeResource(container, before), label, texts);
    const next = askFormat(container, (editing) =>
      editing.withText?.(after, found.editKey, composed(text, found.text), container),
    );
    if (!next || next instanceof Refusal)
      return new Refusal(`${label}: ${next?.reason ?? 'This text cannot be edited.'}`);
    after = next;
  }
  const edited = applyTexts(container, before, after);
  return edited instanceof Refusal ? edited : { ...edited, notes: [] };
}

function refuseAmbiguous(label: string, texts: readonly EditableText[]): Refusal {
  const choices = texts
    .slice(0, MOST_LABELS_NAMED)
    .map(({ byPlace, text }) => `${byPlace} (“${labelFrom(text ?? '')}”)`);
  const more = texts.length > choices.length ? ', …' : '.';
  return new Refusal(
    `“${label}” stands for ${texts.length} values. Give one by its row: ${choices.join(', ')}${more}`,
  );
}

function refuseLabel(title: string, label: string, texts: readonly EditableText[]): Refusal {
  if (texts.length === 0)
    return new Refusal(`${title} has no value that can be set. It can only be replaced as a whole.`);
  const labels = texts.slice(0, MOST_LABELS_NAMED).map((each) => `“${each.label}”`);
  const more = texts.length > labels.length ? ', …' : '.';
  return new Refusal(`${title} has no value “${label}” that can be set. It has ${labels.join(', ')}${more}`);
}
