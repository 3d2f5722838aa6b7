/** Pixels as an icon, a cursor or a bitmap. Each keeps its size and colour space, so only its pixels change. */
import { ByteWriter } from '../../../binary/byte-writer';
import { concatBytes, hasSignature } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { indexesOf } from '../../../media/importing/palettes';
import { readPicture } from '../../../media/importing/read-picture';
import { packRows, unpackRows } from '../../../media/importing/rows';
import { fitted, square } from '../../../media/importing/scaling';
import { maskOf, onWhite } from '../../../media/importing/transparency';
import type { Picture } from '../../../media/media-types';
import { BLACK_ON_WHITE } from '../../../media/pixels';
import type { Converted, Destination, ImportedFile } from '../../contract/editing';
import type { BeosResource } from '../container/layout';
import { parseArchivedBitmap, parseTranslatorBitmap, TRANSLATOR_BITMAP_SIGNATURE } from '../payloads/bitmap';
import { type Bitmap, bitmapPicture, colourSpaceOf } from '../payloads/colour-spaces';
import { isMessage, parseMessage } from '../payloads/message/message';
import { SYSTEM_PALETTE, TRANSPARENT } from '../payloads/system-palette';

const B_RGBA32 = 0x2008;

export function convertPicture(
  { bytes }: ImportedFile,
  { type, replacing }: Destination<BeosResource>,
): Converted<BeosResource> | undefined {
  const make = makerFor(String(type), replacing?.stored);
  const drawnFrom = make && readPicture(bytes);
  return drawnFrom && { payload: make(drawnFrom), drawnFrom };
}

function makerFor(type: string, old: Uint8Array | undefined): ((picture: Picture) => Uint8Array) | undefined {
  const bitmap = old && unlessFaulty(() => bitmapIn(old));
  if (bitmap) return (picture) => repainted(old, bitmap, picture);
  if (type === 'ICON' || type === 'MICN') return (picture) => icon(picture, type, old);
  if (type === 'CURS') return (picture) => cursor(fitted(picture, square(16)), old);
  return type === TRANSLATOR_BITMAP_SIGNATURE && !old ? translatorBitmap : undefined;
}

function bitmapIn(payload: Uint8Array): Bitmap | undefined {
  if (isMessage(payload)) return parseArchivedBitmap(parseMessage(payload));
  return hasSignature(payload, TRANSLATOR_BITMAP_SIGNATURE) ? parseTranslatorBitmap(payload) : undefined;
}

function icon(picture: Picture, type: string, old: Uint8Array | undefined): Uint8Array {
  const side = [16, 32].find((each) => each * each === old?.length) ?? (type === 'MICN' ? 16 : 32);
  return indexesOf(fitted(picture, square(side)), SYSTEM_PALETTE, { hidden: TRANSPARENT, previous: old });
}

function cursor(picture: Picture, old: Uint8Array | undefined): Uint8Array {
  const planes = [indexesOf(picture, BLACK_ON_WHITE), maskOf(picture)];
  const head = Uint8Array.of(16, 1, old?.[2] ?? 0, old?.[3] ?? 0);
  return concatBytes([head, ...planes.map((plane) => packRows(plane, { ...picture, bitsPerPixel: 1 }))]);
}

function translatorBitmap(picture: Picture): Uint8Array {
  const { width, height, bytes } = picture;
  const bounds = new DataView(new ArrayBuffer(16));
  bounds.setFloat32(8, width - 1);
  bounds.setFloat32(12, height - 1);
  const writer = new ByteWriter('big')
    .latin1(TRANSLATOR_BITMAP_SIGNATURE)
    .bytes(new Uint8Array(bounds.buffer));
  const blank = writer
    .u32(4 * width)
    .u32(B_RGBA32)
    .u32(bytes.length)
    .zeros(bytes.length)
    .toBytes();
  return repainted(blank, parseTranslatorBitmap(blank), picture);
}

/** The bitmap's pixels are a view of `payload`. */
function repainted(payload: Uint8Array, bitmap: Bitmap, given: Picture): Uint8Array {
  const { width, height, rowSize } = bitmap;
  const shown = new DataView(bitmapPicture(bitmap).bytes.buffer);
  const space = colourSpaceOf(bitmap);
  const result = payload.slice();
  const pixels = result.subarray(bitmap.pixels.byteOffset - payload.byteOffset);
  const sized = fitted(given, bitmap);
  const isMasked =
    'colourOf' in space ? space.colourOf(space.pixelOf(0)) === 0 : space.palette === SYSTEM_PALETTE;
  const picture = isMasked ? sized : onWhite(sized);
  if (!('colourOf' in space)) {
    const layout = { width, height, stride: rowSize, bitsPerPixel: space.bitsPerPixel };
    const indexes = indexesOf(picture, space.palette, {
      hidden: TRANSPARENT,
      previous: unpackRows(bitmap.pixels, layout),
    });
    const rows = packRows(indexes, layout);
    for (let at = 0; at < rows.length; at += rowSize)
      pixels.set(rows.subarray(at, at + Math.ceil((width * space.bitsPerPixel) / 8)), at);
    return result;
  }
  const { pixelSize, isBigEndian, pixelOf } = space;
  const wanted = new DataView(picture.bytes.buffer, picture.bytes.byteOffset);
  for (let at = 0; at < width * height; at++) {
    const colour = wanted.getUint32(4 * at);
    if (colour === shown.getUint32(4 * at)) continue;
    const pixel = pixelOf((colour << 24) | (colour >>> 8));
    const start = Math.floor(at / width) * rowSize + (at % width) * pixelSize;
    for (let byte = 0; byte < pixelSize; byte++)
      pixels[start + (isBigEndian ? pixelSize - 1 - byte : byte)] = pixel >>> (8 * byte);
  }
  return result;
}
