import { type Bytes, concat, littleEndian, toBytes } from '../../test/builders/bytes';
import { identifier16, identifier32, type NameOrOrdinal, wideString } from '../../test/builders/windows';
import { range } from './drawing';

export type Bits = 16 | 32;
type Box = readonly [x: number, y: number, width: number, height: number];

export type MenuItem = readonly [text: string, commandOrItems: number | readonly MenuItem[], flags?: number];
export type Accelerator = readonly [flags: number, key: number, command: number];
export type Control = readonly [kind: { class: number; style: number }, text: string, id: number, box: Box];

export interface Dialog {
  title: string;
  width: number;
  height: number;
  controls: readonly Control[];
}

const LAST = 0x80;
const POPUP = 0x10;
const VISIBLE_CHILD = 0x50000000;
/** A popup with a caption, a system menu, a modal frame and a font. */
const DIALOG_STYLE = 0x80c800c0;

function text(value: string, bits: Bits): Uint8Array {
  return bits === 32 ? wideString(value) : toBytes(`${value}\0`);
}

export function menu(items: readonly MenuItem[], bits: Bits): Uint8Array {
  const template = littleEndian().u16(0, 0);
  const add = ([label, content, flags = 0]: MenuItem, index: number, siblings: readonly MenuItem[]): void => {
    const allFlags = flags | (index === siblings.length - 1 ? LAST : 0);
    if (typeof content === 'number') {
      template.u16(allFlags, content).bytes(text(label, bits));
    } else {
      template.u16(allFlags | POPUP).bytes(text(label, bits));
      content.forEach(add);
    }
  };
  items.forEach(add);
  return template.finish();
}

export function accelerators(entries: readonly Accelerator[], bits: Bits): Uint8Array {
  const table = littleEndian();
  entries.forEach(([flags, key, command], index) => {
    const allFlags = flags | (index === entries.length - 1 ? LAST : 0);
    if (bits === 32) table.u16(allFlags, key, command, 0);
    else table.u8(allFlags).u16(key, command);
  });
  return table.finish();
}

export function stringBlock(strings: readonly string[], bits: Bits): Uint8Array {
  const block = littleEndian();
  for (const value of range(16).map((slot) => strings[slot] ?? '')) {
    if (bits === 32) block.u16(value.length).bytes(Buffer.from(value, 'utf16le'));
    else block.u8(value.length).bytes(value);
  }
  return block.finish();
}

export function dialog16({ title, width, height, controls }: Dialog): Uint8Array {
  const template = littleEndian().u32(DIALOG_STYLE).u8(controls.length).u16(0, 0, width, height);
  template.u8(0, 0).bytes(text(title, 16)).u16(8).bytes(text('Helv', 16));
  for (const [kind, label, id, box] of controls) {
    template
      .u16(...box, id)
      .u32(VISIBLE_CHILD | kind.style)
      .u8(kind.class)
      .bytes(identifier16(label))
      .u8(0);
  }
  return template.finish();
}

export function dialog({ title, width, height, controls }: Dialog): Uint8Array {
  const template = littleEndian().u32(DIALOG_STYLE, 0).u16(controls.length, 0, 0, width, height);
  template.u16(0, 0).bytes(wideString(title)).u16(8).bytes(wideString('MS Shell Dlg'));
  for (const [kind, label, id, box] of controls) {
    template
      .align(4)
      .u32(VISIBLE_CHILD | kind.style, 0)
      .u16(...box, id);
    template.bytes(identifier32(kind.class), identifier32(label)).u16(0);
  }
  return template.finish();
}

export function extendedDialog(
  { title, width, height, controls }: Dialog,
  menuName: NameOrOrdinal,
): Uint8Array {
  const template = littleEndian()
    .u16(1, 0xffff)
    .u32(0, 0, DIALOG_STYLE)
    .u16(controls.length, 0, 0, width, height);
  template.bytes(identifier32(menuName)).u16(0).bytes(wideString(title));
  template.u16(9, 400).u8(0, 1).bytes(wideString('Segoe UI'));
  for (const [kind, label, id, box] of controls) {
    template
      .align(4)
      .u32(0, 0, VISIBLE_CHILD | kind.style)
      .u16(...box)
      .u32(id);
    template.bytes(identifier32(kind.class), identifier32(label)).u16(0);
  }
  return template.finish();
}

/** An application's version in US English. */
export function versionInfo(
  major: number,
  minor: number,
  strings: Record<string, string>,
  bits: Bits,
): Uint8Array {
  const node = (key: string, value: string | Uint8Array, ...children: Bytes[]): Uint8Array => {
    const isText = typeof value === 'string';
    const stored = isText && value ? text(value, bits) : value;
    const content = littleEndian().u16(0, isText && value ? value.length + 1 : value.length);
    if (bits === 32) content.u16(Number(isText));
    content.bytes(text(key, bits)).align(4).bytes(stored);
    for (const child of children) content.align(4).bytes(child);
    return concat(littleEndian().u16(content.length).finish(), content.finish().subarray(2));
  };
  const version = [(major << 16) | minor, 0];
  const [system, codePage] = bits === 32 ? [0x40004, 0x04b0] : [0x10001, 0x04e4];
  const table = Object.entries(strings).map(([key, value]) => node(key, value));
  return node(
    'VS_VERSION_INFO',
    littleEndian()
      .u32(0xfeef04bd, 0x10000, ...version, ...version, 0x3f, 0, system, 1, 0, 0, 0)
      .finish(),
    node('StringFileInfo', '', node(`04090${codePage.toString(16).toUpperCase()}`, '', ...table)),
    node('VarFileInfo', '', node('Translation', littleEndian().u16(0x0409, codePage).finish())),
  );
}
