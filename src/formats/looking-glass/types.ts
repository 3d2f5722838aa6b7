import type { ResourceType } from '../contract/format';

export const TYPE = {
  /** Unknown or mixed content; System Shock stores its palettes so. */
  general: 0,
  text: 1,
  bitmap: 2,
  font: 3,
  videoClip: 4,
  palette: 5,
  shadingTable: 6,
  sound: 7,
  shape: 8,
  picture: 9,
  model: 15,
  stencil: 16,
  movie: 17,
  rectangles: 18,
  /** Later games have it beside `palette`. */
  paletteVariant: 19,
  archive: 48,
} as const;

const LAST_APPLICATION_TYPE = 63;

const TYPE_NAMES = new Map<ResourceType, string>([
  [TYPE.general, 'Palette or data'],
  [TYPE.text, 'Text'],
  [TYPE.bitmap, 'Bitmap'],
  [TYPE.font, 'Font'],
  [TYPE.videoClip, 'Video clip'],
  [TYPE.palette, 'Palette'],
  [TYPE.shadingTable, 'Shading table'],
  [TYPE.sound, 'Sound'],
  [TYPE.shape, 'Shape'],
  [TYPE.picture, 'Picture'],
  [TYPE.model, '3D model'],
  [TYPE.stencil, 'Stencil'],
  [TYPE.movie, 'Movie'],
  [TYPE.rectangles, 'Rectangle list'],
  [TYPE.paletteVariant, 'Palette variant'],
  [TYPE.archive, 'Archive'],
]);

export function typeName(type: ResourceType): string | undefined {
  const isApplicationData = Number(type) > TYPE.archive && Number(type) <= LAST_APPLICATION_TYPE;
  return isApplicationData ? 'Application data' : TYPE_NAMES.get(type);
}
