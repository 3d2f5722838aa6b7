import { equalBytes, stringToBytes } from '../../../binary/bytes';
import type { LabviewResource } from '../layout';

/** The very resource, if the bytes are the ones it has. */
export function withStored(resource: LabviewResource, stored: Uint8Array): LabviewResource {
  return equalBytes(stored, resource.stored) ? resource : { ...resource, stored, size: stored.length };
}

/** A name in stored form, after its length byte. */
export function pascalName(name: string | null): Uint8Array {
  return stringToBytes(String.fromCharCode(name?.length ?? 0) + (name ?? ''));
}
