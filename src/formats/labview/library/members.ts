/** A library's member is one resource that holds the file, and the others with its id, which repeat parts of the file. */
import type { Contents, Resource, ResourceType } from '../../contract/format';
import { groupBy } from '../../shared/group-by';
import { memoizePerFile } from '../../shared/memo';
import { findResource } from '../../shared/resources-by-type';

const MEMBER_TYPES: readonly ResourceType[] = ['UCRF', 'CPRF', 'ZCRF'];
/** They belong to the library, though their ids may be those of members. */
const LIBRARY_TYPES: readonly ResourceType[] = ['ADir', 'PALM', 'STR '];

export const VI_PALETTE = -1;
export const CONTROL_PALETTE = -2;
/** The directory's and the palettes'. */
export const RESERVED_IDS: readonly (number | null)[] = [0, VI_PALETTE, CONTROL_PALETTE];

export interface Member<R extends Resource> {
  readonly file: R;
  readonly siblings: readonly R[];
}

export function isMemberFile({ type }: Pick<Resource, 'type'>): boolean {
  return MEMBER_TYPES.includes(type);
}

export function mayBeSibling(resource: Resource): boolean {
  return (
    !isMemberFile(resource) && !LIBRARY_TYPES.includes(resource.type) && !RESERVED_IDS.includes(resource.id)
  );
}

export function isLibrary(contents: Contents): boolean {
  return findResource(contents, 'ADir') !== undefined;
}

const membersById = memoizePerFile(({ resources }) => {
  const files = resources.filter(isMemberFile);
  const siblings = groupBy(files.length > 0 ? resources.filter(mayBeSibling) : [], ({ id }) => id);
  return new Map(
    files.toReversed().map((file) => [file.id, { file, siblings: siblings.get(file.id) ?? [] }]),
  );
});

export function memberAt<R extends Resource>(
  contents: Contents<R>,
  id: number | null,
): Member<R> | undefined {
  return membersById(contents).get(id) as Member<R> | undefined;
}

/** The member that a resource is the file or a sibling of. */
export function memberOf<R extends Resource>(contents: Contents<R>, resource: R): Member<R> | undefined {
  return isMemberFile(resource) || mayBeSibling(resource) ? memberAt(contents, resource.id) : undefined;
}
