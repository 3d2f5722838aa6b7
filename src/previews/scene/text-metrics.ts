/** How wide a text is, without a browser. Drawings ask for Arial, or for a font that has its widths. */
import type { TextStyle } from './scene';

export const FONT_FAMILY = "Arial,'Liberation Sans',Helvetica,sans-serif";
export const MONOSPACED_FAMILY = "'Courier New','Liberation Mono',monospace";

/** In thousandths of an em, from the space to the tilde. */
// prettier-ignore
const ASCII_WIDTHS = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556,
  556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667,
  556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556,
  556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722,
  500, 500, 500, 334, 260, 334, 584,
];
const USUAL_WIDTH = 600;
const FIRST_WIDE_CHARACTER = 0x2e80;
const BOLD_FACTOR = 1.07;

export function textWidth(text: string, { size, isBold, isMonospaced }: Omit<TextStyle, 'colour'>): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const narrow = isMonospaced ? USUAL_WIDTH : (ASCII_WIDTHS[code - 0x20] ?? USUAL_WIDTH);
    width += code >= FIRST_WIDE_CHARACTER ? 1000 : narrow * (isBold && !isMonospaced ? BOLD_FACTOR : 1);
  }
  return (width * size) / 1000;
}
