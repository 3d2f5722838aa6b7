import type { Contents, Resource } from '../format';
import { resourcesOfType } from '../resources-by-type';

const indexes = new WeakMap<readonly Resource[], Map<number | null, Resource>>();

/** The first in the file wins. A type is indexed when it is first asked for. */
export function findResource<R extends Resource>(
  contents: Pick<Contents<R>, 'resources'>,
  type: string,
  id: number | null = 0,
): R | undefined {
  const ofType = resourcesOfType(contents, type);
  if (!indexes.has(ofType)) indexes.set(ofType, new Map(ofType.toReversed().map((each) => [each.id, each])));
  return indexes.get(ofType)!.get(id) as R | undefined;
}

/** Runs `work` once for a snapshot and its code page, however many resources ask. */
export function oncePerFile<T>(work: (contents: Contents) => T): (contents: Contents) => T {
  const results = new WeakMap<readonly Resource[], { codePage: string; result: T }>();
  return (contents) => {
    const { resources, codePage } = contents;
    let known = results.get(resources);
    if (known?.codePage !== codePage) {
      known = { codePage, result: work(contents) };
      results.set(resources, known);
    }
    return known.result;
  };
}

export function hasType(contents: Contents, type: string): boolean {
  return resourcesOfType(contents, type).length > 0;
}
