/** A value as its control or constant shows it. */
import { extendedText } from '../../data/extended-float';
import { numberTypeOf, underlying } from '../../data/data-type';
import { unitText } from '../../data/type-text';
import type { Real, Value } from '../../data/value';
import type { HeapRecord } from '../../heap/heap-record';
import { type Path, pathText } from '../../payloads/path';
import { type Control, PART, partOf, unwrapped } from '../panel/control';
import type { ViFile } from '../vi-file';
import { formatNumber } from './number-format';
import { stringText } from './string-display';
import { unitConversion } from './units';

/** The text of a number, time stamp, string, path, ring or enum. Empty for any other value. */
export function shownText(face: Control, value: Value | undefined, vi: ViFile): string {
  const control = unwrapped(face);
  if (value?.kind === 'string') return stringText(control, value.bytes, vi);
  if (value?.kind === 'path') return shownPath(value.path);
  if (control.record.className === 'stdRing') return ringText(control, value, vi);
  return numberText(inShownUnits(control, value, vi), formatOf(partOf(control, PART.number)?.record, vi));
}

/** What belongs after the number of `shownText`: the control's own unit if it is known, or else base units. */
export function shownUnit(control: Control, value: Value | undefined, vi: ViFile): string {
  const label = unitLabelOf(control, vi);
  const units = value && underlying(value.type).units;
  return units && !(label && unitConversion(label)) ? unitText(units) : label;
}

function unitLabelOf(control: Control, vi: ViFile): string {
  return vi.textOf(partOf(control, PART.unit)?.record).trim();
}

function inShownUnits(control: Control, value: Value | undefined, vi: ViFile): Value | undefined {
  if (value?.kind !== 'real' || !underlying(value.type).units) return value;
  const convert = unitConversion(unitLabelOf(control, vi));
  if (!convert) return value;
  return { ...value, parts: value.parts.map((part) => ({ size: 8, number: convert(realOf(part)) })) };
}

/** Of a `numLabel` or a scale. */
export function formatOf(part: HeapRecord | undefined, vi: ViFile): string {
  return vi.decode(part?.bytes('format'));
}

export function numberText(value: Value | undefined, format: string): string {
  if (value?.kind === 'integer')
    return formatNumber(value.integer, format, (numberTypeOf(underlying(value.type).code)?.size ?? 4) * 8);
  if (value?.kind === 'timestamp') return formatNumber(numberOf(value)!, format || '%T');
  if (value?.kind !== 'real') return '';
  const [real = '', imaginary] = value.parts.map((part) => formatNumber(realOf(part), format));
  return imaginary === undefined ? real : `${real} ${imaginary.startsWith('-') ? '' : '+'}${imaginary} i`;
}

/** The real part of any number, or a time stamp's seconds. */
export function numberOf(value: Value | undefined): number | undefined {
  if (value?.kind === 'timestamp') return Number(value.seconds) + Number(value.fraction) / 2 ** 64;
  if (value?.kind === 'integer') return Number(value.integer);
  return value?.kind === 'real' ? realOf(value.parts[0]!) : undefined;
}

/** The texts of a `multiLabel`: a ring's items, or a button's states. */
export function itemsOf(part: HeapRecord | undefined, vi: ViFile): string[] {
  const bytes = part?.bytes('buf');
  const items: string[] = [];
  for (let at = 0; bytes && at < bytes.length; at += 1 + bytes[at]!)
    items.push(vi.decode(bytes.subarray(at + 1, at + 1 + bytes[at]!)));
  return items;
}

/** Which of a ring's items has this value, or -1. */
export function ringIndex({ record }: Control, value: Value | undefined): number {
  const number = numberOf(value) ?? 0;
  const sparse = record.field('ringSparseValues');
  if (!sparse?.children.length) return number;
  return sparse.children.find((item) => item.value === number || item.value >>> 0 === number)?.index ?? -1;
}

function ringText(ring: Control, value: Value | undefined, vi: ViFile): string {
  const part = partOf(ring, PART.ringText)?.record;
  if (!value) return itemsOf(part, vi)[part?.integer('index') ?? 0] ?? '';
  const items = underlying(value.type).items ?? itemsOf(part, vi);
  return items[ringIndex(ring, value)] ?? (items.length > 0 ? `<${numberText(value, '')}>` : '');
}

/** As on Windows, unless it starts at a root that is no drive. */
function shownPath(path: Path): string {
  const text = pathText(path);
  return path.kind === 'absolute' && text.startsWith('/') ? text : text.replaceAll('/', '\\');
}

function realOf(real: Real): number {
  return real.size === 16 ? Number(extendedText(real.bits)) : real.number;
}
