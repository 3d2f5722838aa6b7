/** A dialog and its data, and a toolbar and its bitmap, find each other by having one id or name. */
import type { Change } from '../../contract/editing';
import type { Contents } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { titleOf } from '../editing/titles';
import { identifierOf, type WindowsResource } from '../resource';
import { linksOf, NAMESAKE_TYPES } from './mentions';

const BOUND_TYPES = new Set([...NAMESAKE_TYPES].flat(2));

/** The namesakes of the changed resources, under their new id or name. One that two languages share takes both along. */
export function renamedNamesakes(
  changes: readonly Change<WindowsResource>[],
  contents: Contents<WindowsResource>,
): WindowsResource[] | Refusal {
  const pending = changes.flatMap(({ before, after }) =>
    before && after && BOUND_TYPES.has(before.type) && identifierOf(before) !== identifierOf(after)
      ? [{ before, after }]
      : [],
  );
  if (pending.length === 0) return [];
  const bonds = bondsIn(contents);
  const outcomes = new Map(changes.map(({ before, after }) => [before, after]));
  const renamed: WindowsResource[] = [];
  for (const { before, after } of pending) {
    for (const namesake of bonds.get(before) ?? []) {
      const current = outcomes.has(namesake) ? outcomes.get(namesake) : namesake;
      if (!current || identifierOf(current) === identifierOf(after)) continue;
      if (identifierOf(current) !== identifierOf(namesake)) {
        const [one, other] = [before, namesake].map((resource) => titleOf({ resource, contents }));
        return new Refusal(`${one} and ${other} belong together, so they need the same id or name.`);
      }
      const follower = { ...current, id: after.id, name: after.name };
      outcomes.set(namesake, follower);
      renamed.push(follower);
      pending.push({ before: namesake, after: follower });
    }
  }
  return renamed;
}

/** In both directions. */
function bondsIn(contents: Contents<WindowsResource>): Map<WindowsResource, WindowsResource[]> {
  const bonds = new Map<WindowsResource, WindowsResource[]>();
  const bind = (from: WindowsResource, to: WindowsResource): void => {
    if (!bonds.get(from)?.push(to)) bonds.set(from, [to]);
  };
  for (const resource of contents.resources.filter(({ type }) => NAMESAKE_TYPES.has(type))) {
    for (const { target, field } of linksOf({ resource, contents })) {
      if (!target || field) continue;
      bind(resource, target);
      bind(target, resource);
    }
  }
  return bonds;
}
