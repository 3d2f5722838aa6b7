/** The two versions of a VI, and whether their payloads differ. */
import { equalBytes } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { findResource, resourcesOfType } from '../../shared/resources-by-type';
import { plainPayload } from '../payloads/packing';
import { savedVersion } from '../payloads/saved-version';
import type { ViFile } from '../vi/vi-file';

/** Something of the old version, and the same thing of the new one. */
export type Pair<T> = readonly [before: T, after: T];
export type Versions = Pair<ViFile>;

export function mapPair<T, U>([before, after]: Pair<T>, make: (each: T, side: 0 | 1) => U): Pair<U> {
  return [make(before, 0), make(after, 1)];
}

export function payloadsOf(versions: Versions, type: string, id = 0): Pair<Uint8Array | undefined> {
  return mapPair(versions, ({ contents }) => findResource(contents, type, id)?.stored);
}

/** Whatever their ids, and however they are compressed. */
export function differIn(versions: Versions, ...types: string[]): boolean {
  return types.some((type) => {
    const [before, after] = mapPair(versions, ({ contents }) => resourcesOfType(contents, type));
    return (
      before.length !== after.length ||
      before.some(({ stored }, at) => !isSamePayload(stored, after[at]!.stored))
    );
  });
}

function isSamePayload(before: Uint8Array, after: Uint8Array): boolean {
  return (
    equalBytes(before, after) ||
    (unlessFaulty(() => equalBytes(plainPayload(before), plainPayload(after))) ?? false)
  );
}

export function majorVersions(versions: Versions): Pair<number> {
  return mapPair(versions, ({ contents }) => savedVersion(contents)?.major ?? 0);
}

/** Each LabVIEW version adds fields of its own, and drops some. */
export function isAcrossVersions(versions: Versions): boolean {
  const [before, after] = majorVersions(versions);
  return before !== after;
}
