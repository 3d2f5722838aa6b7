import { EMPTY_BOX, moved } from '../../../media/geometry';
import type { Box, Point } from '../../../media/media-types';
import { findResource } from '../../shared/resources-by-type';
import type { HeapRecord } from '../heap/heap-record';
import { HIDDEN } from './flags';
import type { ViFile } from './vi-file';

/** What the model keeps of every object. Boxes count from the origin of the whole panel or diagram. */
export interface Placed {
  readonly uid: number;
  /** For the fields that only one drawing needs. */
  readonly record: HeapRecord;
  readonly box: Box;
  readonly isHidden: boolean;
}

export interface Label extends Placed {
  readonly kind: 'label';
  readonly text: string;
}

/** A line, box or picture. */
export interface Decoration extends Placed {
  readonly kind: 'decoration';
}

export function placed(record: HeapRecord, origin: Point): Placed {
  return {
    uid: record.uid,
    record,
    box: moved(record.box() ?? EMPTY_BOX, origin),
    isHidden: record.hasFlag(HIDDEN),
  };
}

export function readLabel(record: HeapRecord, origin: Point, vi: ViFile): Label {
  return { kind: 'label', ...placed(record, origin), text: vi.textOf(record) };
}

export function readDecoration(record: HeapRecord, origin: Point): Decoration {
  return { kind: 'decoration', ...placed(record, origin) };
}

/** Before 8.6 a text's settings are u32 in a TRec resource, at these offsets. */
const OLD_TEXT_FIELDS = { mode: 4, fontid: 64, fontcolor: 68 };

/** The flags that say how a part sets its text. */
export function textModeOf(part: HeapRecord | undefined, vi: ViFile): number {
  return oldTextField(part, 'mode', vi) ?? part?.field('textRec')?.integer('mode') ?? 0;
}

/** Nothing from 8.6 on. */
export function oldTextField(
  part: HeapRecord | undefined,
  field: keyof typeof OLD_TEXT_FIELDS,
  { contents }: ViFile,
): number | undefined {
  const record = part?.field('textRec');
  if (!record || record.className) return undefined;
  const at = OLD_TEXT_FIELDS[field];
  const stored = findResource(contents, 'TRec', record.value)?.stored;
  return stored?.subarray(at, at + 4).reduce((number, byte) => (number << 8) | byte, 0);
}
