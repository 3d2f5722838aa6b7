import { useEffect } from 'preact/hooks';
import type { Place } from '../../src/protocol/messages';
import type { Excerpt } from '../../src/text/search/text-query';
import { DETAIL_ID } from '../input/focus';

/** Its look is in the style sheet. */
const HIGHLIGHT = 'found-text';

interface Occurrence {
  range: Range;
  /** Whether the text around it is that of the result. */
  fits: boolean;
}

/** Lights up what a search has found wherever the detail pane shows it, and scrolls to the result's place once. */
export function useFoundText({ key, excerpt }: Place): void {
  useEffect(() => {
    const pane = document.getElementById(DETAIL_ID);
    if (!excerpt?.match || !pane || !('highlights' in CSS)) return;
    let hasScrolled = false;
    const mark = (): void => {
      const occurrences = runsOf(pane).flatMap((run) => occurrencesIn(run, excerpt));
      CSS.highlights.set(HIGHLIGHT, new Highlight(...occurrences.map(({ range }) => range)));
      const best = occurrences.find(({ fits }) => fits) ?? occurrences[0];
      // The resource that was selected before stays in the pane until this one arrives.
      if (!best || hasScrolled || !pane.querySelector(`.payload[data-key="${key}"]`)) return;
      hasScrolled = true;
      // A list has gone to the result's row by itself.
      if (!pane.querySelector('.list [aria-selected=true]')) scrollTo(best.range);
    };
    // A preview arrives later, and draws its rows as they come into view.
    const observer = new MutationObserver(mark);
    observer.observe(pane, { subtree: true, childList: true, characterData: true });
    mark();
    return () => {
      observer.disconnect();
      CSS.highlights.delete(HIGHLIGHT);
    };
  }, [excerpt]);
}

/** The text nodes that read as one text. A caption is in pieces around its underlined access key. */
function runsOf(root: HTMLElement): Node[][] {
  const runs = new Map<Node, Node[]>();
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const owner = node.parentElement?.closest('.caption') ?? node;
    runs.set(owner, [...(runs.get(owner) ?? []), node]);
  }
  return [...runs.values()];
}

function occurrencesIn(run: Node[], { before, match, after }: Excerpt): Occurrence[] {
  const shown = run.map(({ textContent }) => textContent).join('');
  const [lead, tail] = [before.replace(/^…/, ''), after.replace(/…$/, '')];
  const occurrences: Occurrence[] = [];
  for (let at = shown.indexOf(match); at >= 0; at = shown.indexOf(match, at + match.length)) {
    const range = new Range();
    range.setStart(...pointIn(run, at));
    range.setEnd(...pointIn(run, at + match.length));
    occurrences.push({ range, fits: shown.endsWith(lead, at) && shown.startsWith(tail, at + match.length) });
  }
  return occurrences;
}

function pointIn([node, ...rest]: Node[], offset: number): [Node, number] {
  const { length } = node!.textContent ?? '';
  return offset <= length ? [node!, offset] : pointIn(rest, offset - length);
}

function scrollTo(range: Range): void {
  const element = range.startContainer.parentElement!;
  const text = element.closest('.text');
  if (!text) return element.scrollIntoView({ block: 'nearest' });
  // A piece of a long text is higher than the view, and has only a guessed height until it is laid out.
  for (const piece of [element.previousElementSibling, element])
    if (piece instanceof HTMLElement) piece.style.contentVisibility = 'visible';
  text.scrollTop +=
    range.getBoundingClientRect().top - text.getBoundingClientRect().top - text.clientHeight / 2;
}
