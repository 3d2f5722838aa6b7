/** Stores the values that were read from a returned file, as one edit of one resource. */
import type { Container, Resource } from '../../../formats/contract/format';
import { Refusal } from '../../../formats/contract/refusal';
import { counted } from '../../../text/numbers';
import { describeResource } from '../../resources/naming';
import { sameResource } from '../../saving/verification';
import { applyChanges, type Edited } from '../apply-changes';
import { askFormat } from '../content-edits';
import { fittedText, isOnlyTrimmed } from './fitted-text';
import type { ReturnedFile } from './returned-file';

const MOST_LABELS_NAMED = 5;

export interface ReturnedValue {
  readonly line: number;
  /** As `resfile set` takes it. */
  readonly label: string;
  readonly text: string;
  /** Absent if the resource has no such value yet. */
  readonly old?: { readonly text: string; readonly editKey?: string };
}

export interface ReturnedValues {
  readonly values: readonly ReturnedValue[];
  /** The labels of the values that the file leaves out. */
  readonly missing: readonly string[];
  readonly cautions: readonly string[];
}

export function storeValues(
  container: Container,
  before: Resource,
  file: ReturnedFile,
  { values, missing, cautions }: ReturnedValues,
): Edited | Refusal {
  const notes: string[] = [];
  const added: string[] = [];
  const trimmed: number[] = [];
  let after = before;
  // What is added comes last, since it may move the edit keys of the rest.
  for (const value of values.toSorted((a, b) => Number(!a.old) - Number(!b.old))) {
    const { line, label, old } = value;
    const text = fittedText(value.text, old?.text ?? '');
    if (text === (old?.text ?? '')) continue;
    if (old && isOnlyTrimmed(value.text, old.text)) {
      trimmed.push(line);
      continue;
    }
    const next = withValue(container, after, { ...value, text });
    if (next instanceof Refusal) return file.refuse(line, next.reason);
    if (!old) added.push(label);
    after = next;
  }
  if (added.length > 0) notes.push(`Added ${listed(added)}.`);
  if (trimmed.length > 0) {
    const others = trimmed.length > 1 ? `, here and on ${counted(trimmed.length - 1, 'other line')}` : '';
    notes.push(file.at(trimmed[0]!, `Only spaces at the end were gone${others}, so they were kept.`));
  }
  if (missing.length > 0) notes.push(`Kept ${listed(missing)}, which “${file.name}” leaves out.`);

  const edited = applyChanges(container, sameResource(before, after) ? [] : [{ before, after }]);
  return edited instanceof Refusal
    ? edited
    : { ...edited, cautions: [...edited.cautions, ...cautions], notes };
}

function withValue(
  container: Container,
  resource: Resource,
  { label, text, old }: ReturnedValue,
): Resource | Refusal {
  if (text.includes('\uFFFD'))
    return new Refusal('Each “\uFFFD” stands for a character that was lost. Replace it or remove it.');
  if (old) {
    const { editKey } = old;
    const next =
      editKey === undefined
        ? undefined
        : askFormat(container, (editing) => editing.withText?.(resource, editKey, text, container));
    return next ?? new Refusal(`“${label}” cannot be changed. It was “${old.text}”.`);
  }
  const alone = { ...container, resources: [resource] };
  const assigned = askFormat(container, (editing) => editing.assign?.([{ label, text }], resource, alone));
  if (assigned instanceof Refusal) return assigned;
  const own = assigned?.changes.find(({ before }) => before?.key === resource.key)?.after;
  return own ?? new Refusal(`${describeResource(container, resource)} has no place for “${label}”.`);
}

function listed(labels: readonly string[]): string {
  const named = labels.slice(0, MOST_LABELS_NAMED).map((label) => `“${label}”`);
  return named.join(', ') + (labels.length > named.length ? ` and ${labels.length - named.length} more` : '');
}
