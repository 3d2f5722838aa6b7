import type { Picture } from '../media-types';

/** A mask shows the pixels that are at least this opaque. */
export const HALF_OPAQUE = 0x80;

/** One byte per pixel: 1 where a mask shows it. */
export function maskOf({ width, height, bytes }: Picture): Uint8Array {
  return new Uint8Array(width * height).map((_, pixel) => Number(bytes[4 * pixel + 3]! >= HALF_OPAQUE));
}

export function isOpaque({ bytes }: Picture): boolean {
  return bytes.every((level, at) => at % 4 !== 3 || level === 0xff);
}

/** For a form that has no transparency. */
export function onWhite(picture: Picture): Picture {
  const { bytes } = picture;
  const blend = (level: number, at: number): number =>
    at % 4 === 3 ? 0xff : Math.round(0xff - ((0xff - level) * bytes[at | 3]!) / 0xff);
  return { ...picture, bytes: bytes.map(blend) };
}
