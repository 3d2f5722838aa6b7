/** Pixels as a bitmap. It takes the picture's size, and keeps its kind, flags, anchor and private palette. */
import { ByteWriter } from '../../../binary/byte-writer';
import { concatBytes, NO_BYTES } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { indexesOf } from '../../../media/importing/palettes';
import { readPicture } from '../../../media/importing/read-picture';
import { packRows } from '../../../media/importing/rows';
import { haveSameSize } from '../../../media/importing/scaling';
import { isOpaque, onWhite } from '../../../media/importing/transparency';
import type { Picture } from '../../../media/media-types';
import type { Converted, Destination } from '../../contract/editing';
import type { LookingGlassResource } from '../container/layout';
import {
  type Bitmap,
  HEADER_SIZE,
  KIND,
  paintBitmap,
  PALETTE_OFFSET_FIELD,
  parseBitmap,
  TRANSPARENT,
  WHITE_ON_BLACK,
} from '../payloads/bitmap';
import { type Block, blockAt, type Context } from '../payloads/block';
import { blankCanvas, checkCanvasSize } from '../payloads/canvas';
import { withTransparentZero } from '../payloads/palette';
import { choosePalette, isGreyRamp } from '../payloads/palette-choice';
import { packRunLength } from '../payloads/run-length';

const NO_PALETTE =
  'No palette was found, so the picture is matched to greys, and the game will show other colours. Put gamepal.res beside this file.';

export function convertBitmap(
  file: Uint8Array,
  { replacing, block = 0 }: Destination<LookingGlassResource>,
  context: Context,
): Converted<LookingGlassResource> | undefined {
  const drawnFrom = readPicture(file);
  if (!drawnFrom) return undefined;
  checkCanvasSize(drawnFrom);
  const place = replacing && unlessFaulty(() => blockAt(replacing, block));
  const old = place && unlessFaulty(() => parseBitmap(place));
  const form = old ?? { kind: KIND.raw, flags: isOpaque(drawnFrom) ? 0 : TRANSPARENT };
  const hasPalette = form.kind !== KIND.oneBit && form.kind !== KIND.trueColour;
  const choice = choosePalette(context, old?.colours);
  const isMasked = hasPalette && (form.flags & TRANSPARENT) !== 0;
  const picture = isMasked ? drawnFrom : onWhite(drawnFrom);
  const palette = !hasPalette
    ? WHITE_ON_BLACK
    : isMasked
      ? withTransparentZero(choice.palette)
      : choice.palette;

  const isSameSize = old && haveSameSize(old, picture);
  const previous = isSameSize ? painted(old, 0) : undefined;
  let data: Uint8Array;
  let stride = picture.width;
  if (form.kind === KIND.trueColour)
    [data, stride] = [picture.bytes.filter((_, at) => at % 4 !== 3), 3 * stride];
  else data = indexesOf(picture, palette, { previous });
  if (form.kind === KIND.oneBit)
    [data, stride] = [packRows(data, { ...picture, bitsPerPixel: 1 }), Math.ceil(stride / 8)];
  if (form.kind === KIND.runLength) {
    // In a frame of an animation, a pixel that is skipped shows the frame before, unlike one of index 0.
    const overOnes = isSameSize ? painted(old, 1) : undefined;
    data = packRunLength(data, (pixel) =>
      overOnes?.[pixel] === 0 ? false : isMasked || previous?.[pixel] === 0,
    );
  }

  const header = headerOf(picture, form, stride, old && place.bytes, isSameSize);
  const payload = concatBytes([header, data]);
  return {
    payload: old ? withPrivatePalette(payload, old, place) : payload,
    drawnFrom,
    losses: hasPalette && isGreyRamp(choice) ? [NO_PALETTE] : [],
  };
}

/** The indexes, with `background` where a pixel is skipped. */
function painted(bitmap: Bitmap, background: number): Uint8Array | undefined {
  return unlessFaulty(() => {
    const canvas = blankCanvas(bitmap);
    canvas.bytes.fill(background);
    paintBitmap(bitmap, canvas);
    return canvas.bytes;
  });
}

function headerOf(
  { width, height }: Picture,
  { kind, flags }: Pick<Bitmap, 'kind' | 'flags'>,
  stride: number,
  old: Uint8Array | undefined,
  isSameSize = false,
): Uint8Array {
  const header = old?.slice(0, HEADER_SIZE) ?? new Uint8Array(HEADER_SIZE);
  const writer = new ByteWriter('little').u8(kind).u8(0).u16(flags).i16(width).i16(height).u16(stride);
  if (!isSameSize) writer.u8(31 - Math.clz32(width)).u8(31 - Math.clz32(height));
  header.set(writer.toBytes(), 4);
  return header;
}

/** One that lay in the block follows the new pixels. One that lies in another block stays there. */
function withPrivatePalette(
  payload: Uint8Array,
  { colours, paletteOffset }: Bitmap,
  { bytes, whole }: Block,
): Uint8Array {
  const start = bytes.byteOffset - whole.byteOffset;
  if (paletteOffset < start || paletteOffset >= start + bytes.length) return payload;
  const palette = colours
    ? whole.subarray(paletteOffset, paletteOffset + 4 + colours.triples.length)
    : NO_BYTES;
  new DataView(payload.buffer).setInt32(PALETTE_OFFSET_FIELD, colours ? start + payload.length : 0, true);
  return concatBytes([payload, palette]);
}
