/** Puts an edited file back into the container that it was opened from. */
import type { Container, Contents, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import type { Edited } from './apply-changes';
import { replaceFromFile } from './file-edits';

/** Why this member is read-only even where its container is not. */
export function refuseMemberEditing(contents: Contents, member: Resource): string | undefined {
  return contents.format.members?.canStore?.(member, contents)
    ? undefined
    : 'This file is read-only, since what holds it could not be kept working if it changed.';
}

export function storeMember(container: Container, key: number, bytes: Uint8Array): Edited | Refusal {
  const member = container.resources.find((resource) => resource.key === key);
  if (!member) return new Refusal('The member is gone.');
  const reason = refuseMemberEditing(container, member);
  if (reason) return new Refusal(reason);
  const name = container.format.members?.nameOf(member, container) ?? '';
  return replaceFromFile(container, member, { name, bytes }, { as: 'payload' });
}
