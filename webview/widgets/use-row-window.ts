import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { EditorStore } from '../app/editor-store';
import { clamp, ROW_HEIGHT, rowsToDraw, scrollGeometry, topRevealing } from './scroll-geometry';
import { useClientSize } from './use-client-size';

interface RowWindowOptions {
  store: EditorStore;
  /** Where the store keeps this list's scroll position. */
  position: 'tableScroll' | 'treeScroll' | 'hexScroll';
  count: number;
  /** Rows that stay in the page when scrolled away, because they have the focus. */
  kept: number[];
  /** Rows of sticky heading above the list, and of empty room below it. */
  headerRows?: number;
  spareRows?: number;
}

export interface RowWindow {
  scrollerProps: {
    ref: RefObject<HTMLDivElement | null>;
    onScroll: () => void;
    onWheel: ((event: WheelEvent) => void) | undefined;
  };
  bodyStyle: { height: string };
  indexes: number[];
  width: number;
  rowsPerPage: number;
  rowStyle: (index: number) => { top: string };
  reveal: (index: number) => void;
}

/** Draws only the rows in view. The store holds the true position; the element's scroll bar follows it. */
export function useRowWindow({
  store,
  position,
  count,
  kept,
  headerRows = 0,
  spareRows = 0,
}: RowWindowOptions): RowWindow {
  const ref = useRef<HTMLDivElement>(null);
  const lastScrollTop = useRef(0);
  const size = useClientSize(ref);
  const viewportOf = (height: number): number => Math.max(ROW_HEIGHT, height - headerRows * ROW_HEIGHT);
  const viewport = viewportOf(size.height);
  const { height, maximumTop, scale } = scrollGeometry(count + spareRows, viewport);
  const top = Math.min(store.arrangement[position], maximumTop);
  const scrollTop = Math.round(top / scale);

  const scrollTo = (wanted: number): void => {
    const next = Math.round(clamp(wanted, 0, maximumTop));
    if (next !== store.arrangement[position]) store.arrange({ [position]: next });
  };

  useLayoutEffect(() => {
    const scroller = ref.current;
    if (!scroller || Math.abs(lastScrollTop.current - scrollTop) < 1) return;
    scroller.scrollTop = scrollTop;
    lastScrollTop.current = scroller.scrollTop;
  });

  const onScroll = (): void => {
    const current = ref.current?.scrollTop ?? 0;
    if (current === lastScrollTop.current) return;
    lastScrollTop.current = current;
    scrollTo(current * scale);
  };

  // In a scaled list the wheel would skip rows.
  const onWheel = (event: WheelEvent): void => {
    if (event.ctrlKey || event.deltaY === 0) return;
    event.preventDefault();
    scrollTo(top + event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : ROW_HEIGHT));
  };

  return {
    scrollerProps: { ref, onScroll, onWheel: scale > 1 ? onWheel : undefined },
    bodyStyle: { height: `${height}px` },
    indexes: rowsToDraw(count, top, viewport, kept),
    width: size.width,
    rowsPerPage: Math.max(1, Math.floor(viewport / ROW_HEIGHT) - 1),
    rowStyle: (index) => ({ top: `${clamp(scrollTop + index * ROW_HEIGHT - top, -ROW_HEIGHT, height)}px` }),
    reveal: (index) => {
      const shownHeight = viewportOf(ref.current?.clientHeight ?? 0);
      scrollTo(topRevealing(index, store.arrangement[position], shownHeight, spareRows));
    },
  };
}
