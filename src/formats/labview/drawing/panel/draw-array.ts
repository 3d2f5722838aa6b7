/** An array stores one cell, which is repeated across its area. */
import type { Point } from '../../../../media/media-types';
import type { SceneItem } from '../../../../previews/scene/scene';
import { layer, rectangle } from '../../../../previews/scene/shapes';
import { gridOf, unionOf } from '../../../../media/geometry';
import { type Control, PART, partOf, unwrapped } from '../../vi/panel/control';
import { elementAt, firstIndexesOf, indexesAt } from '../../vi/values/members';
import { typedValue } from '../../vi/values/typed-value';
import { faint } from './looks/look';
import type { ControlDrawer, ControlState, Painter } from './painter';

export const GREYED = 0.4;
/** Tints the cells beyond an array's end. */
const UNUSED_CELL = '#a6a6a6';

export const drawArray: ControlDrawer = (control, state, painter) => {
  const { value } = state;
  const displays = control.parts
    .filter(({ role }) => role === PART.arrayIndex)
    .sort((a, b) => a.box.y - b.box.y);
  const first = firstIndexesOf(control, value?.kind === 'array' ? value.dimensions.length : displays.length);
  const parts = painter.parts(control, state, (part) => {
    if (part.role === PART.content) return [];
    if (part.role !== PART.arrayIndex || !part.control) return undefined;
    const integer = BigInt(first[displays.indexOf(part)] ?? 0);
    const type = part.control.type ?? value?.type;
    return painter.control(part.control, {
      isPlain: true,
      value: type && { type, kind: 'integer', integer },
    });
  });
  const cells = drawCells(control, painter, (cell) => {
    const element = elementAt(value, indexesAt(first, cell));
    return element === 'beyond' || !value ? undefined : { value: element };
  });
  return [...parts, ...cells];
};

/** `stateAt` gives nothing for a cell beyond the array's end, which is greyed. */
export function drawCells(
  array: Control,
  painter: Painter,
  stateAt: (cell: Point) => ControlState | undefined,
): SceneItem[] {
  const area = partOf(array, PART.content)?.box;
  const { element } = array;
  if (!area || !element) return [];
  const shown = [...element.parts, ...unwrapped(element).parts].filter((part) => !part.isHidden);
  const cell = element.box.width > 0 ? element.box : unionOf(shown.map(({ box }) => box));
  if (!cell?.width || !cell.height) return [];
  const columns = Math.max(Math.round(area.width / cell.width), 1);
  const rows = Math.max(Math.round(area.height / cell.height), 1);
  const [stepX, stepY] = [Math.floor(area.width / columns), Math.floor(area.height / rows)];
  // The array's own default data is that of a new element.
  const flat = element.type && { type: element.type, bytes: array.record.bytes('DefaultData') };
  const empty = { value: typedValue(flat, painter.context.vi) };
  return painter.context.drawCells(gridOf(columns, rows), ({ x, y }) => {
    const state = stateAt({ x, y });
    const place = { x: area.x + x * stepX, y: area.y + y * stepY, width: stepX, height: stepY };
    const face = layer(painter.control(element, { ...(state ?? empty), isPlain: true }), {
      offset: { x: place.x - cell.x, y: place.y - cell.y },
      opacity: state ? undefined : GREYED,
    });
    return state ? [face] : [faint(0.3, rectangle(place, { fill: UNUSED_CELL })), face];
  });
}
