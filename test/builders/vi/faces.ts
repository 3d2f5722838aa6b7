/** How a value looks on the panel. A face's boxes count from the corner of its frame, and its name lies above. */
import { concat } from '../bytes';
import {
  type Box,
  type Fields,
  HIDDEN,
  type HeapObject,
  point,
  type Point,
  rectangle,
  reference,
  TRANSPARENT,
} from './heap';
import type { Numbering } from './numbering';
import {
  label,
  LABEL_HEIGHT,
  paint,
  type Part,
  part,
  ROLE,
  states,
  TEXT_MODE,
  textBox,
  textRecord,
} from './parts';
import { nameOf, pascalString, type Typed } from './types';

export interface Look {
  /** For a string that shows asterisks. */
  isPassword?: boolean;
  isIndicator?: boolean;
  /** Of the frame. */
  size?: Point;
  /** As for printf. */
  format?: string;
}

export interface Face {
  className: string;
  size: Point;
  /** From front to back. */
  parts: (Part | HeapObject)[];
  fields?: Fields;
}

/** Where a face goes: its key, its corner, and the sum of the corners of all that encloses it. */
export interface Site {
  numbering: Numbering;
  key: string;
  at: Point;
  corners?: Point;
}

const [GREY, PAPER, READ_ONLY] = [0xb3b3b3, 0xfafafa, 0xd2d2d2];
const FIELD_HEIGHT = 25;

export function faceObject(
  { numbering, key, at }: Site,
  type: Typed,
  face: Face,
  more?: Fields,
  showsName = true,
) {
  const name = nameOf(type);
  const nameLabel = label(ROLE.name, textBox(name, [0, -LABEL_HEIGHT]), name, {
    objFlags: name && showsName ? 0 : HIDDEN,
  });
  return numbering.object(face.className, key, {
    bounds: rectangle([...at, ...face.size]),
    partsList: partObjects(numbering, key, [nameLabel, ...face.parts]),
    typeDesc: numbering.typeNumber(type),
    ...face.fields,
    ...more,
  });
}

export function partObjects(numbering: Numbering, key: string, parts: (Part | HeapObject)[]) {
  return parts.map((each) =>
    'uid' in each
      ? each
      : numbering.object(each.className, `${key} part ${Number(each.fields.partID)}`, each.fields),
  );
}

export function controlObject(
  site: Site,
  type: Typed,
  look: Look,
  more?: Fields,
  showsName = true,
): HeapObject {
  return faceObject(
    site,
    type,
    faceOf(site, type, look),
    { objFlags: Number(!!look.isIndicator), ...more },
    showsName,
  );
}

function faceOf(site: Site, type: Typed, look: Look): Face {
  if (type.code === 0xf1) return definitionFace(site, type, look);
  if (type.code === 0x50) return clusterFace(site, type, look);
  if (type.code === 0x40) return arrayFace(site, type, look);
  return type.code === 0x21 ? lightFace() : fieldFace(type, look);
}

export const formatOf = ({ code }: Typed) => (code === 0x03 ? '%.0f' : '%#_g');

const frame = (size: Point) => part('cosm', ROLE.frame, [0, 0, ...size], paint(-412, GREY, TRANSPARENT));

/** A number, a string or an enum. */
function fieldFace(
  type: Typed,
  { isIndicator, isPassword, size = [72, FIELD_HEIGHT], format = formatOf(type) }: Look,
): Face {
  const background = isIndicator ? READ_ONLY : PAPER;
  const inside: Box = [4, 4, size[0] - 8, size[1] - 8];
  const text = {
    ...paint(-239, background),
    ...textRecord(undefined, background, isPassword ? TEXT_MODE.password : TEXT_MODE.left),
  };
  if (type.code === 0x30)
    return { className: 'stdString', size, parts: [part('label', ROLE.text, inside, text), frame(size)] };
  const arrow = (role: number, y: number, look: number) =>
    states(
      role,
      [-11, y, 12, 12],
      [
        [look, 0xbcbcbc],
        [look, 0x969696],
      ],
      { objFlags: isIndicator ? HIDDEN : 0 },
    );
  const rest = [arrow(ROLE.increment, 0, -413), arrow(ROLE.decrement, size[1] - 12, -414), frame(size)];
  if (!type.items)
    return {
      className: 'stdNum',
      size,
      parts: [part('numLabel', ROLE.number, inside, { ...text, format }), ...rest],
    };
  const items = { buf: concat(...type.items.map(pascalString)), index: Number(type.flattened[1]) };
  return {
    className: 'stdRing',
    size,
    parts: [part('multiLabel', ROLE.ringText, inside, { ...text, ...items }), ...rest],
  };
}

