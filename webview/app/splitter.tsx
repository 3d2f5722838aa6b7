import type { VNode } from 'preact';
import { consume } from '../input/keyboard';
import { clamp } from '../widgets/scroll-geometry';

const SMALLEST_SHARE = 0.1;
const LARGEST_SHARE = 0.85;
const KEY_STEP = 0.02;

interface SplitterProps {
  label: string;
  /** The side of the parent on which the resized pane lies. */
  side: 'left' | 'right' | 'bottom';
  /** The pane's share of the parent, from 0 to 1. */
  share: number;
  /** A double click or Enter gives no share, which fits the pane to its content again. */
  onChange: (share: number | undefined) => void;
}

export function Splitter({ label, side, share, onChange }: SplitterProps): VNode {
  const resize = (wanted: number): void => onChange(clamp(wanted, SMALLEST_SHARE, LARGEST_SHARE));

  const onPointerDown = (event: PointerEvent): void => {
    event.preventDefault();
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
  };

  const onPointerMove = (event: PointerEvent): void => {
    const splitter = event.currentTarget as HTMLElement;
    const box = splitter.parentElement?.getBoundingClientRect();
    if (!box || !splitter.hasPointerCapture(event.pointerId)) return;
    if (side === 'bottom') resize((box.bottom - event.clientY) / box.height);
    else resize((side === 'left' ? event.clientX - box.left : box.right - event.clientX) / box.width);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = side === 'left' ? KEY_STEP : -KEY_STEP;
    const [back, forward] = side === 'bottom' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const wanted = { [back]: share - step, [forward]: share + step, Home: 0, End: 1 }[event.key];
    if ((wanted === undefined && event.key !== 'Enter') || event.altKey) return;
    consume(event);
    if (wanted === undefined) onChange(undefined);
    else resize(wanted);
  };

  return (
    <div
      class="splitter"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={side === 'bottom' ? 'horizontal' : 'vertical'}
      aria-valuemin={SMALLEST_SHARE * 100}
      aria-valuemax={LARGEST_SHARE * 100}
      aria-valuenow={Math.round(share * 100)}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onDblClick={() => onChange(undefined)}
      onKeyDown={onKeyDown}
    />
  );
}
