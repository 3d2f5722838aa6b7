import type { Role } from '../../formats/contract/editing';
import type { Contents, Resource } from '../../formats/contract/format';
import { firstOfType, resourcesOfType } from '../../formats/shared/resources-by-type';

export const ROLES: readonly Role[] = ['version', 'icon'];

/** The file's version resource, or its icon, in each of its languages. */
export function holdersOfRole(contents: Contents, role: Role): Resource[] {
  const type = contents.format.editing?.roles?.[role];
  const first = type === undefined ? undefined : firstOfType(contents, type);
  return first
    ? resourcesOfType(contents, first.type).filter(({ id, name }) => id === first.id && name === first.name)
    : [];
}
