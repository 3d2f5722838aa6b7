import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { ROW_HEIGHT } from './scroll-geometry';

const ROWS_PER_CHUNK = 100;

interface LazyRowsProps {
  count: number;
  /** A row that stays in the page when scrolled away, because it has the focus. */
  kept: number;
  drawRow: (index: number) => VNode | undefined;
}

/** Rows of any height, inside a `.list`. Only the chunks near the view are in the page; the rest are gaps. */
export function LazyRows({ count, kept, drawRow }: LazyRowsProps): VNode {
  const chunks = Array.from({ length: Math.ceil(count / ROWS_PER_CHUNK) }, (_, chunk) => {
    const start = chunk * ROWS_PER_CHUNK;
    const length = Math.min(ROWS_PER_CHUNK, count - start);
    const isKept = kept >= start && kept < start + length;
    return <Chunk key={chunk} start={start} length={length} isKept={isKept} drawRow={drawRow} />;
  });
  return <>{chunks}</>;
}

interface ChunkProps extends Pick<LazyRowsProps, 'drawRow'> {
  start: number;
  length: number;
  isKept: boolean;
}

function Chunk({ start, length, isKept, drawRow }: ChunkProps): VNode {
  const ref = useRef<HTMLDivElement>(null);
  const rowHeight = useRef(ROW_HEIGHT);
  const [isNear, setNear] = useState(start === 0);
  const isDrawn = isNear || isKept;

  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const observer = new IntersectionObserver((entries) => setNear(entries.at(-1)?.isIntersecting === true), {
      root: element.closest('.list'),
      rootMargin: '600px',
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (isDrawn && ref.current) rowHeight.current = ref.current.offsetHeight / length;
  });

  return (
    <div ref={ref} style={{ height: isDrawn ? 'auto' : `${length * rowHeight.current}px` }}>
      {isDrawn && Array.from({ length }, (_, offset) => drawRow(start + offset))}
    </div>
  );
}
