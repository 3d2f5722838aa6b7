import { damaged } from '../binary/format-error';
import type { Contents, Resource } from '../formats/format';

/** The hex view asks for one payload many times over. One entry also bounds the memory. */
let lastUnpacked: { resource: WeakRef<Resource>; payload: Uint8Array } | undefined;

/** The unpacked payload of a resource, or one block of it. */
export function payloadOf({ format }: Contents, resource: Resource, block?: number): Uint8Array {
  let payload = resource.stored;
  if (format.unpack) {
    payload = lastUnpacked?.resource.deref() === resource ? lastUnpacked.payload : format.unpack(resource);
    // A view of the file costs nothing to make again, and keeping it would keep the whole file.
    if (payload.buffer !== resource.stored.buffer)
      lastUnpacked = { resource: new WeakRef(resource), payload };
  }
  if (block === undefined) return payload;
  const extent = format.blocks?.(resource)?.[block];
  if (!extent) throw damaged(`it has no block ${block}`);
  return payload.subarray(extent.offset, extent.offset + extent.length);
}
