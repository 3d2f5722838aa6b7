import type { Contents, Resource } from '../contract/format';
import { resourcesOfType } from '../shared/resources-by-type';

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
