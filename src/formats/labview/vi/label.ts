import { EMPTY_BOX, moved } from '../../../media/geometry';
import type { Box, Point } from '../../../media/media-types';
import { findResource } from '../../shared/resources-by-type';
import type { HeapRecord } from '../heap/heap-record';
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

const HIDDEN = 8;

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

/** The flags that say how a part sets its text. Before 8.6 they are the second u32 of a TRec resource. */
export function textModeOf(part: HeapRecord | undefined, { contents }: ViFile): number {
  const record = part?.field('textRec');
  if (!record || record.className) return record?.integer('mode') ?? 0;
  const stored = findResource(contents, 'TRec', record.value)?.stored;
  return stored?.subarray(4, 8).reduce((mode, byte) => (mode << 8) | byte, 0) ?? 0;
}
