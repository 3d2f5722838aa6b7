import { type Decoded, labelFrom } from '../../../previews/decoded';
import type { RichCell } from '../../../previews/preview';
import { type CodePage, decodeText } from '../../../text/code-pages';
import { hex } from '../../../text/numbers';
import { isWide } from '../resource';
import { ALT, CONTROL, NO_INVERT, parseAccelerators, SHIFT, VIRTUAL_KEY } from '../structures/accelerators';
import type { ResourceInFile } from '../structures/payload-reader';

/** Each line names the virtual keys from its code on. Punctuation is that of a US keyboard. */
const KEY_RUNS: Readonly<Record<number, string>> = {
  0x03: 'Break',
  0x08: 'Backspace|Tab',
  0x0c: 'Clear|Enter',
  0x10: 'Shift|Ctrl|Alt|Pause|Caps Lock',
  0x1b: 'Esc',
  0x20: 'Space|Page Up|Page Down|End|Home|Left|Up|Right|Down|Select|Print|Execute|Print Screen|Insert|Delete|Help',
  0x5b: 'Left Windows|Right Windows|Menu',
  0x6a: 'Num *|Num +|Num Separator|Num -|Num .|Num /',
  0x90: 'Num Lock|Scroll Lock',
  0xa6: 'Browser Back|Browser Forward|Browser Refresh|Browser Stop|Browser Search|Browser Favourites|Browser Home',
  0xad: 'Mute|Volume Down|Volume Up|Next Track|Previous Track|Stop|Play/Pause',
  0xba: ';|=|,|-|.|/|`',
  0xdb: "[|\\|]|'",
};
const KEY_NAMES = new Map(
  Object.entries(KEY_RUNS).flatMap(([first, names]) =>
    names.split('|').map((name, index) => [Number(first) + index, name] as const),
  ),
);

export function decodeAccelerators(source: ResourceInFile): Decoded {
  const codePage = isWide(source.contents) ? undefined : source.contents.codePage;
  const rows = parseAccelerators(source).map(({ flags, key, command }, index): [string, RichCell, string] => [
    flags & VIRTUAL_KEY
      ? modifiers(flags) + virtualKeyName(key)
      : modifiers(flags & ALT) + characterName(key, codePage),
    { text: String(command), editKey: `${index}.command`, isCompact: true },
    (flags & VIRTUAL_KEY ? 'virtual key' : 'character') + (flags & NO_INVERT ? ', no invert' : ''),
  ]);
  return {
    label: labelFrom(rows.map(([key]) => key).join(', ')),
    preview: { kind: 'table', columns: ['Key', 'Command', 'Kind'], rows },
  };
}

function modifiers(flags: number): string {
  return (flags & CONTROL ? 'Ctrl+' : '') + (flags & ALT ? 'Alt+' : '') + (flags & SHIFT ? 'Shift+' : '');
}

function virtualKeyName(key: number): string {
  if (/[0-9A-Z]/.test(String.fromCharCode(key))) return String.fromCharCode(key);
  if (key >= 0x60 && key <= 0x69) return `Num ${key - 0x60}`;
  if (key >= 0x70 && key <= 0x87) return `F${key - 0x6f}`;
  return KEY_NAMES.get(key) ?? hex(key, 2);
}

function characterName(key: number, codePage?: CodePage): string {
  if (key < 0x20) return `Ctrl+${String.fromCharCode(key + 0x40)}`;
  const character =
    codePage && key <= 0xff ? decodeText(Uint8Array.of(key), codePage) : String.fromCharCode(key);
  return key === 0x20 ? 'Space' : /[\p{C}\p{Z}]/u.test(character) ? hex(key, 2) : character;
}
