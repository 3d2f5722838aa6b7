import type { Point } from '../../../../media/media-types';
import type { Value } from '../../data/value';
import { type Control, PART, partOf } from '../../vi/panel/control';
import { firstIndexesOf, indexesAt } from '../../vi/values/members';

export interface Cell {
  /** From the one element that is stored. */
  readonly offset: Point;
  readonly indexes: readonly number[];
}

/** The stored element, repeated over the array's area. Columns are the last dimension, and rows the one before. */
export function* cellsOf(array: Control, { box: cell }: Control, value: Value | undefined): Generator<Cell> {
  const area = partOf(array, PART.content)?.box;
  if (!area || cell.width === 0 || cell.height === 0) return;
  const rank = Math.max(value?.kind === 'array' ? value.dimensions.length : 1, 1);
  const first = firstIndexesOf(array, rank);
  const rows = Math.max(Math.round(area.height / cell.height), 1);
  const columns = Math.max(Math.round(area.width / cell.width), 1);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      yield {
        offset: { x: area.x + column * cell.width - cell.x, y: area.y + row * cell.height - cell.y },
        indexes: indexesAt(first, { x: column, y: row }),
      };
    }
  }
}
