/** Edits of what a resource holds, and deletion. */
import { equalBytes } from '../../binary/bytes';
import { attempt, FormatError, unlessFaulty } from '../../binary/format-error';
import type { Editing } from '../../formats/contract/editing';
import type { Container, Contents, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { composed } from '../../text/accents';
import { editableTextOf } from '../resources/editable-text';
import { payloadOf } from '../resources/payload';
import { applyChanges, type Edited, type EditOptions, unedited, withOnlySubject } from './apply-changes';

export function deleteResources(
  container: Container,
  resources: readonly Resource[],
  options?: EditOptions,
): Edited | Refusal {
  return applyChanges(
    container,
    resources.map((before) => ({ before })),
    options,
  );
}

/** Stores any bytes. What a user brings goes through `replaceFromFile`, which converts and checks it first. */
export function replacePayload(
  container: Container,
  resource: Resource,
  payload: Uint8Array,
  block?: number,
): Edited | Refusal {
  const current = unlessFaulty(() => payloadOf(container, resource, block));
  if (current && equalBytes(current, payload)) return unedited(container);
  return replaceWith(container, resource, (editing) =>
    editing.withPayload(resource, payload, container, block),
  );
}

export function replaceText(
  container: Container,
  resource: Resource,
  editKey: string,
  typed: string,
): Edited | Refusal {
  const text =
    composed(typed) === typed ? typed : composed(typed, editableTextOf(container, resource, editKey));
  const after = askFormat(
    container,
    (editing) =>
      editing.withText?.(resource, editKey, text, container) ?? new Refusal('This text cannot be edited.'),
  );
  return after instanceof Refusal ? after : applyTexts(container, resource, after);
}

/** Puts in a resource whose texts were edited, with all that must follow them. */
export function applyTexts(container: Container, before: Resource, after: Resource): Edited | Refusal {
  if (hasSamePayload(before, after)) return unedited(container);
  const following = askFormat(container, (editing) => editing.followText?.(before, after, container));
  if (following instanceof Refusal) return following;
  const edited = applyChanges(container, [{ before, after }, ...(following?.changes ?? [])]);
  if (edited instanceof Refusal) return edited;
  return {
    ...withOnlySubject(edited, before),
    cautions: [...edited.cautions, ...new Set(following?.cautions)],
  };
}

/** Runs one of the format's own edits. A payload that turns out to be faulty is a reason to refuse. */
export function askFormat<T>({ format }: Contents, ask: (editing: Editing) => T | Refusal): T | Refusal {
  const { editing } = format;
  if (!editing) return new Refusal(`Only ids and names can be edited in a ${format.name} file.`);
  const answer = attempt(() => ask(editing));
  return answer instanceof FormatError
    ? new Refusal(`That cannot be done, because ${answer.message}.`)
    : answer;
}

function replaceWith(
  container: Container,
  before: Resource,
  change: (editing: Editing) => Resource | Refusal,
): Edited | Refusal {
  const after = askFormat(container, change);
  if (after instanceof Refusal) return after;
  return applyChanges(container, hasSamePayload(before, after) ? [] : [{ before, after }]);
}

function hasSamePayload(before: Resource, after: Resource): boolean {
  return after.size === before.size && equalBytes(after.stored, before.stored);
}
