import type { Picture } from '../../../media/media-types';
import { blankPicture } from '../../../media/pixels';

const GAP = 2;
/** The length of a line, in glyph heights. */
const LINE_LENGTH = 16;

/** Sets a strip's glyphs apart in lines, on an opaque ground so that they show in any theme. */
export function glyphSheet(strip: Picture, columns: readonly number[]): Picture {
  const glyphs = columns
    .slice(1)
    .map((end, index) => ({ start: columns[index]!, width: end - columns[index]! }))
    .filter(({ width }) => width > 0);
  const lineLength = glyphs.reduce((most, { width }) => Math.max(most, width), LINE_LENGTH * strip.height);
  let [x, y, right] = [GAP, GAP, GAP];
  const placed = glyphs.map((glyph) => {
    if (x + glyph.width > GAP + lineLength) [x, y] = [GAP, y + strip.height + GAP];
    const place = { ...glyph, left: x, top: y };
    x += glyph.width + GAP;
    right = Math.max(right, x);
    return place;
  });

  const sheet = blankPicture(right, y + strip.height + GAP);
  const [from, to] = [new Uint32Array(strip.bytes.buffer), new Uint32Array(sheet.bytes.buffer)];
  to.fill(new Uint32Array(groundFor(strip).buffer)[0]!);
  for (const { start, width, left, top } of placed) {
    for (let row = 0; row < strip.height; row++) {
      for (let column = 0; column < width; column++) {
        const pixel = from[row * strip.width + start + column];
        if (pixel) to[(top + row) * sheet.width + left + column] = pixel;
      }
    }
  }
  return sheet;
}

/** Black, unless the glyphs are so dark themselves that they would be lost on it. */
function groundFor({ bytes }: Picture): Uint8Array {
  let [inked, brightness] = [0, 0];
  for (let at = 0; at < bytes.length; at += 4) {
    if (bytes[at + 3]) inked++;
    brightness += Math.max(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!);
  }
  const hasOwnGround = inked === bytes.length / 4;
  const level = hasOwnGround || brightness >= 0x60 * inked ? 0 : 0xff;
  return Uint8Array.of(level, level, level, 0xff);
}
