/** A list box, tree or table: as many cells as its grid has room for. */
import { gridOf, inset } from '../../../../media/geometry';
import type { SceneItem } from '../../../../previews/scene/scene';
import { layer, path, rectangle } from '../../../../previews/scene/shapes';
import { cutToWidth, textLine } from '../../../../previews/scene/text-layout';
import { type Control, PART, type Part } from '../../vi/panel/control';
import { HEADER, Table } from '../../vi/panel/table';
import { BLACK, heapColour, storedColour } from '../colours';
import { CHARACTERS_PER_PART, textStyleOf } from '../text/draw-text';
import type { ControlDrawer, Painter } from './painter';

const SMALLEST_CELL = 4;
/** Reading so many stored cells and attributes takes about as long as drawing one part of a control. */
const ENTRIES_PER_PART = 50;
const USUAL_CELL = { width: 60, height: 16, colour: 0xffffff };

interface Band {
  readonly index: number;
  readonly start: number;
  readonly size: number;
}

export const drawTable: ControlDrawer = (control, state, painter) =>
  painter.parts(control, state, (part) =>
    part.role === PART.grid
      ? [
          layer(drawGrid(control, part, new Table(control, state.value, painter.context.vi), painter), {
            clip: part.box,
          }),
        ]
      : undefined,
  );

function bands(start: number, length: number, hasHeader: boolean, sizeOf: (index: number) => number): Band[] {
  const found: Band[] = [];
  for (let index = hasHeader ? HEADER : 0, at = start; at < start + length; index++) {
    const size = Math.max(sizeOf(index), SMALLEST_CELL);
    found.push({ index, start: at, size });
    at += size;
  }
  return found;
}

function drawGrid(control: Control, { box, record }: Part, table: Table, painter: Painter): SceneItem[] {
  const rows = bands(
    box.y,
    box.height,
    record.integer('numFrozenRows') > 0,
    (row) => table.attribute('height', row) ?? USUAL_CELL.height,
  );
  const columns = bands(
    box.x,
    box.width,
    record.integer('numFrozenCols') > 0,
    (column) => table.attribute('width', undefined, column) ?? USUAL_CELL.width,
  );
  const background = table.attribute('bgColor') ?? USUAL_CELL.colour;
  const { context } = painter;
  const paper = rectangle(box, { fill: storedColour(background) });
  if (!context.spend(rows.length + columns.length + table.size / ENTRIES_PER_PART)) return [paper];
  const style = textStyleOf(record.object('label'), context);
  const cells = context.drawCells(gridOf(columns.length, rows.length), ({ x, y }) => {
    const [row, column] = [rows[y]!, columns[x]!];
    const cell = { x: column.start, y: row.start, width: column.size, height: row.size };
    const fill = table.attribute('bgColor', row.index, column.index) ?? background;
    const whole = table.text(row.index, column.index);
    context.spend(whole.length / CHARACTERS_PER_PART);
    const text = cutToWidth(whole.replaceAll('\0', ''), style, column.size);
    const colour = storedColour(table.attribute('fgColor', row.index, column.index) ?? 0) ?? BLACK;
    return [
      ...(fill === background ? [] : [rectangle(cell, { fill: storedColour(fill) })]),
      ...(text ? [textLine(inset(cell, 4, 0), text, { ...style, colour }, 'left')] : []),
    ];
  });
  const items = [paper, ...cells];
  if (control.record.className !== 'tableControl') return items;
  const lines = [
    ...rows.map(({ start, size }) => `M${box.x} ${start + size - 0.5}h${box.width}`),
    ...columns.map(({ start, size }) => `M${start + size - 0.5} ${box.y}v${box.height}`),
  ];
  return [...items, path(lines.join(''), { stroke: heapColour(control.record, 'borderColor') })];
}
