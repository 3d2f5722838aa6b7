import { shownIdentifier } from '../references/find-resource';
import type { ResourceInFile } from '../structures/payload-reader';
import { typeName } from '../types';

/** `Icon group MAINICON`, for a resource of a known type. */
export function titleOf(source: ResourceInFile): string {
  return `${typeName(source.resource.type) ?? 'Resource'} ${shownIdentifier(source)}`;
}
