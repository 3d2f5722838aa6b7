/**
 * A menu is u16 version, u16 size of the rest of the header, then items. A popup is followed by its own items.
 *
 *   MENU (0):    u16 flags (0x10 popup, 0x80 last), u16 command unless it is a popup, text
 *   MENUEX (1):  a u32 help id in the header. Aligned to 4: u32 type, u32 state, u32 command,
 *                u16 flags (1 popup, 0x80 last), text, and for a popup an aligned u32 help id
 *
 * A 16-bit MENUEX is not aligned, and has a u16 command and u8 flags.
 */
import { unsupported } from '../../../binary/format-error';
import type { Extent } from '../../../binary/heap';
import { checkLimit } from '../../../binary/limits';
import { type Field, type ResourceInFile, WindowsPayloadReader } from './payload-reader';

export const [GRAYED, DISABLED, CHECKED, SEPARATOR] = [1, 2, 8, 0x800];
export const [POPUP, LAST_ITEM] = [0x10, 0x80];
const EXTENDED_POPUP = 1;
const STATE_BITS = GRAYED | DISABLED | CHECKED;

export interface MenuEntry {
  readonly text: Field<string>;
  readonly command?: number;
  readonly commandExtent?: Extent;
  readonly type: number;
  readonly state: number;
  readonly helpId?: number;
  readonly children?: readonly MenuEntry[];
}

export interface MenuTemplate {
  readonly isExtended: boolean;
  readonly helpId: number;
  readonly entries: readonly MenuEntry[];
}

export function parseMenu(source: ResourceInFile): MenuTemplate {
  const reader = new WindowsPayloadReader(source, 'the menu header');
  const version = reader.u16();
  if (version > 1) throw unsupported(`the menu has version ${version}`);
  const isExtended = version === 1;
  const header = reader.section(reader.u16());
  const helpId = isExtended && header.remaining >= 4 ? header.u32() : 0;
  reader.begin('a menu item');

  const readLevel = (depth: number): MenuEntry[] => {
    checkLimit('nesting', depth);
    const entries: MenuEntry[] = [];
    for (;;) {
      const { isPopup, isLast, ...entry } = isExtended ? readExtendedEntry(reader) : readEntry(reader);
      entries.push(isPopup ? { ...entry, children: readLevel(depth + 1) } : entry);
      if (isLast) return entries;
    }
  };
  return { isExtended, helpId, entries: reader.remaining === 0 ? [] : readLevel(1) };
}

/** In the order of the payload. */
export function flatEntries(entries: readonly MenuEntry[], depth = 0): { entry: MenuEntry; depth: number }[] {
  return entries.flatMap((entry) => [{ entry, depth }, ...flatEntries(entry.children ?? [], depth + 1)]);
}

export function isSeparator({ text, command, type, children }: MenuEntry): boolean {
  return !children && ((type & SEPARATOR) !== 0 || (text.value === '' && !command));
}

type StoredEntry = MenuEntry & { isPopup: boolean; isLast: boolean };

function readEntry(reader: WindowsPayloadReader): StoredEntry {
  const flags = reader.u16();
  const [isPopup, isLast] = [!!(flags & POPUP), !!(flags & LAST_ITEM)];
  const command = isPopup ? undefined : reader.ordinal();
  const type = flags & ~(STATE_BITS | POPUP | LAST_ITEM);
  return {
    command: command?.value,
    commandExtent: command,
    text: reader.text(),
    type,
    state: flags & STATE_BITS,
    isPopup,
    isLast,
  };
}

function readExtendedEntry(reader: WindowsPayloadReader): StoredEntry {
  const alignment = reader.isWide ? 4 : 1;
  const [type, state] = [reader.align(alignment).u32(), reader.u32()];
  const command = reader.field(() => (reader.isWide ? reader.i32() : reader.u16()));
  const flags = reader.isWide ? reader.u16() : reader.u8();
  const [isPopup, isLast] = [!!(flags & EXTENDED_POPUP), !!(flags & LAST_ITEM)];
  const text = reader.text();
  const helpId = isPopup ? reader.align(alignment).u32() : undefined;
  return { command: command.value, commandExtent: command, text, type, state, helpId, isPopup, isLast };
}
