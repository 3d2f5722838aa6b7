import { useEffect } from 'preact/hooks';
import { DETAIL_ID } from '../input/focus';

/** Its look is in the style sheet. */
const HIGHLIGHT = 'found-text';

/** Lights up what a search has found wherever the detail pane shows it, and scrolls to the first such place once. */
export function useFoundText(text: string | undefined): void {
  useEffect(() => {
    const pane = document.getElementById(DETAIL_ID);
    if (!text || !pane || !('highlights' in CSS)) return;
    let hasScrolled = false;
    const mark = (): void => {
      const ranges = rangesOf(text, pane);
      CSS.highlights.set(HIGHLIGHT, new Highlight(...ranges));
      if (!hasScrolled) ranges[0]?.startContainer.parentElement?.scrollIntoView({ block: 'nearest' });
      hasScrolled ||= ranges.length > 0;
    };
    // A preview arrives later, and draws its rows as they come into view.
    const observer = new MutationObserver(mark);
    observer.observe(pane, { subtree: true, childList: true, characterData: true });
    mark();
    return () => {
      observer.disconnect();
      CSS.highlights.delete(HIGHLIGHT);
    };
  }, [text]);
}

function rangesOf(text: string, root: HTMLElement): Range[] {
  const ranges: Range[] = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const shown = node.textContent ?? '';
    for (let at = shown.indexOf(text); at >= 0; at = shown.indexOf(text, at + text.length)) {
      const range = new Range();
      range.setStart(node, at);
      range.setEnd(node, at + text.length);
      ranges.push(range);
    }
  }
  return ranges;
}
