import type { Contents, Resource } from '../format';

const indexes = new WeakMap<readonly Resource[], Map<string, Resource>>();

export function findResource<R extends Resource>(
  { resources }: Pick<Contents<R>, 'resources'>,
  type: string,
  id: number | null = 0,
): R | undefined {
  let index = indexes.get(resources);
  if (!index) {
    index = new Map(resources.toReversed().map((resource) => [`${resource.type} ${resource.id}`, resource]));
    indexes.set(resources, index);
  }
  return index.get(`${type} ${id}`) as R | undefined;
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

const typesOf = oncePerFile(({ resources }) => new Set(resources.map(({ type }) => type)));

export function hasType(contents: Contents, type: string): boolean {
  return typesOf(contents).has(type);
}
