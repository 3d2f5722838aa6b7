/**
 * MENU: i16 menu id, 4 bytes, i16 id of its code, 2 bytes, u32 enable bits, the title; then items of a string and
 * a byte each of icon, key, mark and style, until an empty string. MBAR: a u16 count of MENU ids.
 */
import { unlessFaulty } from '../../../binary/format-error';
import { type Decoded, labelFrom } from '../../../previews/decoded';
import type { MenuItem } from '../../../previews/preview';
import { type CodePage, decodeText } from '../../../text/code-pages';
import { counted } from '../../../text/numbers';
import { memoize } from '../../shared/memo';
import type { MacResource } from '../container/layout';
import { findPayload, type MacContents } from '../lookup';
import { checkItemCount, type IdField, MOST_ITEMS, payloadReader, readId } from './fields';

/** An item's icon byte is the icon's id less this. */
export const MENU_ICON_BASE = 256;
/** Keys that are no keys, but change what the other bytes mean. */
const KEY = { submenu: 0x1b, script: 0x1c, smallIcon: 0x1e, lastSpecial: 0x20 };
const APPLE_LOGO = '\x14';
const STYLES = ['bold', 'italic', 'underline', 'outline', 'shadow', 'condensed', 'extended'];

interface Item {
  text: Uint8Array;
  icon?: IdField & { isSmall: boolean };
  key: number;
  mark: number;
  style: number;
}

interface Menu {
  menuId: number;
  definitionId: number;
  enableBits: number;
  title: Uint8Array;
  items: Item[];
}

export const parseMenu = memoize((payload: Uint8Array): Menu => {
  const reader = payloadReader(payload, 'the menu');
  const [menuId, definitionId, enableBits] = [reader.i16(), reader.skip(4).i16(), reader.skip(2).u32()];
  const title = reader.pascalBytes();
  const items: Item[] = [];
  while (reader.remaining > 0) {
    const text = reader.begin('a menu item').pascalBytes();
    if (text.length === 0) break;
    const { offset } = reader;
    const [icon, key, mark, style] = [reader.u8(), reader.u8(), reader.u8(), reader.u8()];
    const hasIcon = icon !== 0 && key !== KEY.script;
    const field = { offset, id: MENU_ICON_BASE + icon, isSmall: key === KEY.smallIcon };
    checkItemCount(items.push({ text, icon: hasIcon ? field : undefined, key, mark, style }));
  }
  return { menuId, definitionId, enableBits, title, items };
});

export function parseMenuBar(payload: Uint8Array): IdField[] {
  const reader = payloadReader(payload, 'the list of menus');
  const count = reader.u16();
  checkItemCount(count);
  return Array.from({ length: count }, () => readId(reader));
}

export function decodeMenu({ stored }: MacResource, { codePage }: MacContents): Decoded {
  const menu = parseMenu(stored);
  const shown = shownMenu(menu, codePage);
  return {
    label: labelFrom(shown.text) || counted(menu.items.length, 'item'),
    preview: { kind: 'menu', items: [shown] },
    facts: [
      { label: 'Menu id', value: String(menu.menuId) },
      ...(menu.definitionId ? [{ label: 'Drawn by', value: `MDEF ${menu.definitionId}` }] : []),
    ],
  };
}

export function decodeMenuBar({ stored }: MacResource, contents: MacContents): Decoded {
  let itemCount = 0;
  const items = parseMenuBar(stored).map(({ id }): MenuItem => {
    const payload = findPayload(contents, 'MENU', id);
    const menu = payload && unlessFaulty(() => parseMenu(payload));
    if (!menu) return { text: `MENU ${id}`, isDisabled: true };
    itemCount += menu.items.length;
    const shown = shownMenu(itemCount > MOST_ITEMS ? { ...menu, items: [] } : menu, contents.codePage);
    return { ...shown, note: `MENU ${id}` };
  });
  return { label: labelFrom(items.map(({ text }) => text).join(', ')), preview: { kind: 'menu', items } };
}

function shownMenu({ title, items, enableBits }: Menu, codePage: CodePage): MenuItem {
  // Bit 0 is the whole menu. Items after the 31st have no bit, and are always enabled.
  const isDisabled = (bit: number): boolean => bit < 32 && ((enableBits >>> bit) & 1) === 0;
  const text = decodeText(title, codePage);
  return {
    text: text === APPLE_LOGO ? 'Apple' : text,
    isDisabled: isDisabled(0),
    children: items.map((item, index) => shownItem(item, isDisabled(index + 1), codePage)),
  };
}

function shownItem(item: Item, isDisabled: boolean, codePage: CodePage): MenuItem {
  const { icon, key, mark, style } = item;
  const text = decodeText(item.text, codePage);
  if (text.startsWith('-')) return { text: '', isSeparator: true };
  const notes = [
    ...(key === KEY.submenu ? [`submenu ${mark}`] : []),
    ...(icon ? [`icon ${icon.id}`] : []),
    ...STYLES.filter((_, bit) => style & (1 << bit)),
  ];
  return {
    text,
    shortcut: key > KEY.lastSpecial ? `⌘${decodeText(Uint8Array.of(key), codePage)}` : undefined,
    note: notes.join(', ') || undefined,
    isChecked: mark !== 0 && key !== KEY.submenu,
    isDisabled,
  };
}
