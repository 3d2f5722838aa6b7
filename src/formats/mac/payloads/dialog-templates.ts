/**
 * WIND  bounds, i16 kind, u16 visible, u16 close box, 4 bytes for the program, title, and perhaps a u16 position
 * DLOG  the same, with the id of a DITL before the title
 * ALRT  bounds, the id of a DITL, u16 stages, and perhaps the position
 * DITL  u16 items - 1; per item 4 bytes, bounds, u8 kind, u8 length, text or an id, padding to 2
 * CNTL  bounds, i16 value, u16 visible, i16 maximum, i16 minimum, i16 kind, 4 bytes for the program, title
 */
import { NO_BYTES } from '../../../binary/bytes';
import type { ControlRole } from '../../../previews/preview';
import { memoize } from '../../shared/memo';
import { checkItemCount, type IdField, payloadReader, readId, readRectangle, type Rectangle } from './fields';

export interface WindowTemplate {
  box: Rectangle;
  title: Uint8Array;
  items?: IdField;
  /** Absent in an alert. */
  frame?: { kind: number; isVisible: boolean; hasCloseBox: boolean };
  position?: number;
}

export function parseWindow(type: string, payload: Uint8Array): WindowTemplate {
  const reader = payloadReader(payload, 'the window');
  const template: WindowTemplate = { box: readRectangle(reader), title: NO_BYTES };
  if (type === 'ALRT') {
    template.items = readId(reader);
    reader.skip(2);
  } else {
    template.frame = { kind: reader.i16(), isVisible: reader.u16() > 0xff, hasCloseBox: reader.u16() > 0xff };
    reader.skip(4);
    if (type === 'DLOG') template.items = readId(reader);
    if (reader.remaining > 0) template.title = reader.pascalBytes();
  }
  if (reader.align(2).remaining >= 2) template.position = reader.u16();
  return template;
}

interface ItemKind {
  name: string;
  role: ControlRole;
  hasText?: boolean;
  /** The types that the item's id may stand for, best first. */
  names?: readonly string[];
}

const ITEM_KINDS: Readonly<Record<number, ItemKind>> = {
  0: { name: 'User item', role: 'frame' },
  1: { name: 'Help', role: 'frame' },
  4: { name: 'Button', role: 'button', hasText: true },
  5: { name: 'Check box', role: 'checkBox', hasText: true },
  6: { name: 'Radio button', role: 'radioButton', hasText: true },
  7: { name: 'Control', role: 'custom', names: ['CNTL'] },
  8: { name: 'Static text', role: 'label', hasText: true },
  16: { name: 'Edit text', role: 'textField', hasText: true },
  32: { name: 'Icon', role: 'picture', names: ['ICON', 'cicn'] },
  64: { name: 'Picture', role: 'picture', names: ['PICT'] },
};
const IGNORES_CLICKS = 0x80;

export interface DialogItem {
  box: Rectangle;
  kind: ItemKind;
  reportsClicks: boolean;
  text: Uint8Array;
  named?: IdField;
}

export const parseItemList = memoize((payload: Uint8Array): DialogItem[] => {
  const reader = payloadReader(payload, 'the item list');
  const count = (reader.u16() + 1) & 0xffff;
  checkItemCount(count);
  return Array.from({ length: count }, () => {
    const box = readRectangle(reader.align(2).begin('an item').skip(4));
    const code = reader.u8();
    const number = code & ~IGNORES_CLICKS;
    const kind = ITEM_KINDS[number] ?? { name: `Kind ${number}`, role: 'custom' };
    const data = reader.section(reader.u8());
    return {
      box,
      kind,
      reportsClicks: (code & IGNORES_CLICKS) === 0,
      text: kind.hasText ? data.source : NO_BYTES,
      named: kind.names && data.remaining >= 2 ? { offset: data.fileOffset, id: data.i16() } : undefined,
    };
  });
});

export interface ControlTemplate {
  box: Rectangle;
  value: number;
  isVisible: boolean;
  maximum: number;
  /** A pop-up menu has the id of its MENU here. */
  minimum: IdField;
  kind: number;
  role: ControlRole;
  title: Uint8Array;
}

/** A control's kind is 16 times the id of its code, plus a variant. */
const BUTTON_CODE = [0, 23];
const CONTROL_ROLES: Readonly<Record<number, ControlRole>> = {
  1: 'scrollBar',
  3: 'slider',
  5: 'progressBar',
  6: 'spinner',
  8: 'tabs',
  9: 'frame',
  10: 'groupBox',
  17: 'textField',
  18: 'label',
  22: 'listBox',
  24: 'scrollBar',
  25: 'comboBox',
  63: 'comboBox',
};

export function parseControl(payload: Uint8Array): ControlTemplate {
  const reader = payloadReader(payload, 'the control');
  const box = readRectangle(reader);
  const [value, isVisible, maximum] = [reader.i16(), reader.u16() > 0xff, reader.i16()];
  const [minimum, kind] = [readId(reader), reader.i16()];
  const role = BUTTON_CODE.includes(kind >> 4)
    ? ((['button', 'checkBox', 'radioButton'] as const)[kind & 7] ?? 'button')
    : (CONTROL_ROLES[kind >> 4] ?? 'custom');
  return { box, value, isVisible, maximum, minimum, kind, role, title: reader.skip(4).pascalBytes() };
}
