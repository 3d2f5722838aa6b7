import type { Resource } from '../../formats/contract/format';
import { sameResource } from '../saving/verification';
import { listDelta, type SharedList } from './shared-list';

/** The resources of `current` that `saved` does not hold. The two may come from different reads, so keys are no guide. */
export function changedKeys(saved: SharedList, current: SharedList): number[] {
  const { removed, inserted } = listDelta(saved, current);
  const identityOf = ({ type, id, name, language }: Resource): string =>
    `${type}/${id ?? ''}/${language ?? ''}/${name ?? ''}`;
  const savedByIdentity = new Map(removed.map((resource) => [identityOf(resource), resource]));
  return inserted.flatMap(({ resource }) => {
    const counterpart = savedByIdentity.get(identityOf(resource));
    return counterpart && sameResource(counterpart, resource) ? [] : [resource.key];
  });
}
