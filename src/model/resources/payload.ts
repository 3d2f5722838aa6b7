import { damaged } from '../../binary/format-error';
import type { Contents, Resource } from '../../formats/contract/format';

/** The unpacked payload of a resource, or one block of it. */
export function payloadOf({ format }: Contents, resource: Resource, block?: number): Uint8Array {
  const payload = format.unpack?.(resource) ?? resource.stored;
  if (block === undefined) return payload;
  const extent = format.blocks?.(resource)?.[block];
  if (!extent) throw damaged(`it has no block ${block}`);
  return payload.subarray(extent.offset, extent.offset + extent.length);
}
