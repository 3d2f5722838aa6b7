/** Keeps references pointing at what they pointed at. */
import type { Change } from '../../contract/editing';
import type { Contents } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { type Patch, patched, u16Patch } from '../editing/patches';
import { titleOf } from '../editing/titles';
import { identifierOf, type WindowsResource } from '../resource';
import type { ResourceInFile } from '../structures/payload-reader';
import { TYPE } from '../types';
import { dialogPatches } from './dialog-patches';
import { findLanguages } from './find-resource';
import { removalPatches } from './member-lists';
import { type Link, LINKED_TYPES, linksOf } from './mentions';
import { renamedNamesakes } from './namesakes';

/** What becomes of each changed resource. Nothing, for one that is deleted. */
type Outcomes = ReadonlyMap<WindowsResource | undefined, WindowsResource | undefined>;

export function follow(
  changes: readonly Change<WindowsResource>[],
  contents: Contents<WindowsResource>,
): WindowsResource[] | Refusal {
  if (!changes.some(({ before }) => before && LINKED_TYPES.has(before.type))) return [];
  const namesakes = renamedNamesakes(changes, contents);
  if (namesakes instanceof Refusal) return namesakes;
  const followed = new Map(namesakes.map((resource) => [resource.key, resource]));
  const outcomes = new Map(changes.map(({ before, after }) => [before, after]));
  const linked = contents.resources.filter(({ type }) => LINKED_TYPES.has(type));
  for (const resource of linked) {
    if (followed.has(resource.key)) outcomes.set(resource, followed.get(resource.key));
  }

  const isGone = goneTest(contents, changes);
  for (const resource of linked) {
    const current = outcomes.has(resource) ? outcomes.get(resource) : resource;
    if (!current) continue;
    const patches = patchesFor({ resource, contents }, outcomes, isGone);
    if (patches instanceof Refusal) return patches;
    if (patches.length > 0) followed.set(resource.key, patched(current, patches));
  }
  return [...followed.values()];
}

function patchesFor(
  source: ResourceInFile,
  outcomes: Outcomes,
  isGone: (link: Link) => boolean,
): Patch[] | Refusal {
  const links = linksOf(source);
  const moves = links.flatMap(({ field, target }) => {
    const after = target && outcomes.get(target);
    return field && after && identifierOf(after) !== identifierOf(target)
      ? [{ field, target, identifier: identifierOf(after) }]
      : [];
  });
  if (moves.length === 0 && !links.some(isGone)) return [];
  if (source.resource.type === TYPE.dialog) return dialogPatches(source, moves);
  if (source.resource.type === TYPE.toolbar) return [];

  const patches = removalPatches(source, links.map(isGone));
  for (const { field, target, identifier } of moves) {
    if (typeof identifier === 'string') {
      const member = titleOf({ ...source, resource: target });
      return new Refusal(`${member} cannot have a name, because ${titleOf(source)} lists it by its id.`);
    }
    patches.push(u16Patch(field.offset, identifier));
  }
  return patches;
}

/** Whether a link's target is deleted, and no other language of it, copy or newcomer stands in. */
function goneTest(
  contents: Contents<WindowsResource>,
  changes: readonly Change<WindowsResource>[],
): (link: Link) => boolean {
  const deleted = new Set(changes.flatMap(({ before, after }) => (after ? [] : before!)));
  const added = { ...contents, resources: changes.flatMap(({ before, after }) => (before ? [] : after!)) };
  const verdicts = new Map<readonly WindowsResource[], boolean>();
  return ({ type, identifier, target }) => {
    if (!target || !deleted.has(target) || findLanguages(added, type, identifier).length > 0) return false;
    const all = findLanguages(contents, type, identifier);
    if (!verdicts.has(all))
      verdicts.set(
        all,
        all.every((resource) => deleted.has(resource)),
      );
    return verdicts.get(all)!;
  };
}
