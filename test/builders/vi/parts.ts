/** The shapes and texts of which controls, constants and labels are made. */
import { bigEndian } from '../bytes';
import { type Box, colour, type Fields, image, object, type Point, rectangle, TRANSPARENT } from './heap';
import { pascalString } from './types';

/** An object that is yet to get its uid. */
export interface Part {
  className: string;
  fields: Fields;
}

// prettier-ignore
export const ROLE = {
  increment: 2, decrement: 3, frame: 9, number: 10, text: 11, ringText: 12, name: 16, xScale: 18, yScale: 19,
  button: 21, marker: 27, content: 28, tick: 40, minorTick: 45, selector: 80, glyph: 87,
  scaleName: 94, definedControl: 8010,
};

export const LINE_HEIGHT = 15;
export const HEADING_HEIGHT = 24;
export const LABEL_HEIGHT = LINE_HEIGHT + 2;
export const TEXT_MODE = {
  left: 0x4404,
  right: 0x4414,
  centre: 0x4424,
  upright: 0x204424,
  password: 0x24404,
};

/** FTAB: the three default fonts, and one for headings. */
export function fontTable() {
  const heights = [LINE_HEIGHT, LINE_HEIGHT, LINE_HEIGHT, HEADING_HEIGHT];
  const table = bigEndian().u16(1, 2, 3, heights.length);
  for (const height of heights)
    table.u32(8 + 16 * heights.length).u16(height, 0, height === HEADING_HEIGHT ? 1000 : 0, height, 0, 0);
  return table.bytes(pascalString('Segoe UI')).finish();
}

/** Roughly, in the default font and with a label's margins. */
export function textWidth(line: string) {
  const widthOf = (letter: string) =>
    /[ ijl.,:;()']/.test(letter)
      ? 3
      : /[frt"/]/.test(letter)
        ? 4
        : /[mwMW]/.test(letter)
          ? 10
          : /[A-Z]/.test(letter)
            ? 8
            : 6.6;
  return Math.ceil([...line].reduce((sum, letter) => sum + widthOf(letter), 4));
}

export function textBox(text: string, [x, y]: Point): Box {
  const lines = text.split('\n');
  return [x, y, Math.max(...lines.map(textWidth)), lines.length * LINE_HEIGHT + 2];
}

export function part(className: string, partID: number | undefined, box: Box, fields: Fields): Part {
  return { className, fields: { partID, bounds: rectangle(box), ...fields } };
}

/** `look` is the id of one of LabVIEW's built-in shapes. */
export function paint(look: number, foreground: number, background = foreground): Fields {
  return { image: image(look), fgColor: colour(foreground), bgColor: colour(background) };
}

export function textRecord(
  text: string | undefined,
  background: number,
  mode = TEXT_MODE.left,
  more?: Fields,
): Fields {
  return { textRec: object('textHair', 0, { mode, text, bgColor: colour(background), ...more }) };
}

export function label(role: number | undefined, box: Box, text: string | undefined, more?: Fields): Part {
  return part('label', role, box, { ...paint(-9, TRANSPARENT), ...textRecord(text, TRANSPARENT), ...more });
}

/** A shape with states, such as a button. The first is on show. */
export function states(
  role: number,
  box: Box,
  shapes: [look: number, foreground: number, background?: number][],
  more?: Fields,
): Part {
  const table = shapes.map(([look, foreground, background = foreground]) =>
    object('SubCosm', 0, {
      Bounds: rectangle(box, box),
      FGColor: colour(foreground),
      BGColor: colour(background),
      Image: image(look),
    }),
  );
  const { FGColor: fgColor, BGColor: bgColor } = table[0]!.fields;
  return part('bigMultiCosm', role, box, { fgColor, bgColor, table, ...more });
}
