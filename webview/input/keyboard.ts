import type { SelectMode } from '../rows/selection';
import { TypingHistory } from './typing-history';

type TextField = HTMLInputElement | HTMLTextAreaElement;

/** The letter of a Ctrl or Cmd shortcut, also on a keyboard layout without Latin letters. */
export function shortcutLetter(event: KeyboardEvent): string | undefined {
  return hasCommandKey(event) && !event.altKey ? letterOf(event) : undefined;
}

export function plainLetter(event: KeyboardEvent): string | undefined {
  return hasCommandKey(event) || event.altKey || event.shiftKey ? undefined : letterOf(event);
}

function letterOf(event: KeyboardEvent): string | undefined {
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

/** On macOS, Ctrl with the main button stands for the other button. */
export function isMenuClick(event: MouseEvent): boolean {
  return event.button !== 0 || (event.ctrlKey && navigator.userAgent.includes('Macintosh'));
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
  let textBefore = '';
  // Desktop VS Code cuts and pastes through `execCommand`, which sends no `beforeinput`.
  for (const name of ['beforeinput', 'cut', 'paste']) {
    document.addEventListener(name, (event) => (textBefore = textFieldOf(event)?.value ?? textBefore));
  }
  document.addEventListener('input', (event) => {
    const field = textFieldOf(event);
    if (!field || !(event instanceof InputEvent)) return;
    const history = histories.get(field) ?? new TypingHistory();
    histories.set(field, history);
    history.record(textBefore, event.inputType);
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

export function textFieldOf(event: Event): TextField | undefined {
  const [target] = event.composedPath();
  return target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement ? target : undefined;
}
