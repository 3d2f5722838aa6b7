import { useId, useLayoutEffect, useState } from 'preact/hooks';
import { belongsToWorkbench, consume } from '../input/keyboard';
import { indexAfterKey, ROW_HEIGHT } from './scroll-geometry';

export interface RowCursor {
  /** -1 until the user goes to a row. */
  index: number;
  activeId: string | undefined;
  idOf: (index: number) => string;
  moveTo: (index: number) => void;
  reveal: (index: number) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** The row of a preview's list that has the keyboard. It is scrolled into view when it moves. */
export function useRowCursor(count: number): RowCursor {
  const prefix = useId();
  const [wanted, moveTo] = useState(-1);
  const index = Math.min(wanted, count - 1);
  const idOf = (row: number): string => `${prefix}-${row}`;

  const reveal = (place: number): void => {
    const row = document.getElementById(idOf(place));
    const list = row?.closest('.list');
    if (!row || !list) return;
    const { scrollLeft } = list;
    row.scrollIntoView({ block: 'nearest' });
    list.scrollLeft = scrollLeft;
  };
  useLayoutEffect(() => reveal(index), [index]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const page = Math.max(1, Math.floor((event.currentTarget as HTMLElement).clientHeight / ROW_HEIGHT) - 2);
    const target = indexAfterKey(event.key, index, count, page);
    if (target === undefined || event.target instanceof HTMLTextAreaElement || belongsToWorkbench(event))
      return;
    consume(event);
    moveTo(target);
  };

  return { index, activeId: index < 0 ? undefined : idOf(index), idOf, moveTo, reveal, onKeyDown };
}
