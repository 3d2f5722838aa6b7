/** Pixels as a bitmap, an icon or a cursor. The old form stays wherever it holds the new picture exactly. */
import { concatBytes, NO_BYTES } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import {
  type Dib,
  drawDib,
  isRunLength,
  parseDib,
  resourcePixelsOffset,
  strideOf,
} from '../../../media/bitmap/dib';
import { dibHead, dibRows, rowLayoutOf } from '../../../media/bitmap/write-dib';
import { colourAt, coloursOf, holdsAll, paletteFor } from '../../../media/importing/palettes';
import { pictureLosses } from '../../../media/importing/picture-losses';
import { packRows, unpackRows } from '../../../media/importing/rows';
import { fitted, haveSameSize, sizeWithin, square } from '../../../media/importing/scaling';
import { isOpaque, maskOf, onWhite } from '../../../media/importing/transparency';
import type { Picture, Point } from '../../../media/media-types';
import { pictureFile } from '../../../media/picture-file';
import { type Palette, paletteOf } from '../../../media/pixels';
import { type Icon, INVERTING_GREY, readIcon } from '../structures/icon';

export const LARGEST_ICON = 256;
const CURSOR_SIDE = 32;
const BASIC_SIDES = [16, 32, 48];
const FURTHER_SIDES = [24, 64, LARGEST_ICON];
const [BLACK, WHITE] = [0x000000, 0xffffff];
const VGA_PALETTE = paletteOf([
  0x000000, 0x800000, 0x008000, 0x808000, 0x000080, 0x800080, 0x008080, 0x808080, 0xc0c0c0, 0xff0000,
  0x00ff00, 0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffffff,
]);

/** A bitmap takes the picture's size, and more bits if its colours need them. Only one of 32 bits is transparent. */
export function bitmapOf(given: Picture, old: Uint8Array | undefined): Uint8Array {
  const dib = old && unlessFaulty(() => parseDib(old));
  const picture = dib && dib.depth < 32 ? onWhite(given) : given;
  const patched = dib && unlessFaulty(() => inOldForm(picture, old, dib));
  if (patched) return patched;
  const colours = coloursOf(picture, 256);
  const least = isOpaque(picture) ? (dib?.depth ?? 24) : 32;
  const depth = [1, 4, 8, 24, 32].find((bits) => bits >= least && colours.size <= 2 ** bits)!;
  const keepsPalette = dib?.depth === depth && holdsAll(dib.palette.subarray(0, 4 << depth), colours);
  const head = dibHead(
    picture,
    depth,
    depth > 8 ? NO_BYTES : keepsPalette ? dib.palette : paletteFor(colours, 1 << depth),
  );
  return concatBytes([head, dibRows(picture, parseDib(head))]);
}

/** Only the pixels change. */
function inOldForm(picture: Picture, old: Uint8Array, dib: Dib): Uint8Array | undefined {
  if (!haveSameSize(picture, dib) || isRunLength(dib)) return undefined;
  if (dib.depth <= 8 && !holdsAll(dib.palette, coloursOf(picture, 256))) return undefined;
  const start = resourcePixelsOffset(old, dib);
  const pixels = old.subarray(start);
  const needsAlpha = drawDib(dib, pixels).hasAlpha || !isOpaque(picture);
  const form = needsAlpha ? dib : { ...dib, masks: dib.masks.with(3, 0) };
  const rows = dibRows(
    picture,
    form,
    dib.depth <= 8 ? { previous: unpackRows(pixels, rowLayoutOf(dib)) } : {},
  );
  if (pictureLosses(picture, drawDib(dib, rows).picture).length > 0) return undefined;
  return concatBytes([old.subarray(0, start), rows, pixels.subarray(rows.length)]);
}

/** The sizes that Windows asks for, and those of the old group and of the picture, unless they would be enlarged. */
export function iconGroupOf(picture: Picture, old: readonly Icon[], isWide: boolean): Icon[] {
  if (!isWide)
    return [4, 8].flatMap((depth) =>
      [32, 16].map((side) =>
        masked(fitted(picture, square(side)), depth, depth === 4 ? VGA_PALETTE : undefined),
      ),
    );
  const own = Math.min(Math.max(picture.width, picture.height), LARGEST_ICON);
  const further = [...FURTHER_SIDES, own, ...old.map((icon) => icon.picture.width)].filter(
    (side) => side <= own,
  );
  return [...new Set([...BASIC_SIDES, ...further])]
    .sort((a, b) => a - b)
    .map((side) => withAlpha(fitted(picture, square(side)), side === LARGEST_ICON));
}

