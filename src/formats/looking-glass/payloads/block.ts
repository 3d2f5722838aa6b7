import { ByteReader } from '../../../binary/byte-reader';
import { damaged } from '../../../binary/format-error';
import type { Extent } from '../../../binary/heap';
import type { Contents, DecodeContext } from '../../contract/format';
import { memoize } from '../../shared/memo';
import type { LookingGlassResource } from '../container/layout';
import { blocksOf, unpack } from '../container/packing';

export type Context = DecodeContext<LookingGlassResource>;

/** One block of a compound, or all of a flat resource. */
export interface Block {
  readonly resource: LookingGlassResource;
  readonly index: number;
  readonly bytes: Uint8Array;
  /** The unpacked resource, block table included. */
  readonly whole: Uint8Array;
}

/** A flat resource has one extent. */
export function extentsOf(resource: LookingGlassResource): readonly Extent[] {
  return blocksOf(resource) ?? [{ offset: 0, length: resource.size }];
}

export function blockAt(resource: LookingGlassResource, index: number): Block {
  const extent = extentsOf(resource)[index];
  if (!extent) throw damaged(`it has no block ${index}`);
  const whole = unpack(resource);
  return { resource, index, whole, bytes: whole.subarray(extent.offset, extent.offset + extent.length) };
}

export function readerOf(bytes: Uint8Array, subject: string): ByteReader {
  return new ByteReader(bytes, 'little').begin(subject);
}

/** A signed number with 16 bits of fraction. */
export function readFixed(reader: ByteReader): number {
  return reader.i32() / 0x10000;
}

const indexById = memoize(
  (resources: readonly LookingGlassResource[]) =>
    new Map(resources.map((resource) => [resource.id, resource])),
);

/** Of several with one id the last counts, as in the game. */
export function resourceWithId(
  { resources }: Contents<LookingGlassResource>,
  id: number,
): LookingGlassResource | undefined {
  return indexById(resources).get(id);
}
