export const ROW_HEIGHT = 22;

/** Well under every browser's tallest element, also when zoomed. Longer lists scroll in proportion. */
const TALLEST_ELEMENT = 4_000_000;
const OVERSCAN_ROWS = 4;

export interface ScrollGeometry {
  /** The height to give the scrolled element. */
  height: number;
  /** The furthest that the list can scroll, in list pixels. */
  maximumTop: number;
  /** List pixels for each pixel of the element. */
  scale: number;
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(value, highest));
}

export function scrollGeometry(rowCount: number, viewport: number): ScrollGeometry {
  const listHeight = rowCount * ROW_HEIGHT;
  const height = Math.min(listHeight, TALLEST_ELEMENT);
  const maximumTop = Math.max(0, listHeight - viewport);
  return { height, maximumTop, scale: height < listHeight ? maximumTop / (height - viewport) : 1 };
}

/** The rows to draw, in order: those in view, and those that must exist wherever they are. */
export function rowsToDraw(rowCount: number, top: number, viewport: number, kept: number[]): number[] {
  const indexes = new Set(kept);
  const end = Math.ceil((top + viewport) / ROW_HEIGHT) + OVERSCAN_ROWS;
  for (let index = Math.floor(top / ROW_HEIGHT) - OVERSCAN_ROWS; index < end; index++) indexes.add(index);
  return [...indexes].filter((index) => index >= 0 && index < rowCount).sort((a, b) => a - b);
}

/** The nearest scroll position that shows a row, and as many of the `rowsBelow` as fit. */
export function topRevealing(index: number, top: number, viewport: number, rowsBelow = 0): number {
  return Math.min(index * ROW_HEIGHT, Math.max(top, (index + 1 + rowsBelow) * ROW_HEIGHT - viewport));
}

/** Where a navigation key leads in a list, or undefined for any other key. */
export function indexAfterKey(key: string, index: number, count: number, page: number): number | undefined {
  const steps: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -count,
    End: count,
  };
  const step = steps[key];
  return step === undefined ? undefined : clamp(index + step, 0, count - 1);
}
