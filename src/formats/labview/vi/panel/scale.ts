/** The range of a graph's axis, a slide or a knob, and the numbers at which it is marked. */
import type { Point } from '../../../../media/media-types';
import type { HeapRecord } from '../../heap/heap-record';
import type { FieldName } from '../../heap/field-names';
import { numberOf } from '../values/shown-text';
import { typedValue } from '../values/typed-value';
import type { ViFile } from '../vi-file';

export interface Scale {
  readonly from: number;
  readonly to: number;
  /** One of the marks, from which the others lie whole steps away. */
  readonly start: number;
  readonly step: number;
  readonly minorStep: number;
  /** Where a chart's first sample lies. */
  readonly offset: number;
}

const RANGE_FIELDS = [
  'scaleDMin',
  'scaleDMax',
  'scaleDStart',
  'scaleDIncr',
  'scaleDMinInc',
  'scaleDMultiplier',
  'scaleDOffset',
] as const;

export function readScale(record: HeapRecord, vi: ViFile): Scale {
  const [least = 0, most = 0, start = 0, step = 0, minorStep = 0, multiplier = 0, offset = 0] =
    storedRange(record, vi) ?? RANGE_FIELDS.map((field) => doubleOf(record, field));
  // The ends are stored as the data has them, and the marks as they are shown.
  const shown = (end: number): number => finite(end * (multiplier || 1) + offset);
  return {
    from: shown(least),
    to: shown(most),
    start,
    step: Math.abs(step),
    minorStep: Math.abs(minorStep),
    offset,
  };
}

/** Before 8.6 the numbers lie in the data space. */
function storedRange(record: HeapRecord, vi: ViFile): number[] | undefined {
  if (RANGE_FIELDS.some((field) => record.field(field))) return undefined;
  const value = typedValue(vi.storedValueOf(record), vi);
  return value?.kind === 'cluster' ? value.members.map((member) => finite(numberOf(member))) : undefined;
}

function doubleOf(record: HeapRecord, field: FieldName): number {
  const bytes = record.bytes(field);
  return bytes?.length === 8 ? finite(new DataView(bytes.buffer, bytes.byteOffset).getFloat64(0)) : 0;
}

function finite(number = 0): number {
  return Number.isFinite(number) ? number : 0;
}

/** How far along the scale a number lies, from 0 to 1. */
export function shareOf({ from, to }: Scale, number: number): number {
  return Math.min(Math.max((number - from) / (to - from) || 0, 0), 1);
}

/** Both ends and every step between them, or only the ends if there would be more than `most`. */
export function marksOf({ from, to, start }: Scale, step: number, most: number): number[] {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const SLACK = 1e-6;
  const first = Math.ceil((low - start) / step + SLACK);
  const count = Math.floor((high - start) / step - SLACK) - first + 1;
  const length = count > 0 && count <= most ? count : 0;
  // Rounding to a millionth of a step keeps 0 from being shown as 1E-17.
  const between = Array.from({ length }, (_, index) => start + (first + index) * step);
  return [low, ...between.map((mark) => (Math.abs(mark) < step * SLACK ? 0 : mark)), high];
}

/** Where a round scale starts and how far it turns clockwise, in radians. */
export interface Sweep {
  readonly start: number;
  readonly range: number;
  readonly centre?: Point;
}

export function readSweep(record: HeapRecord, vi: ViFile): Sweep {
  const SWEEP_AT = 7;
  const [start = 0, range = 0, y = 0, x = 0] = storedRange(record, vi)?.slice(SWEEP_AT) ?? [];
  if (range !== 0) return { start, range, centre: { x, y } };
  if (doubleOf(record, 'scaleRngf') === 0) return { start: 1.25 * Math.PI, range: 1.5 * Math.PI };
  return {
    start: doubleOf(record, 'scaleRRef'),
    range: doubleOf(record, 'scaleRngf'),
    centre: record.point('scaleCenter'),
  };
}

/** The flags that say which marks a scale has: at its two ends, and between them. */
const MARK_FLAGS = {
  number: { ends: 0x1000000, between: 0x4000000 },
  tick: { ends: 0x2000000, between: 0x8000000 },
  minorTick: { ends: 0, between: 0x10000000 },
};

export type MarkKind = keyof typeof MARK_FLAGS;

export function shownMarks(record: HeapRecord, kind: MarkKind, marks: readonly number[]): number[] {
  const { ends, between } = MARK_FLAGS[kind];
  return marks.filter((_, at) => record.hasFlag(at === 0 || at === marks.length - 1 ? ends : between));
}
