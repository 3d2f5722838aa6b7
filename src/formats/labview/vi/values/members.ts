/** Which part of a cluster's or an array's value each of its controls shows. */
import type { Value } from '../../data/value';
import type { Control } from '../panel/control';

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
