import type { Resource } from '../../formats/contract/format';

/** A list of resources in chunks that it shares with its predecessors, so that an undo step costs little. */
export type SharedList = readonly (readonly Resource[])[];

/** Keys, not positions, start the chunks, so an insertion or a move disturbs only the chunks that it touches. */
const KEYS_PER_CHUNK = 256;

export function shareList(resources: readonly Resource[], previous: SharedList = []): SharedList {
  const known = new Map(previous.map((chunk) => [chunk[0], chunk]));
  const chunks: (readonly Resource[])[] = [];
  let start = 0;
  for (let end = 1; end <= resources.length; end++) {
    if (end < resources.length && resources[end]!.key % KEYS_PER_CHUNK !== 0) continue;
    const old = known.get(resources[start]);
    const isSame =
      old?.length === end - start && old.every((resource, index) => resource === resources[start + index]);
    chunks.push(isSame ? old : resources.slice(start, end));
    start = end;
  }
  return chunks;
}

export function flattenList(list: SharedList): Resource[] {
  return ([] as Resource[]).concat(...list);
}

export interface ListDelta {
  readonly removed: readonly Resource[];
  /** With their indexes in the new list, ascending. */
  readonly inserted: readonly { readonly index: number; readonly resource: Resource }[];
}

/** An edited resource is a new object, and so is both removed and inserted. Shared chunks are never looked into. */
export function listDelta(before: SharedList, after: SharedList): ListDelta {
  const chunksBefore = new Set(before);
  const chunksAfter = new Set(after);
  const removed = new Set(flattenList(before.filter((chunk) => !chunksAfter.has(chunk))));
  const inserted: ListDelta['inserted'][number][] = [];
  let start = 0;
  for (const chunk of after) {
    if (!chunksBefore.has(chunk)) {
      for (const [offset, resource] of chunk.entries()) {
        if (!removed.delete(resource)) inserted.push({ index: start + offset, resource });
      }
    }
    start += chunk.length;
  }
  return { removed: [...removed], inserted };
}
