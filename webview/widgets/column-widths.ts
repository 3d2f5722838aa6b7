import type { Cell, RichCell, TablePreview } from '../../src/protocol/messages';
import { sampleOf, textMeasurer } from './text-width';

const PADDING = 14;
const PICTURE_WIDTH = 40;
const MARK_WIDTH = 20;
/** A column of text that can be edited takes all the room there is. */
const WIDTH_FOR_TYPING = 2000;
/** A long text in a compact column wraps, to keep the columns after it in sight. */
const WIDEST_COMPACT = 160;
/** A column that wants more than this wraps, and shares what room there is. */
const WIDEST_FIXED = 130;
/** With more columns a table scrolls sideways anyway, and text that wraps out of sight would only leave gaps. */
const MOST_SQUEEZED_COLUMNS = 4;

export function richCell(cell: Cell = ''): RichCell {
  return typeof cell === 'string' ? { text: cell } : cell;
}

export interface ColumnLayout {
  template: string;
  leastWidth: number;
  /** Each path has a line of its own, under the other cells of its row. */
  pathsBelow: boolean;
}

/** From a sample of the rows, since most of them are never in the page to be measured. */
export function columnWidthsOf({ columns, rows }: TablePreview): number[] {
  const widthOf = textMeasurer();
  const measure = (text: string, weight: number): number => widthOf(text, weight) + PADDING;
  const sample = sampleOf(rows);
  return columns.map((title, column) =>
    sample.reduce(
      (widest, row) => {
        const { text, picture, warning, editKey, isCompact } = richCell(row[column]);
        const marks = (picture ? PICTURE_WIDTH : 0) + (warning === undefined ? 0 : MARK_WIDTH);
        if (editKey === undefined) return Math.max(widest, measure(text, 400) + marks);
        return Math.max(
          widest,
          isCompact ? Math.min(measure(text, 400), WIDEST_COMPACT) + MARK_WIDTH : WIDTH_FOR_TYPING,
        );
      },
      measure(title, 600),
    ),
  );
}

export function columnLayout(
  { columns, endsInPath }: TablePreview,
  wanted: number[],
  room: number,
): ColumnLayout {
  const pathsBelow = endsInPath === true && wanted.reduce((sum, width) => sum + width, 0) > room;
  const widths = pathsBelow ? wanted.slice(0, -1) : wanted;
  const least = (width: number): number =>
    columns.length > MOST_SQUEEZED_COLUMNS ? width : Math.min(width, WIDEST_FIXED);
  return {
    template:
      widths.map((width) => `minmax(${least(width)}px, ${width}px)`).join(' ') + (pathsBelow ? ' 1fr' : ''),
    pathsBelow,
    leastWidth: widths.reduce((sum, width) => sum + least(width), 0),
  };
}
