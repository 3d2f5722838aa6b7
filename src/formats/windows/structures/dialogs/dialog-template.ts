/**
 * A box is i16 x, y, width, height, in dialog units. A font follows the title if the style has DS_SETFONT.
 *
 *   DIALOG    u32 style, u32 extended style, u16 count, box, menu, class, title, [u16 points, face]
 *     control, aligned to 4: u32 style, u32 extended style, box, u16 id, class, text, u16 size, data
 *   DIALOGEX  01 00 FF FF, u32 help id, u32 extended style, u32 style, u16 count, box, menu, class, title,
 *             [u16 points, u16 weight, u8 italic, u8 character set, face]
 *     control, aligned to 4: u32 help id, u32 extended style, u32 style, box, u32 id, class, text, u16 size, data
 *   16-bit    u32 style, u8 count, box, menu, class, title, [u16 points, face]
 *     control: box, u16 id, u32 style, class (one byte from 0x80 on, or text), text, u8 size, data
 */
import { hasSignature } from '../../../../binary/bytes';
import type { Box } from '../../../../media/media-types';
import type { NameOrOrdinal } from '../../resource';
import { TYPE } from '../../types';
import { type Field, type ResourceInFile, WindowsPayloadReader } from '../payload-reader';
import { baseClassOf } from './window-styles';

export const [SS_ICON, SS_BITMAP] = [3, 0xe];
const [BS_ICON, BS_BITMAP] = [0x40, 0x80];
const SET_FONT = 0x40;
export const WS_CAPTION = 0xc00000;
export const FIRST_CLASS_ORDINAL = 0x80;
export const CLASS_NAMES = ['Button', 'Edit', 'Static', 'ListBox', 'ScrollBar', 'ComboBox'];

/** In stored order. */
export const BOX_FIELDS = ['x', 'y', 'width', 'height'] as const;

export interface Styles {
  readonly style: number;
  readonly extendedStyle: number;
  readonly helpId: number;
}

export interface DialogFont {
  readonly points: number;
  readonly weight: number;
  readonly isItalic: boolean;
  readonly characterSet?: number;
  readonly face: Field<string>;
}

export interface ControlTemplate extends Styles {
  readonly box: Box;
  /** The id follows the box. */
  readonly boxOffset: number;
  readonly id: number;
  readonly className: string;
  /** For a control that shows a picture, this names the icon group or bitmap. */
  readonly text: Field<NameOrOrdinal>;
  readonly data: Uint8Array;
  /** The offset after the control, before any padding. */
  readonly end: number;
}

export interface DialogTemplate extends Styles {
  readonly isExtended: boolean;
  readonly isWide: boolean;
  readonly box: Box;
  /** Empty for none. */
  readonly menu: Field<NameOrOrdinal>;
  readonly windowClass: Field<NameOrOrdinal>;
  readonly title: Field<string>;
  readonly font?: DialogFont;
  readonly headerEnd: number;
  readonly controls: readonly ControlTemplate[];
}

export function parseDialog(source: ResourceInFile): DialogTemplate {
  const reader = new WindowsPayloadReader(source, 'the dialog header');
  const { isWide } = reader;
  const isExtended = isWide && hasSignature(reader.source, '\x01\0\xFF\xFF');
  const styles = readStyles(reader.skip(isExtended ? 4 : 0), isExtended);
  const count = isWide ? reader.u16() : reader.u8();
  const box = readBox(reader);
  const [menu, windowClass, title] = [reader.nameOrOrdinal(), reader.nameOrOrdinal(), reader.text()];
  const font = styles.style & SET_FONT ? readFont(reader, isExtended) : undefined;
  const headerEnd = reader.offset;
  const controls: ControlTemplate[] = [];
  while (controls.length < count) {
    reader.begin(`control ${controls.length + 1} of the dialog`);
    const control = isWide ? readControl32(reader, isExtended) : readControl16(reader);
    controls.push({ ...control, end: reader.offset });
  }
  return { ...styles, isExtended, isWide, box, menu, windowClass, title, font, headerEnd, controls };
}

function readStyles(reader: WindowsPayloadReader, isExtended: boolean): Styles {
  if (isExtended) return { helpId: reader.u32(), extendedStyle: reader.u32(), style: reader.u32() };
  return { style: reader.u32(), extendedStyle: reader.isWide ? reader.u32() : 0, helpId: 0 };
}

function readBox(reader: WindowsPayloadReader): Box {
  return { x: reader.i16(), y: reader.i16(), width: reader.i16(), height: reader.i16() };
}

function readFont(reader: WindowsPayloadReader, isExtended: boolean): DialogFont {
  const points = reader.u16();
  if (!isExtended) return { points, weight: 0, isItalic: false, face: reader.text() };
  const [weight, italic, characterSet] = [reader.u16(), reader.u8(), reader.u8()];
  return { points, weight, isItalic: italic !== 0, characterSet, face: reader.text() };
}

function readControl32(reader: WindowsPayloadReader, isExtended: boolean): Omit<ControlTemplate, 'end'> {
  const styles = readStyles(reader.align(4), isExtended);
  const [boxOffset, box] = [reader.offset, readBox(reader)];
  const id = isExtended ? reader.i32() : readShortId(reader);
  const className = classNameOf(reader.nameOrOrdinal().value);
  return {
    ...styles,
    box,
    boxOffset,
    id,
    className,
    text: reader.nameOrOrdinal(),
    data: reader.bytes(reader.u16()),
  };
}

function readControl16(reader: WindowsPayloadReader): Omit<ControlTemplate, 'end'> {
  const boxOffset = reader.offset;
  const [box, id, styles] = [readBox(reader), readShortId(reader), readStyles(reader, false)];
  const first = reader.u8();
  const className =
    first >= FIRST_CLASS_ORDINAL ? classNameOf(first) : reader.seek(reader.offset - 1).text().value;
  return {
    ...styles,
    box,
    boxOffset,
    id,
    className,
    text: reader.nameOrOrdinal(),
    data: reader.pascalBytes(),
  };
}

/** Scripts write the id of a control that needs none as -1. */
function readShortId(reader: WindowsPayloadReader): number {
  const id = reader.u16();
  return id === 0xffff ? -1 : id;
}

function classNameOf(stored: NameOrOrdinal): string {
  return typeof stored === 'string' ? stored : (CLASS_NAMES[stored - FIRST_CLASS_ORDINAL] ?? `#${stored}`);
}

/** The type of the resource that a control's text names, if it names one. */
export function pictureTypeOf({ className, style }: ControlTemplate): number | undefined {
  const base = baseClassOf(className);
  const isIcon = base === 'static' ? (style & 0x1f) === SS_ICON : base === 'button' && style & BS_ICON;
  const isBitmap = base === 'static' ? (style & 0x1f) === SS_BITMAP : base === 'button' && style & BS_BITMAP;
  return isIcon ? TYPE.iconGroup : isBitmap ? TYPE.bitmap : undefined;
}
