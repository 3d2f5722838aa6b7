/** DIALOG and DIALOGEX. llvm-rc 14 writes neither a dialog's menu nor a control's data, so those never compare equal. */
import { ByteWriter } from '../../../binary/byte-writer';
import type { Box } from '../../../media/media-types';
import { hex } from '../../../text/numbers';
import { writeNameOrOrdinal32 } from '../name-or-ordinal';
import {
  CLASS_NAMES,
  type ControlTemplate,
  type DialogTemplate,
  FIRST_CLASS_ORDINAL,
  parseDialog,
  type Styles,
  WS_CAPTION,
} from '../structures/dialogs/dialog-template';
import type { ResourceInFile } from '../structures/payload-reader';
import { block, inPlainText, quoted, quotedOrNumber, type Statement } from './syntax';

const WS_TABSTOP = 0x10000;
/** WS_CHILD and WS_VISIBLE, which every control gets unless it says NOT. */
const CONTROL_STYLE = 0x50000000;
const CLASSES = CLASS_NAMES.map((name) => name.toLowerCase());
/**
 * Only these keywords give a class as its ordinal. By class: the bits that tell its kinds apart, and the style that each
 * keyword implies. The first serves for all other kinds.
 */
const KEYWORDS: readonly { kindMask: number; hasText?: boolean; styles: Record<string, number> }[] = [
  {
    kindMask: 0xf,
    hasText: true,
    styles: {
      PUSHBUTTON: 0x50010000,
      DEFPUSHBUTTON: 0x50010001,
      CHECKBOX: 0x50010002,
      AUTOCHECKBOX: 0x50010003,
      RADIOBUTTON: 0x50000004,
      STATE3: 0x50010005,
      AUTO3STATE: 0x50010006,
      GROUPBOX: 0x50000007,
      AUTORADIOBUTTON: 0x50000009,
    },
  },
  { kindMask: 0, styles: { EDITTEXT: 0x50810000 } },
  {
    kindMask: 0x1f,
    hasText: true,
    styles: { LTEXT: 0x50020000, CTEXT: 0x50020001, RTEXT: 0x50020002, ICON: 0x50000003 },
  },
  { kindMask: 0, styles: { LISTBOX: 0x50800001 } },
  { kindMask: 0, styles: { SCROLLBAR: 0x50000000 } },
  { kindMask: 0, styles: { COMBOBOX: 0x50000000 } },
];

export function dialogStatement(source: ResourceInFile): Statement | undefined {
  const dialog = parseDialog(source);
  const { isExtended, box, controls, helpId } = dialog;
  if ([dialog, ...controls].some(({ box }) => box.width < 0 || box.height < 0)) return undefined;
  if (!isExtended && dialog.style >>> 16 === 0xffff) return undefined;
  const writer = new ByteWriter('little');
  const header = headerLines(dialog, writer);
  const body = controls.map((control) => controlLine(control, isExtended, source.resource.stored, writer));
  return {
    keyword: isExtended ? 'DIALOGEX' : 'DIALOG',
    parameters: [...sidesOf(box), ...(helpId ? [helpId] : [])].join(', '),
    lines: [...header, ...block(body)],
    payload: writer.toBytes(),
  };
}

function headerLines(dialog: DialogTemplate, writer: ByteWriter): string[] {
  const { isExtended, style, extendedStyle, font } = dialog;
  const [title, windowClass] = [dialog.title.value, dialog.windowClass.value];
  if (isExtended) writer.u16(1).u16(0xffff);
  writeStyles(writer, { ...dialog, style: title ? (style | WS_CAPTION) >>> 0 : style }, isExtended);
  writer.u16(dialog.controls.length);
  for (const side of sidesOf(dialog.box)) writer.i16(side);
  for (const value of ['', windowClass, title]) writeNameOrOrdinal32(writer, value);

  const lines = [`STYLE ${hex(style, 8)}`];
  if (extendedStyle) lines.push(`EXSTYLE ${hex(extendedStyle, 8)}`);
  if (title) lines.push(`CAPTION ${quoted(title)}${inPlainText(title)}`);
  if (windowClass !== '') lines.push(`CLASS ${quotedOrNumber(windowClass)}`);
  if (!font) return lines;
  const { points, weight, characterSet = 0, face } = font;
  const italic = Number(font.isItalic);
  writer.u16(points);
  if (isExtended) writer.u16(weight).u8(italic).u8(characterSet);
  writer.utf16(face.value).u16(0);
  const values = [points, quoted(face.value), ...(isExtended ? [weight, italic, characterSet] : [])];
  return [...lines, `FONT ${values.join(', ')}${inPlainText(face.value)}`];
}

function controlLine(
  control: ControlTemplate,
  isExtended: boolean,
  payload: Uint8Array,
  writer: ByteWriter,
): string {
  const { id, className, style, extendedStyle, helpId, text } = control;
  const classIndex = CLASSES.indexOf(className.toLowerCase());
  // The class lies just before the text, and ends in a NUL if it is a name.
  const isOrdinal = classIndex >= 0 && payload[text.offset - 2] !== 0;
  const forms = isOrdinal ? KEYWORDS[classIndex] : undefined;
  const hasText = !forms || forms.hasText;
  const sides = sidesOf(control.box);
  writeStyles(writer.align(4), control, isExtended);
  for (const side of sides) writer.i16(side);
  if (isExtended) writer.i32(id);
  else writer.u16(id & 0xffff);
  writeNameOrOrdinal32(writer, isOrdinal ? FIRST_CLASS_ORDINAL + classIndex : className);
  writeNameOrOrdinal32(writer, hasText ? text.value : '');
  writer.u16(0);

  const last = helpId ? [hex(extendedStyle, 8), helpId] : extendedStyle ? [hex(extendedStyle, 8)] : [];
  const comment = inPlainText(text.value);
  const start = hasText ? [quotedOrNumber(text.value), id] : [id];
  if (!forms) {
    return `CONTROL ${[...start, quoted(className), styleText(style, CONTROL_STYLE), ...sides, ...last].join(', ')}${comment}`;
  }
  const choices = Object.entries(forms.styles);
  const [keyword, implied] =
    choices.find(([, usual]) => ((usual ^ style) & forms.kindMask) === 0) ?? choices[0]!;
  // Compilers disagree on whether a radio button is a tab stop.
  const mayBeSet = keyword.endsWith('RADIOBUTTON') ? implied | WS_TABSTOP : implied;
  const isImplied = style === implied && mayBeSet === implied && last.length === 0;
  const styles = isImplied ? [] : [styleText(style, mayBeSet), ...last];
  return `${keyword} ${[...start, ...sides, ...styles].join(', ')}${comment}`;
}

function styleText(style: number, implied: number): string {
  const missing = implied & ~style;
  return hex(style, 8) + (missing ? ` | NOT ${hex(missing, 8)}` : '');
}

function writeStyles(
  writer: ByteWriter,
  { style, extendedStyle, helpId }: Styles,
  isExtended: boolean,
): void {
  if (isExtended) writer.u32(helpId).u32(extendedStyle).u32(style);
  else writer.u32(style).u32(extendedStyle);
}

function sidesOf({ x, y, width, height }: Box): number[] {
  return [x, y, width, height];
}
