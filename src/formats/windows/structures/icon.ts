/**
 * An icon is a whole PNG file, or a bitmap whose header gives twice the height and whose colour rows are
 * followed by the rows of a 1-bit mask. A cursor is u16 x, u16 y of its hotspot, then an icon.
 */
import { ByteReader } from '../../../binary/byte-reader';
import { unsupported } from '../../../binary/format-error';
import { encodedPicture, encodingName } from '../../../media/encoded-pictures';
import type { Picture, Point } from '../../../media/media-types';
import { sizeText } from '../../../media/pixels';
import { TYPE } from '../types';
import { depthText, drawDib, isRunLength, parseDib, strideOf } from '../../../media/bitmap/dib';
import type { ResourceInFile } from './payload-reader';

export const HOTSPOT_SIZE = 4;
/** Stands for a cursor's pixels that invert the screen, since it shows on both light and dark. */
export const INVERTING_GREY = 0x80;
const PNG_DEPTH = 32;

export interface Icon {
  /** With a caption, and for a cursor a hotspot. */
  readonly picture: Picture;
  readonly depth: number;
  /** As it lies in an .ico or .cur file. */
  readonly bytes: Uint8Array;
}

export function readIconResource({ resource }: ResourceInFile): Icon {
  if (resource.type !== TYPE.cursor) return readIcon(resource.stored);
  const reader = new ByteReader(resource.stored, 'little').begin('the hotspot');
  const hotspot = { x: reader.u16(), y: reader.u16() };
  return readIcon(reader.rest(), hotspot);
}

export function readIcon(bytes: Uint8Array, hotspot?: Point): Icon {
  const encoded = encodedPicture(bytes);
  const { picture, depth } = encoded ? { picture: encoded, depth: PNG_DEPTH } : drawMasked(bytes, !!hotspot);
  const caption = `${sizeText(picture)}, ${encoded ? encodingName(encoded) : depthText(depth)}`;
  return { picture: { ...picture, caption, ...(hotspot && { hotspot }) }, depth, bytes };
}

function drawMasked(bytes: Uint8Array, isCursor: boolean): { picture: Picture; depth: number } {
  const dib = parseDib(bytes);
  if (isRunLength(dib)) throw unsupported('the icon is run-length coded');
  const { width, depth } = dib;
  const height = dib.height >> 1;
  const { picture, hasAlpha } = drawDib({ ...dib, height }, bytes.subarray(dib.pixelsOffset));
  if (hasAlpha) return { picture, depth };

  const mask = bytes.subarray(dib.pixelsOffset + strideOf(width, depth) * height);
  const stride = strideOf(width, 1);
  const pixels = picture.bytes;
  for (let y = 0; y < height; y++) {
    const row = (dib.isTopDown ? y : height - 1 - y) * stride;
    for (let x = 0; x < width; x++) {
      // Where the mask is cut short or left out, the icon is opaque.
      if (((mask[row + (x >> 3)] ?? 0) & (0x80 >> (x & 7))) === 0) continue;
      const at = (y * width + x) * 4;
      const inverts = isCursor && (pixels[at]! & pixels[at + 1]! & pixels[at + 2]!) === 0xff;
      if (inverts) pixels.fill(INVERTING_GREY, at, at + 3);
      else pixels.fill(0, at, at + 4);
    }
  }
  return { picture, depth };
}
