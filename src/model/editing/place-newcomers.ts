/** Finds room in a file for resources that come from elsewhere. */
import type { Change } from '../../formats/contract/editing';
import type { Contents, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { uniqueKeyOf } from './apply-changes';
import type { FreeIdentities } from './free-identities';
import { sameIdGroups } from './same-id-groups';

/**
 * Moves newcomers out of the way, and follows the references among them. The leaders go first, since parts
 * may move with them. A leader keeps its id unless `mustMove`; any other newcomer takes an id that is free.
 */
export function placeNewcomers(
  newcomers: Contents,
  leaders: readonly Resource[],
  free: FreeIdentities,
  mustMove: (leader: Resource) => boolean,
): readonly Resource[] | Refusal {
  const placed = new Set<string>();
  const isRepeat = (resource: Resource): boolean =>
    placed.size === placed.add(uniqueKeyOf(newcomers, resource)).size;
  const clashing = sameIdGroups(newcomers, leaders).filter(
    (group) => group.filter((leader) => isRepeat(leader) || mustMove(leader)).length > 0,
  );
  const resources = move(newcomers, clashing, free);
  if (resources instanceof Refusal) return resources;

  placed.clear();
  const leaderKeys = new Set(leaders.map(({ key }) => key));
  for (const resource of resources) if (leaderKeys.has(resource.key)) isRepeat(resource);
  // A group finds a member of any language, so a part must not share even that much.
  const parts = resources.filter(
    (part) => !leaderKeys.has(part.key) && (isRepeat(part) || free.isTaken(part)),
  );
  const moved = { ...newcomers, resources };
  return move(moved, sameIdGroups(moved, parts), free);
}

function move(
  contents: Contents,
  groups: readonly Resource[][],
  free: FreeIdentities,
): readonly Resource[] | Refusal {
  const { format, resources } = contents;
  if (groups.length === 0) return resources;
  for (const resource of resources) free.reserve(resource);
  const changes: Required<Change>[] = [];
  for (const group of groups) {
    const renumbered = free.renumbered(group);
    if (renumbered instanceof Refusal) return renumbered;
    for (const [index, after] of renumbered.entries()) changes.push({ before: group[index]!, after });
  }
  const followed = format.editing?.follow?.(changes, contents) ?? [];
  if (followed instanceof Refusal) return followed;
  const byKey = new Map(
    [...changes.map(({ after }) => after), ...followed].map((resource) => [resource.key, resource]),
  );
  return resources.map((resource) => byKey.get(resource.key) ?? resource);
}
