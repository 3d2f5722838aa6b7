/**
 * A device-independent bitmap is a header, any colour masks, a palette, then rows padded to 4 bytes.
 *
 *   OS/2 1:  u32 12, u16 width, height, planes, depth. Palette entries have 3 bytes, not 4.
 *   others:  u32 header size, i32 width, i32 height (negative if the top row is first), u16 planes, u16 depth,
 *            u32 compression, u32 size, 2 × i32 resolution, u32 colours used, u32 important colours,
 *            and in longer headers the red, green, blue and alpha masks
 */
import { ByteReader } from '../../binary/byte-reader';
import { equalBytes, roundUp } from '../../binary/bytes';
import { damaged, unsupported } from '../../binary/format-error';
import type { Picture } from '../media-types';
import { blankPicture, checkImageSize, indexedPicture, type Palette } from '../pixels';
import { grouped } from '../../text/numbers';
import { expandRuns } from './dib-runs';

export const DIB_HEADERS: Readonly<Record<number, string>> = {
  12: 'OS/2',
  16: 'OS/2 2',
  40: 'Windows 3',
  52: 'V2',
  56: 'V3',
  64: 'OS/2 2',
  108: 'V4',
  124: 'V5',
};

export const COMPRESSIONS = ['none', 'RLE8', 'RLE4', 'bit fields', 'JPEG', 'PNG', 'bit fields'];
const [PLAIN, RLE8, RLE4, BIT_FIELDS, ALPHA_BIT_FIELDS] = [0, 1, 2, 3, 6];
const [MASKS_OFFSET, MASKS_SIZE] = [40, 12];
const V4_HEADER_SIZE = 108;
export const V5_HEADER_SIZE = 124;
const PROFILE_SIZE_FIELD = 116;

export interface Dib {
  readonly headerSize: number;
  readonly width: number;
  readonly height: number;
  readonly isTopDown: boolean;
  readonly depth: number;
  readonly compression: number;
  /** Red, green, blue and alpha, for pixels of 16 bits or more. */
  readonly masks: readonly number[];
  readonly palette: Palette;
  readonly pixelsOffset: number;
}

export function parseDib(bytes: Uint8Array): Dib {
  const reader = new ByteReader(bytes, 'little').begin('the bitmap header');
  const headerSize = reader.u32();
  if (!DIB_HEADERS[headerSize]) throw damaged(`no bitmap header has ${grouped(headerSize)} bytes`);
  const isCore = headerSize === 12;
  const [width, height] = isCore ? [reader.u16(), reader.u16()] : [reader.i32(), reader.i32()];
  const depth = reader.skip(2).u16();
  const [compression, coloursUsed] = headerSize < 40 ? [PLAIN, 0] : [reader.u32(), reader.skip(12).u32()];
  if (![1, 2, 4, 8, 16, 24, 32].includes(depth)) throw unsupported(`the bitmap has ${depth} bits per pixel`);
  checkImageSize(width, Math.abs(height));

  let masks =
    depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, depth === 32 ? 0xff000000 : 0];
  if (compression === BIT_FIELDS || compression === ALPHA_BIT_FIELDS) {
    const hasAlpha = headerSize >= 56 || compression === ALPHA_BIT_FIELDS;
    reader.begin('the colour masks', MASKS_OFFSET);
    masks = [reader.u32(), reader.u32(), reader.u32(), hasAlpha ? reader.u32() : 0];
  }
  reader.begin('the palette', Math.max(headerSize, reader.offset));
  const palette = readPalette(reader, coloursUsed || (depth <= 8 ? 1 << depth : 0), isCore ? 3 : 4);
  const shape = { width, height: Math.abs(height), isTopDown: height < 0, depth };
  return { ...shape, headerSize, compression, masks, palette, pixelsOffset: reader.offset };
}

/** The red, green and blue masks of a bit-field bitmap. */
export function masksIn(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(MASKS_OFFSET, MASKS_OFFSET + MASKS_SIZE);
}

/**
 * Where the pixels of a bitmap resource start. After a V4 or V5 header with bit fields, rc.exe stores the masks once
 * more and windres does not, so the bytes to spare must tell.
 */
