/** Which part of a cluster's or an array's value each of its controls shows. */
import type { Point } from '../../../../media/media-types';
import type { Value } from '../../data/value';
import { type Control, unwrapped } from '../panel/control';

/** In the order of the cluster's type, which is not that of painting. */
export function membersOf(cluster: Control): (Control | undefined)[] {
  const items = cluster.panes.flatMap(({ items }) => items);
  const controls = new Map(items.flatMap((item) => (item.kind === 'control' ? [[item.record, item]] : [])));
  return cluster.record.objectsIn('ddoList').map((record) => controls.get(record));
}

/** The index of the first cell on show, for each dimension, slowest first. */
export function firstIndexesOf({ record }: Control, rank: number): number[] {
  const stored = record.field('arrayIndices')?.children ?? [];
  return Array.from({ length: rank }, (_, at) => Math.max(stored[at]?.value ?? 0, 0));
}

/**
 * The indexes of the cell in column x and row y. The last two dimensions run down and across.
 * A single one runs whichever way the cells do.
 */
export function indexesAt(first: readonly number[], { x, y }: Point): number[] {
  const steps = first.length === 1 ? [x + y] : [x, y];
  return first.map((index, dimension) => index + (steps[first.length - 1 - dimension] ?? 0));
}

/** `beyond` if the array does not reach so far, and nothing if the element is past those that were read. */
export function elementAt(
  array: Value | undefined,
  indexes: readonly number[],
): Value | 'beyond' | undefined {
  if (array?.kind !== 'array') return undefined;
  const { dimensions, elements } = array;
  if (dimensions.some((length, at) => (indexes[at] ?? 0) >= length)) return 'beyond';
  return elements[dimensions.reduce((place, length, at) => place * length + (indexes[at] ?? 0), 0)];
}

/** A value, and the control that shows it if that is known. */
export interface ShownValue {
  readonly value: Value;
  readonly control: Control | undefined;
}

/** The elements of an array or the members of a cluster. Empty for any other value. */
export function shownParts({ value, control }: ShownValue): ShownValue[] {
  const face = control && unwrapped(control);
  if (value.kind === 'array') return value.elements.map((each) => ({ value: each, control: face?.element }));
  if (value.kind !== 'cluster') return [];
  const controls = face ? membersOf(face) : [];
  return value.members.map((each, index) => ({ value: each, control: controls[index] }));
}
