/** Panel terminals, constants and comments. */
import { concat } from '../bytes';
import { type Face, faceObject, formatOf } from './faces';
import { boxAround, type Item } from './frame';
import { colour, image, type Point, rectangle, reference, TRANSPARENT } from './heap';
import { controlKey } from './panel';
import { label, LABEL_HEIGHT, paint, part, ROLE, textBox, textRecord, textWidth } from './parts';
import { boolean, double, int32, nameOf, string, type Typed } from './types';

const WHITE = 0xffffff;

/** Wires know it by the control's name, which stands on the side that has no wire. */
export function terminal(name: string, centre: Point): Item {
  return (frame) => {
    const { numbering, panel } = frame.whole;
    const control = panel.controls.find(({ type }) => nameOf(type) === name);
    if (!control) throw new Error(`The panel has no ${name}`);
    const text = label(
      ROLE.name,
      textBox(name, [control.isIndicator ? 35 : -3 - textWidth(name), -1]),
      undefined,
    );
    const fields = {
      dco: { refersTo: numbering.uid(controlKey(name)) },
      bounds: rectangle(boxAround(centre, 32, 16), frame.origin),
      label: numbering.object('label', `${name} label`, text.fields),
    };
    const term = frame.term(
      name,
      { at: centre, type: control.type, receives: !!control.isIndicator },
      fields,
      'fPTerm',
    );
    frame.looseTerms.push(term);
    frame.visible.push(reference(term));
  };
}

/** A number is a DBL, and a bigint an I32. */
export function constant(id: string, value: number | bigint | string | boolean, centre: Point): Item {
  const type = typeOf(value);
  const face = typeof value === 'boolean' ? truthFace(value) : textFace(type, String(value));
  const [x, y] = boxAround(centre, ...face.size);
  const bytes = concat(type.flattened);
  return (frame) => {
    const { numbering, origin } = frame;
    const dco = numbering.object('bDConstDCO', `${id} data`, {
      typeDesc: numbering.typeNumber(type),
      ddo: faceObject({ numbering, key: `${id} face`, at: [x - origin[0], y - origin[1]] }, type, face),
      // LabVIEW stores one more byte where all are zero.
      ConstValue: bytes.some(Boolean) ? bytes : concat(bytes, [0]),
    });
    const term = frame.term(id, { at: centre, type, receives: false }, { dco });
    frame.looseTerms.push(term);
    frame.visible.push(reference(term));
  };
}

function typeOf(value: number | bigint | string | boolean): Typed {
  if (typeof value === 'number') return double('', value);
  if (typeof value === 'bigint') return int32('', Number(value));
  return typeof value === 'string' ? string('', value) : boolean('', value);
}

function truthFace(value: boolean): Face {
  const fields = {
    fgColor: colour(0x007f00),
    bgColor: colour(WHITE),
    index: Number(value),
    table: [image(-2103), image(-2102)],
  };
  return {
    className: 'stdBool',
    size: [16, 14],
    parts: [part('multiCosm', ROLE.button, [0, 0, 16, 14], fields)],
  };
}

function textFace(type: Typed, text: string): Face {
  const size: Point = [textWidth(text) + 4, LABEL_HEIGHT + 2];
  const isString = type.code === 0x30;
  const fields = {
    ...paint(-11, TRANSPARENT, WHITE),
    ...textRecord(undefined, WHITE),
    format: isString ? undefined : formatOf(type),
  };
  const border = isString
    ? paint(-14, 0xff00ff)
    : paint(-17, type.code === 0x03 ? 0x0000ff : 0xff7f00, WHITE);
  return {
    className: isString ? 'stdString' : 'stdNum',
    size,
    parts: [
      part(
        isString ? 'label' : 'numLabel',
        isString ? ROLE.text : ROLE.number,
        [2, 1, size[0] - 4, LABEL_HEIGHT],
        fields,
      ),
      part('cosm', ROLE.frame, [0, 0, ...size], border),
    ],
  };
}

/** Placed by its top left corner. */
export function comment(id: string, text: string, corner: Point): Item {
  const yellow = 0xffffd7;
  return (frame) =>
    frame.visible.push(
      frame.numbering.object('label', id, {
        bounds: rectangle(textBox(text, corner), frame.origin),
        ...paint(-619, 0, yellow),
        ...textRecord(text, yellow),
      }),
    );
}
