/** Rules out controls and constants by their bytes, which is far quicker than going through their parts. */
import type { TextQuery } from '../../../text/search/text-query';
import { findResource } from '../../shared/resources-by-type';
import { underlying } from '../data/data-type';
import { sharedTableIfAny } from '../data/file-types';
import { ROOT_CLASS } from '../data/scalar-values';
import type { HeapRecord } from '../heap/heap-record';
import { savedVersion } from '../payloads/saved-version';
import type { HeapSide, ViFile } from '../vi/vi-file';
import { cluesOf, plainOf } from './clues';

const FIRST_VERSION_WITH_VALUES_IN_HEAPS = 10;

/** The function says whether a face, or any control inside it, may show the query. */
export function faceFilter(vi: ViFile, side: HeapSide, query: TextQuery): (face: HeapRecord) => boolean {
  const clues = cluesOf(query);
  if (mayShowFromElsewhere(vi, query)) return () => true;
  const { bytes } = vi.heap(side);
  return ({ storedAt, storedSize }) => clues.mayBeIn(bytes.subarray(storedAt, storedAt + storedSize));
}

/** The heap has no text for numbers, the root class and the items of enums. In older files it lacks labels and values too. */
function mayShowFromElsewhere(vi: ViFile, query: TextQuery): boolean {
  const { contents } = vi;
  const clues = cluesOf(query);
  if (clues.hasDigits || query.isIn(ROOT_CLASS) || vi.isBefore86) return true;
  for (const type of sharedTableIfAny(contents)?.types ?? [])
    if (underlying(type).items?.some((item) => query.isIn(item))) return true;
  if ((savedVersion(contents)?.major ?? 0) >= FIRST_VERSION_WITH_VALUES_IN_HEAPS) return false;
  const values = findResource(contents, 'DFDS');
  return values !== undefined && clues.mayBeIn(plainOf(values));
}
