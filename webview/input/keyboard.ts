import type { SelectMode } from '../rows/selection';
import { TypingHistory } from './typing-history';

type TextField = HTMLInputElement | HTMLTextAreaElement;

/** The letter of a Ctrl or Cmd shortcut, also on a keyboard layout without Latin letters. */
export function shortcutLetter(event: KeyboardEvent): string | undefined {
  if (!hasCommandKey(event) || event.altKey) return undefined;
  const letter = /^[ -~]$/.test(event.key) ? event.key : /^Key(.)$/.exec(event.code)?.[1];
  return letter?.toLowerCase();
}

export function hasCommandKey(event: KeyboardEvent | MouseEvent): boolean {
  return event.ctrlKey || event.metaKey;
}

/** Keeps an event from the browser, and from VS Code, which listens on the window. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

export function clickMode(event: MouseEvent): SelectMode {
  if (event.shiftKey) return hasCommandKey(event) ? 'addRange' : 'range';
  return hasCommandKey(event) ? 'toggle' : 'only';
}

/** Alt and most Ctrl combinations with a navigation key are VS Code's: Ctrl+PageDown changes tabs. */
export function belongsToWorkbench(event: KeyboardEvent): boolean {
  return event.altKey || (hasCommandKey(event) && event.key.startsWith('Page'));
}

/**
 * Makes undo, redo and select-all in a text field act on its text; VS Code would apply them to the document.
 * The browser's own undo is one stack for the whole page, and would reach from a cell into the filter.
 */
export function keepTextShortcutsInFields(): void {
  const histories = new WeakMap<TextField, TypingHistory>();
  document.addEventListener('beforeinput', (event) => {
    const field = textFieldOf(event);
    if (!field) return;
    const history = histories.get(field) ?? new TypingHistory();
    histories.set(field, history);
    history.record(field.value, event.inputType);
  });
  document.addEventListener('keydown', (event) => {
    const field = textFieldOf(event);
    const letter = shortcutLetter(event);
    if (!field || !(letter === 'a' || letter === 'y' || letter === 'z')) return;
    consume(event);
    if (letter === 'a') return field.select();
    const history = histories.get(field);
    if (!history) return;
    field.value = letter === 'z' && !event.shiftKey ? history.undo(field.value) : history.redo(field.value);
    field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  });
}

function textFieldOf(event: Event): TextField | undefined {
  const [target] = event.composedPath();
  return target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement ? target : undefined;
}
