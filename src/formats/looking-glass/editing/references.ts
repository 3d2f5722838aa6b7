/** The one id that a payload is known to hold: a video clip names the bitmaps that are its frames. */
import { unlessFaulty } from '../../../binary/format-error';
import type { Change, Reference } from '../../contract/editing';
import type { Contents } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { memoize } from '../../shared/memo';
import type { LookingGlassResource } from '../container/layout';
import { repack, unpack } from '../container/packing';
import { extentsOf, readerOf, resourceWithId } from '../payloads/block';
import { FRAMES_ID_FIELD } from '../payloads/clip';
import { TYPE } from '../types';

interface Mention {
  readonly id: number;
  /** In the unpacked resource. */
  readonly offset: number;
}

/** A script has some dozens of bytes. Merely listing a file must not unpack megabytes that claim to be one. */
const LARGEST_SCRIPT = 0x10000;

/** Spares unpacking every clip on each edit. */
const mentionsInClip = memoize((clip: LookingGlassResource) => unlessFaulty(() => readMentions(clip)) ?? []);

export function references(
  resource: LookingGlassResource,
  contents: Contents<LookingGlassResource>,
): Reference<LookingGlassResource>[] {
  return mentionsIn(resource).map(({ id }) => ({
    target: framesWithId(contents, id),
    sought: { type: TYPE.bitmap, id, name: null },
    isPart: true,
  }));
}

export function follow(
  changes: readonly Change<LookingGlassResource>[],
  contents: Contents<LookingGlassResource>,
): LookingGlassResource[] | Refusal {
  const newIds = new Map<number, number>();
  const changed = new Map<number, LookingGlassResource | undefined>();
  for (const { before, after } of changes) {
    if (!before) continue;
    changed.set(before.key, after);
    if (after && after.id !== before.id && framesWithId(contents, before.id)?.key === before.key)
      newIds.set(before.id, after.id);
  }

  const followed: LookingGlassResource[] = [];
  for (const original of newIds.size > 0 ? contents.resources : []) {
    const clip = changed.has(original.key) ? changed.get(original.key) : original;
    const stale = clip ? mentionsIn(clip).filter(({ id }) => newIds.has(id)) : [];
    if (!clip || stale.length === 0) continue;
    const payload = new Uint8Array(unpack(clip));
    const view = new DataView(payload.buffer);
    for (const { id, offset } of stale) view.setUint16(offset, newIds.get(id)!, true);
    const patched = repack(clip, payload);
    if (patched instanceof Refusal) return patched;
    followed.push(patched);
  }
  return followed;
}

function framesWithId(
  contents: Contents<LookingGlassResource>,
  id: number,
): LookingGlassResource | undefined {
  const resource = resourceWithId(contents, id);
  return resource?.type === TYPE.bitmap ? resource : undefined;
}

function mentionsIn(resource: LookingGlassResource): readonly Mention[] {
  if (resource.type !== TYPE.videoClip || resource.size > LARGEST_SCRIPT) return [];
  return mentionsInClip(resource);
}

function readMentions(clip: LookingGlassResource): Mention[] {
  const reader = readerOf(unpack(clip), 'the clip script');
  return extentsOf(clip)
    .filter(({ length }) => length >= FRAMES_ID_FIELD + 2)
    .map(({ offset }) => ({
      offset: offset + FRAMES_ID_FIELD,
      id: reader.seek(offset + FRAMES_ID_FIELD).u16(),
    }));
}
