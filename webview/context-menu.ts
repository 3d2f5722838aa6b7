import { consume } from './keyboard';
import { clamp } from './state/scroll-geometry';

/** Tells VS Code to offer the commands that act on the selected resources. */
export const RESOURCES_CONTEXT = JSON.stringify({ webviewSection: 'resources' });

/** The browser would aim a keyboard's menu at the whole list, so this aims it at the list's active item. */
export function openMenuOnKey(event: KeyboardEvent): boolean {
  if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return false;
  consume(event);
  const list = event.currentTarget as HTMLElement;
  const item = document.getElementById(list.getAttribute('aria-activedescendant') ?? '');
  if (!item) return true;
  const { left, bottom } = item.getBoundingClientRect();
  const bounds = list.getBoundingClientRect();
  const place = { clientX: Math.max(left, bounds.left), clientY: clamp(bottom, bounds.top, bounds.bottom) };
  item.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, ...place }));
  return true;
}