function lightFace(): Face {
  const [off, on] = [0x1e4b00, 0x64ff00];
  const light = states(
    ROLE.button,
    [2, 2, 21, 21],
    [off, on, off, on].map((each) => [-404, each]),
  );
  const rim = states(
    ROLE.glyph,
    [0, 0, 25, 25],
    [off, on, off, on].map((each) => [-411, GREY, each]),
  );
  return { className: 'stdBool', size: [25, 25], parts: [light, rim] };
}

function definitionFace(site: Site, type: Typed, look: Look): Face {
  const inner: Site = { ...site, key: `${site.key} defined`, at: [0, 0], corners: cornersWithin(site) };
  const face = faceOf(inner, type.parts![0]!, look);
  const fields = { partID: ROLE.definedControl, objFlags: Number(!!look.isIndicator) };
  return {
    className: 'typeDef',
    size: face.size,
    parts: [faceObject(inner, type.parts![0]!, face, fields, false)],
  };
}

/** Three cells, one below the other. */
function arrayFace(site: Site, type: Typed, look: Look): Face {
  const [width, height] = look.size ?? [72, FIELD_HEIGHT];
  const size: Point = [width + 8, 3 * height + 8];
  const ddo = controlObject({ ...site, key: `${site.key} element`, at: [4, 4] }, type.parts![0]!, look);
  const content = part('cosm', ROLE.content, [4, 4, width, 3 * height], paint(0, GREY));
  return { className: 'indArr', size, parts: [content, frame(size)], fields: { ddo } };
}

/** The members stand in a row. */
function clusterFace(site: Site, type: Typed, { isIndicator, isPassword }: Look): Face {
  const { numbering, key } = site;
  const corners = cornersWithin({ ...site, at: [4, 4], corners: cornersWithin(site) });
  let x = 8;
  const members = type.parts!.map((member) => {
    const width = member.code === 0x30 ? 130 : member.code === 0x21 ? 36 : 52;
    const at: Point = [x, LABEL_HEIGHT + 3];
    x += width + (member.code === 0x21 ? 16 : 8);
    return controlObject({ numbering, key: `${key}.${nameOf(member)}`, at, corners }, member, {
      isIndicator,
      isPassword,
      size: [width, FIELD_HEIGHT],
    });
  });
  const inside: Box = [4, 4, x, LABEL_HEIGHT + FIELD_HEIGHT + 10];
  const size: Point = [inside[2] + 8, inside[3] + 8];
  const paneHierarchy = numbering.object('pane', `${key} pane`, {
    bounds: rectangle(inside),
    partsList: partObjects(numbering, `${key} pane`, [
      part('cosm', ROLE.content, [0, 0, inside[2], inside[3]], paint(-704, 0xcccccc)),
    ]),
    // LabVIEW adds the corners to the place of each member, and this takes them off again.
    origin: point([-corners[0], -corners[1]]),
    zPlaneList: members,
  });
  return {
    className: 'stdClust',
    size,
    parts: [frame(size)],
    fields: { ddoList: members.map(reference), paneHierarchy },
  };
}

function cornersWithin({ at, corners = [0, 0] }: Site): Point {
  return [corners[0] + at[0], corners[1] + at[1]];
}