export function resourcePixelsOffset(payload: Uint8Array, dib: Dib): number {
  const { headerSize, compression, pixelsOffset, width, height, depth } = dib;
  if (compression !== BIT_FIELDS || headerSize < V4_HEADER_SIZE) return pixelsOffset;
  const spare = payload.length - pixelsOffset - strideOf(width, depth) * height;
  const profileSize =
    headerSize === V5_HEADER_SIZE ? new ByteReader(payload, 'little').seek(PROFILE_SIZE_FIELD).u32() : 0;
  const repeatsMasks = equalBytes(masksIn(payload), payload.subarray(headerSize, headerSize + MASKS_SIZE));
  const hasGap = spare - profileSize === MASKS_SIZE || (spare >= MASKS_SIZE && repeatsMasks);
  return pixelsOffset + (hasGap ? MASKS_SIZE : 0);
}

function readPalette(reader: ByteReader, count: number, entrySize: number): Palette {
  const entries = reader.bytes(count * entrySize);
  return new Uint8Array(Math.min(count, 256) * 4).map((_, index) =>
    index % 4 === 3 ? 0xff : entries[(index >> 2) * entrySize + 2 - (index % 4)]!,
  );
}

export function strideOf(width: number, depth: number): number {
  return roundUp(width * depth, 32) / 8;
}

export function isRunLength({ compression }: Dib): boolean {
  return compression === RLE8 || compression === RLE4;
}

/** `hasAlpha` is false where every alpha is 0, which means that the channel is not in use. */
export function drawDib(dib: Dib, pixels: Uint8Array): { picture: Picture; hasAlpha: boolean } {
  const { width, height, depth, compression, palette } = dib;
  const rows = { width, height, bottomUp: !dib.isTopDown };
  if (isRunLength(dib) && depth === (compression === RLE8 ? 8 : 4)) {
    const bytes = expandRuns(pixels, dib);
    return { picture: indexedPicture({ ...rows, bitsPerPixel: 8, bytes }, palette), hasAlpha: false };
  }
  if (compression !== PLAIN && !(depth > 8 && [BIT_FIELDS, ALPHA_BIT_FIELDS].includes(compression))) {
    const name = COMPRESSIONS[compression] ?? compression;
    throw unsupported(`the bitmap has compression ${name} at ${depth} bits per pixel`);
  }
  if (depth > 8) return drawTrueColour(dib, pixels);
  const packing = { bitsPerPixel: depth as 1 | 2 | 4 | 8, stride: strideOf(width, depth), bytes: pixels };
  return { picture: indexedPicture({ ...rows, ...packing }, palette), hasAlpha: false };
}

function drawTrueColour(dib: Dib, pixels: Uint8Array): { picture: Picture; hasAlpha: boolean } {
  const { width, height, depth, masks } = dib;
  const [stride, pixelSize] = [strideOf(width, depth), depth / 8];
  if (stride * (height - 1) + width * pixelSize > pixels.length) {
    throw damaged(`there are too few bytes for ${width}×${height} pixels`);
  }
  const picture = blankPicture(width, height);
  const { bytes } = picture;
  const shifts = masks.map((mask) => 31 - Math.clz32(mask & -mask));
  const scales = masks.map((mask, channel) => (mask === 0 ? 0 : 0xff / (mask >>> shifts[channel]!)));
  let hasAlpha = false;
  for (let y = 0, to = 0; y < height; y++) {
    let from = (dib.isTopDown ? y : height - 1 - y) * stride;
    for (let x = 0; x < width; x++) {
      let value = 0;
      for (let byte = 0; byte < pixelSize; byte++) value |= pixels[from++]! << (8 * byte);
      for (let channel = 0; channel < 4; channel++) {
        bytes[to++] = ((value & masks[channel]!) >>> shifts[channel]!) * scales[channel]! + 0.5;
      }
      hasAlpha ||= bytes[to - 1] !== 0;
    }
  }
  if (!hasAlpha) for (let alpha = 3; alpha < bytes.length; alpha += 4) bytes[alpha] = 0xff;
  return { picture, hasAlpha };
}

/** `16 colours`, `24-bit`. */
export function depthText(depth: number): string {
  return depth <= 8 ? `${1 << depth} colours` : `${depth}-bit`;
}
