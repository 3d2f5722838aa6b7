import { type Colour, type Drawing, place, range, rectangle, render } from '../drawing';
import { GLYPH_HEIGHT, textRow } from '../pixel-font';
import { packBits, toIndexes } from '../pixel-formats';

const SIZE = 32;
const BANNER_BOTTOM = 8;

const SHADES = [0xee, 0xdd, 0xbb, 0xaa, 0x88, 0x77, 0x55, 0x44, 0x22, 0x11];
const PALETTE: Colour[] = [
  ...range(215).map(
    (index) =>
      0xffffff - 51 * (0x10000 * Math.floor(index / 36) + 0x100 * (Math.floor(index / 6) % 6) + (index % 6)),
  ),
  ...[0x10000, 0x100, 1, 0x10101].flatMap((hue) => SHADES.map((shade) => hue * shade)),
  0,
];

/** The customary look: a black frame, a banner with a word of up to 7 letters, and a picture below. */
export function labviewIcons(banner: string, drawing: Drawing): { ICON: number[]; icl8: number[] } {
  const background: Drawing = [
    { paint: [0xffffff, 0xffffff], figures: [rectangle(0, 0, 64, 64)] },
    { paint: [0x99ccff, 0x99ccff], figures: [rectangle(0, 0, 64, 2 * BANNER_BOTTOM)] },
  ];
  const picture = render([...background, ...place(drawing, 11, 19, 0.66)], SIZE);
  const textLeft = SIZE / 2 - 2 * banner.length;
  picture.pixels.forEach((pixel, index) => {
    const [x, y] = [index % SIZE, Math.floor(index / SIZE)];
    const isFrame = [0, SIZE - 1].includes(x) || [0, BANNER_BOTTOM, SIZE - 1].includes(y);
    if (isFrame || (y < 2 + GLYPH_HEIGHT && textRow(banner, y - 2)[x - textLeft])) pixel.colour = 0;
  });
  return { ICON: packBits(toIndexes(picture, [0xffffff, 0x606060]), 1), icl8: toIndexes(picture, PALETTE) };
}
