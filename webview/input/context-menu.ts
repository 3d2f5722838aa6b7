import type { FileState, SelectionCommand } from '../../src/protocol/messages';
import type { EditorStore } from '../app/editor-store';
import type { Selection } from '../rows/selection';
import { clamp } from '../widgets/scroll-geometry';
import { consume, shortcutLetter } from './keyboard';

/** Tells VS Code to offer the commands that act on the selected resources. */
export const RESOURCES_CONTEXT = JSON.stringify({ webviewSection: 'resources' });
export const EXPORT_CONTEXT = JSON.stringify({ webviewSection: 'export' });
export const COMPARE_CONTEXT = JSON.stringify({ webviewSection: 'compare' });

/** What the manifest's menu conditions ask about the file and the selection. */
export function fileContext(file: FileState, { keys, block }: Selection): string {
  return JSON.stringify({
    resfileHasSelection: keys.size > 0,
    resfileIsSingle: keys.size === 1,
    resfileIsBlock: block !== null,
    resfileEditable: file.readOnlyReason === undefined,
    resfileHasNames: file.hasNames,
    resfileTakesStrings: file.takesStrings ?? false,
    resfileHasLanguages: file.hasLanguages,
    resfileExportsAsRes: file.isProgram === true,
    resfileHasScript: file.hasScript === true,
  });
}

const SHORTCUTS: Record<string, SelectionCommand> = { c: 'copy', v: 'paste' };

/** The keys that stand for entries of the menu. Returns whether it was one. */
export function runCommandOnKey(event: KeyboardEvent, store: EditorStore): boolean {
  const deletes = event.key === 'Delete' || (event.key === 'Backspace' && event.metaKey);
  const command = deletes ? 'delete' : SHORTCUTS[shortcutLetter(event) ?? ''];
  if (!command || event.shiftKey) return false;
  consume(event);
  if (!event.repeat) store.runCommand(command);
  return true;
}

/** The browser would aim a keyboard's menu at the whole list, so this aims it at the list's active item. */
export function openMenuOnKey(event: KeyboardEvent): boolean {
  if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return false;
  consume(event);
  const list = event.currentTarget as HTMLElement;
  const item = document.getElementById(list.getAttribute('aria-activedescendant') ?? '') ?? list;
  const { left, bottom } = item.getBoundingClientRect();
  const bounds = list.getBoundingClientRect();
  const place = { clientX: Math.max(left, bounds.left), clientY: clamp(bottom, bounds.top, bounds.bottom) };
  item.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, ...place }));
  return true;
}
