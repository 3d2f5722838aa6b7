/** The statements that are lists: STRINGTABLE, ACCELERATORS and MENU. */
import { ByteWriter } from '../../../binary/byte-writer';
import { hex } from '../../../text/numbers';
import {
  ALT,
  CONTROL,
  LAST_ACCELERATOR,
  NO_INVERT,
  parseAccelerators,
  SHIFT,
  VIRTUAL_KEY,
} from '../structures/accelerators';
import { CHECKED, DISABLED, GRAYED, LAST_ITEM, type MenuEntry, parseMenu, POPUP } from '../structures/menu';
import type { ResourceInFile } from '../structures/payload-reader';
import { firstStringId, LAST_STRING_BLOCK, parseStringTable, SLOTS } from '../structures/string-table';
import { block, inPlainText, quoted, spellFlags, type Statement } from './syntax';

const KEY_OPTIONS = { VIRTKEY: VIRTUAL_KEY, NOINVERT: NO_INVERT, SHIFT, CONTROL, ALT };
const CHARACTER_OPTIONS = { NOINVERT: NO_INVERT };
const MENU_OPTIONS = {
  GRAYED,
  INACTIVE: DISABLED,
  CHECKED,
  MENUBARBREAK: 0x20,
  MENUBREAK: 0x40,
  HELP: 0x4000,
};

export function stringTableStatement(source: ResourceInFile): Statement | undefined {
  const { id } = source.resource;
  if (!id || id > LAST_STRING_BLOCK) return undefined;
  const texts = parseStringTable(source).map(({ value }) => value);
  // The compiler cuts a string at two NULs, and drops a last one.
  if (texts.length < SLOTS || texts.some((text) => text.includes('\0\0') || text.endsWith('\0')))
    return undefined;
  const writer = new ByteWriter('little');
  for (const text of texts) writer.u16(text.length).utf16(text);
  const first = firstStringId(id);
  const lines = texts.flatMap((text, slot) =>
    text ? `${first + slot}, ${quoted(text)}${inPlainText(text)}` : [],
  );
  return {
    keyword: 'STRINGTABLE',
    lines: block(lines.length > 0 ? lines : [`${first}, ""`]),
    payload: writer.toBytes(),
  };
}

export function acceleratorsStatement(source: ResourceInFile): Statement {
  const writer = new ByteWriter('little');
  const lines = parseAccelerators(source).map(({ flags, key, command }, index, all) => {
    const isVirtual = (flags & VIRTUAL_KEY) !== 0;
    const { words, bits } = spellFlags(flags, isVirtual ? KEY_OPTIONS : CHARACTER_OPTIONS);
    writer.u16(bits | (index === all.length - 1 ? LAST_ACCELERATOR : 0));
    writer.u16(key).u16(command).u16(0);
    const character = String.fromCharCode(key);
    const event = (isVirtual ? /[A-Z\d]/ : /[A-Za-z\d]/).test(character) ? `"${character}"` : hex(key, 2);
    return [event, command, ...(isVirtual ? [] : ['ASCII']), ...words].join(', ');
  });
  return { keyword: 'ACCELERATORS', lines: block(lines), payload: writer.toBytes() };
}

/** llvm-rc 14 has no MENUEX. */
export function menuStatement(source: ResourceInFile): Statement | undefined {
  const { isExtended, entries } = parseMenu(source);
  if (isExtended) return undefined;
  const writer = new ByteWriter('little').u32(0);
  return { keyword: 'MENU', lines: menuLines(entries, writer), payload: writer.toBytes() };
}

function menuLines(entries: readonly MenuEntry[], writer: ByteWriter): string[] {
  const lines = entries.flatMap(({ text: { value: text }, command = 0, type, state, children }, index) => {
    const { words, bits } = spellFlags(type | state, MENU_OPTIONS);
    writer.u16(bits | (children ? POPUP : 0) | (index === entries.length - 1 ? LAST_ITEM : 0));
    if (!children) writer.u16(command);
    writer.utf16(text).u16(0);
    if (children)
      return [
        `POPUP ${[quoted(text), ...words].join(', ')}${inPlainText(text)}`,
        ...menuLines(children, writer),
      ];
    if (!text && !command && !bits) return 'MENUITEM SEPARATOR';
    return `MENUITEM ${[quoted(text), command, ...words].join(', ')}${inPlainText(text)}`;
  });
  return block(lines);
}
