import type { Contents } from '../contract/format';
import { resourcesOfType } from '../shared/resources-by-type';

export function hasType(contents: Contents, type: string): boolean {
  return resourcesOfType(contents, type).length > 0;
}
