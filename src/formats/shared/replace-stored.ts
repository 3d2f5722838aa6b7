import { equalBytes } from '../../binary/bytes';
import type { Resource } from '../contract/format';

/** For a container that does not compress. It is the very resource, if the bytes are the ones it has. */
export function withStored<R extends Resource>(resource: R, stored: Uint8Array): R {
  return equalBytes(stored, resource.stored) ? resource : { ...resource, stored, size: stored.length };
}
