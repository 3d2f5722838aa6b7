import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Point } from '../../src/protocol/messages';
import { consume } from '../input/keyboard';
import { Icon } from './controls';
import { visibleText } from './display-text';
import { indexAfterKey } from './scroll-geometry';
import { useRowCursor } from './use-row-cursor';

interface PopupMenuProps {
  label: string;
  /** Its top left corner in the window, as far as it fits. */
  at: Point;
  entries: readonly string[];
  current?: number;
  onPick: (index: number) => void;
  onClose: () => void;
}

const PAGE = 10;

/** For entries that the manifest cannot know. It takes the focus, and gives it back. */
export function PopupMenu({ label, at, entries, current, onPick, onClose }: PopupMenuProps): VNode {
  const ref = useRef<HTMLDivElement>(null);
  const opener = useRef(document.activeElement as HTMLElement | null);
  const cursor = useRowCursor(entries.length);
  useLayoutEffect(() => {
    const menu = ref.current!;
    menu.style.left = `${Math.max(0, Math.min(at.x, innerWidth - menu.offsetWidth))}px`;
    menu.style.top = `${Math.max(0, Math.min(at.y, innerHeight - menu.offsetHeight))}px`;
    menu.focus();
    cursor.moveTo(current ?? 0);
  }, [at]);

  const close = (picked?: number): void => {
    opener.current?.focus();
    onClose();
    if (picked !== undefined) onPick(picked);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = indexAfterKey(event.key, cursor.index, entries.length, PAGE);
    if (target !== undefined) cursor.moveTo(target);
    else if (event.key === 'Enter' || event.key === ' ') close(cursor.index);
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    consume(event);
  };

  return (
    <div
      ref={ref}
      class="list popup-menu"
      role="menu"
      aria-label={label}
      aria-activedescendant={cursor.activeId}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onBlur={onClose}
    >
      {entries.map((entry, index) => (
        <div
          key={index}
          id={cursor.idOf(index)}
          class={index === cursor.index ? 'active' : undefined}
          {...(current === undefined
            ? { role: 'menuitem' }
            : { role: 'menuitemradio', 'aria-checked': index === current })}
          onPointerMove={() => cursor.moveTo(index)}
          onClick={() => close(index)}
        >
          <span class="twistie">{index === current && <Icon name="check" />}</span>
          <span class="node-label">{visibleText(entry)}</span>
        </div>
      ))}
    </div>
  );
}
