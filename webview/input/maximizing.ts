import type { EditorStore } from '../app/editor-store';
import { DETAIL_ID, focusTable } from './focus';
import { consume, plainLetter, textFieldOf } from './keyboard';

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

/** Gives the detail pane the whole editor, or brings the tree and the table back. */
export function toggleMaximized(store: EditorStore): void {
  store.arrange({ detailMaximized: !store.arrangement.detailMaximized });
  focusTable();
}

export function maximizeOnKey(event: KeyboardEvent, store: EditorStore): void {
  // The arrow keys and letters of a dropdown choose among its options.
  if (textFieldOf(event) || (event.target as Element).closest('vscode-dropdown')) return;
  const { detailMaximized } = store.arrangement;
  const step = (event.target as Element).id === DETAIL_ID && !event.altKey ? STEPS[event.key] : undefined;
  if (plainLetter(event) === 'm' || (detailMaximized && event.key === 'Escape')) {
    consume(event);
    if (!event.repeat) toggleMaximized(store);
  } else if (detailMaximized && step !== undefined) {
    consume(event);
    const neighbour = store.shown[store.activeIndex + step];
    if (neighbour) store.select(neighbour.row.key, 'only');
  }
}
