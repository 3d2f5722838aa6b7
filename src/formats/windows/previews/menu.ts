import { type Decoded, labelFrom } from '../../../previews/decoded';
import type { MenuItem, TablePreview } from '../../../previews/preview';
import { memoizePerResourceInFile } from '../../shared/memo';
import {
  CHECKED,
  DISABLED,
  flatEntries,
  GRAYED,
  isSeparator,
  type MenuEntry,
  parseMenu,
} from '../structures/menu';
import type { ResourceInFile } from '../structures/payload-reader';
import { captionOf } from './caption';

const TYPE_NOTES = {
  0x4: 'bitmap',
  0x20: 'bar break',
  0x40: 'break',
  0x100: 'owner-drawn',
  0x200: 'radio check',
  0x2000: 'right to left',
  0x4000: 'right-justified',
};
const STATE_NOTES = { 0x80: 'highlighted', 0x1000: 'default' };

export function decodeMenu(source: ResourceInFile): Decoded {
  const { isExtended, helpId, entries } = parseMenu(source);
  const items = entries.map(itemOf);
  return {
    label: labelFrom(items.flatMap(({ text }) => text || []).join(', ')),
    preview: { kind: 'menu', items, list: listOf(entries) },
    facts: [
      { label: 'Template', value: isExtended ? 'MENUEX' : 'MENU' },
      ...(helpId ? [{ label: 'Help id', value: String(helpId) }] : []),
    ],
  };
}

export const menuItems = memoizePerResourceInFile((source: ResourceInFile): MenuItem[] =>
  parseMenu(source).entries.map(itemOf),
);

function listOf(entries: readonly MenuEntry[]): TablePreview {
  const rows = flatEntries(entries).flatMap(({ entry, depth }, index) => {
    if (isSeparator(entry)) return [];
    const { command, text } = entry;
    const id =
      command === undefined ? '' : { text: String(command), editKey: `${index}.command`, isCompact: true };
    return [[id, { text: text.value, editKey: `${index}.text`, depth }]];
  });
  return { kind: 'table', columns: ['Command', 'Text'], rows };
}

function itemOf(entry: MenuEntry): MenuItem {
  if (isSeparator(entry)) return { text: '', isSeparator: true };
  const {
    text: { value: text },
    command,
    type,
    state,
    helpId,
    children,
  } = entry;
  // A tab starts the shortcut's column. So does a backspace, which is how `\a` in a script is stored.
  const [title = '', ...shortcut] = text.replace(/^[\b]/, '').split(/[\t\b]/);
  const notes = [
    ...(command || !children ? [String(command)] : []),
    ...notesFor(type, TYPE_NOTES),
    ...notesFor(state, STATE_NOTES),
    ...(helpId ? [`help id ${helpId}`] : []),
  ];
  return {
    ...captionOf(title),
    ...(shortcut.length > 0 && { shortcut: shortcut.join(' ') }),
    ...(notes.length > 0 && { note: notes.join(', ') }),
    ...((state & CHECKED) !== 0 && { isChecked: true }),
    ...((state & (GRAYED | DISABLED)) !== 0 && { isDisabled: true }),
    ...(children && { children: children.map(itemOf) }),
  };
}

function notesFor(flags: number, notes: Readonly<Record<number, string>>): string[] {
  return Object.entries(notes).flatMap(([bit, note]) => (flags & Number(bit) ? note : []));
}