/** An icon takes the picture's size. 16-bit Windows knows neither alpha nor PNG. */
export function iconOf(given: Picture, old: Icon | undefined, isWide: boolean): Icon {
  const picture = fitted(given, sizeWithin(given, LARGEST_ICON));
  return old && old.picture.encoding !== 'rgba' && isWide
    ? withAlpha(picture, true)
    : likeOld(picture, old, isWide);
}

/** A cursor keeps its size, and so its hot spot. One that is larger than a cursor can be is no model for the new one. */
export function cursorOf(given: Picture, former: Icon | undefined, isWide: boolean): Icon {
  const old =
    former && Math.max(former.picture.width, former.picture.height) <= LARGEST_ICON ? former : undefined;
  const picture = fitted(given, old?.picture ?? square(CURSOR_SIDE));
  const hotspot: Point = old?.picture.hotspot ?? { x: 0, y: 0 };
  return readIcon(likeOld(picture, old, isWide, isWide ? undefined : (old?.depth ?? 1)).bytes, hotspot);
}

function likeOld(picture: Picture, old: Icon | undefined, isWide: boolean, lastResort = 8): Icon {
  const dib = old?.picture.encoding === 'rgba' ? parseDib(old.bytes) : undefined;
  if (old && dib && dib.depth < 32) {
    const inverting = invertingPixels(picture, old, dib);
    for (const palette of [dib.palette, undefined]) {
      const icon = masked(picture, dib.depth, palette, inverting);
      if (pictureLosses(picture, readIcon(icon.bytes, old.picture.hotspot).picture).length === 0) return icon;
    }
  }
  if (isWide) return withAlpha(picture, false);
  return masked(picture, lastResort, lastResort === 1 ? paletteOf([BLACK, WHITE]) : undefined);
}

/** Those of the old cursor that invert the screen, and that still have the grey in which they are shown. */
function invertingPixels(picture: Picture, { picture: shown, bytes }: Icon, dib: Dib): number[] {
  if (!shown.hotspot) return [];
  const mask = bytes.subarray(dib.pixelsOffset + strideOf(dib.width, dib.depth) * shown.height);
  const hidden = unpackRows(mask, rowLayoutOf({ ...dib, height: shown.height, depth: 1 }));
  const isGrey = ({ bytes: pixels }: Picture, pixel: number): boolean =>
    colourAt(pixels, pixel) === INVERTING_GREY * 0x010101 && pixels[4 * pixel + 3] === 0xff;
  return [...hidden.keys()].filter(
    (pixel) => hidden[pixel] && isGrey(shown, pixel) && isGrey(picture, pixel),
  );
}

function withAlpha(picture: Picture, asPng: boolean): Icon {
  return asPng ? readIcon(pictureFile(picture).bytes) : masked(picture, 32);
}

/** Under the mask, black leaves the screen as it is and white inverts it. */
function masked(picture: Picture, depth: number, palette?: Palette, inverting: readonly number[] = []): Icon {
  const hidden = maskOf(picture).map((isShown) => 1 - isShown);
  const image = { ...picture, bytes: picture.bytes.slice() };
  for (const [pixel, isHidden] of hidden.entries())
    if (depth === 32 ? image.bytes[4 * pixel + 3] === 0 : isHidden)
      image.bytes.set([0, 0, 0, depth === 32 ? 0 : 0xff], 4 * pixel);
  for (const pixel of inverting) {
    hidden[pixel] = 1;
    image.bytes.fill(0xff, 4 * pixel, 4 * pixel + 4);
  }
  const needed = hidden.includes(1) ? [BLACK] : [];
  const colours =
    depth > 8
      ? NO_BYTES
      : palette && holdsAll(palette, needed)
        ? palette
        : paletteFor(coloursOf(image), 1 << depth, needed);
  const head = dibHead(picture, depth, colours, strideOf(picture.width, 1) * picture.height);
  const dib = { ...parseDib(head), height: picture.height };
  return readIcon(
    concatBytes([head, dibRows(image, dib), packRows(hidden, rowLayoutOf({ ...dib, depth: 1 }))]),
  );
}
