import type { Contents, Resource } from '../../formats/contract/format';
import { memoize } from '../../formats/shared/memo';

const indexOf = memoize(
  (resources: readonly Resource[]) => new Map(resources.map((resource) => [resource.key, resource])),
);

export function resourceWithKey({ resources }: Contents, key: number): Resource | undefined {
  // Keys are positions until something is moved.
  return resources[key]?.key === key ? resources[key] : indexOf(resources).get(key);
}
