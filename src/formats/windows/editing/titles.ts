import { shownIdentifier } from '../payloads/lookup';
import type { Source } from '../payloads/payload-reader';
import { typeName } from '../types';

/** `Icon group MAINICON`, for a resource of a known type. */
export function titleOf(source: Source): string {
  return `${typeName(source.resource.type) ?? 'Resource'} ${shownIdentifier(source)}`;
}
