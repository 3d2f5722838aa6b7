import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { EditVerdict } from '../../src/protocol/messages';
import { TABLE_ID } from '../input/focus';
import { consume } from '../input/keyboard';
import { Icon } from '../widgets/controls';
import { visibleText } from '../widgets/display-text';
import { clamp } from '../widgets/scroll-geometry';

export const CELL_MESSAGE_ID = 'cell-message';

export function hasMessage({ refusal, cautions = [], follows }: EditVerdict): boolean {
  return refusal !== undefined || cautions.length > 0 || follows !== undefined;
}

interface CellMessageProps {
  verdict: EditVerdict;
  onCommitAlone: () => void;
}

/** What is said about the text in a cell's field, which comes just before it. */
export function CellMessage({ verdict, onCommitAlone }: CellMessageProps): VNode {
  const { refusal, cautions = [], follows } = verdict;
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const field = ref.current?.previousElementSibling;
    if (field && ref.current) placeUnder(field, ref.current);
  });
  const tone = refusal !== undefined ? 'refusal' : cautions.length > 0 ? 'caution' : 'remark';
  return (
    <div ref={ref} id={CELL_MESSAGE_ID} class={`message cell-message ${tone}`} role="alert">
      {refusal !== undefined && visibleText(refusal)}
      {cautions.map((caution) => (
        <p key={caution}>
          <Icon name="warning" />
          {visibleText(caution)}
        </p>
      ))}
      {follows !== undefined && (
        <p>
          <Icon name="references" />
          <span>
            Also updates {visibleText(follows)}.{' '}
            {/* The field must keep the focus: leaving it would commit with the references. */}
            <button class="link" tabIndex={-1} onMouseDown={consume} onClick={onCommitAlone}>
              Change this alone (Alt+Enter)
            </button>
          </span>
        </p>
      )}
    </div>
  );
}

/** The message is fixed to the page, so that neither its cell nor the table cuts it off. */
function placeUnder(input: Element, message: HTMLElement): void {
  const field = input.getBoundingClientRect();
  const table = document.getElementById(TABLE_ID)?.getBoundingClientRect() ?? field;
  const fitsBelow = field.bottom + message.offsetHeight <= window.innerHeight;
  message.style.left = `${clamp(field.left, 0, window.innerWidth - message.offsetWidth - 4)}px`;
  message.style.top = `${fitsBelow ? field.bottom - 1 : field.top - message.offsetHeight + 1}px`;
  message.style.opacity = field.top > table.top && field.top < table.bottom ? '1' : '0';
}
