/** The pictures of built-in functions. To add one, add a line to its palette. */
import type { Box } from '../../../../media/media-types';
import type { SceneItem } from '../../../../previews/scene/scene';
import type { DiagramNode } from '../../vi/diagram/diagram';
import { PRIMITIVE_NAMES } from '../../vi/diagram/primitives';
import type { Glyph, Palette } from './bodies';
import { namedBox } from './named-box';
import { APPLICATION } from './palettes/application';
import { ARRAYS } from './palettes/arrays';
import { CONVERSIONS } from './palettes/conversions';
import { DATA } from './palettes/data';
import { FILES } from './palettes/files';
import { INSTRUMENTS } from './palettes/instruments';
import { LOGIC } from './palettes/logic';
import { MESSAGES } from './palettes/messages';
import { NUMBERS } from './palettes/numbers';
import { STRINGS } from './palettes/strings';
import { TIMING } from './palettes/timing';
import { marksAt } from './pen';

export const PALETTES: readonly Palette[] = [
  NUMBERS,
  LOGIC,
  CONVERSIONS,
  ARRAYS,
  STRINGS,
  DATA,
  FILES,
  TIMING,
  MESSAGES,
  APPLICATION,
  INSTRUMENTS,
];

const made = new Map<string, Glyph | undefined>();

/** A built-in function's own glyph, or else a box with its name. Nothing for any other node. */
export function glyphOf({
  primitiveId,
  box,
  name,
}: Pick<DiagramNode, 'primitiveId' | 'box' | 'name'>): SceneItem[] | undefined {
  if (primitiveId === undefined) return undefined;
  const glyph = glyphById(primitiveId);
  return glyph ? fitted(glyph, box) : namedBox(box, name);
}

export function glyphById(primitiveId: number): Glyph | undefined {
  const name = PRIMITIVE_NAMES[primitiveId];
  if (name === undefined) return undefined;
  if (!made.has(name)) made.set(name, PALETTES.find((palette) => name in palette)?.[name]!());
  return made.get(name);
}

/** A function's size may differ between versions of LabVIEW, so its glyph is centred, and shrunk if need be. */
function fitted({ width, height, marks }: Glyph, box: Box): SceneItem[] {
  const scale = Math.min(box.width / width, box.height / height, 1);
  const corner = {
    x: box.x + Math.floor(Math.max(box.width - width * scale, 0) / 2),
    y: box.y + Math.floor(Math.max(box.height - height * scale, 0) / 2),
  };
  return [marksAt(corner, marks, scale < 1 ? scale : undefined)];
}
