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
const BOLD_FACTOR = 1.07;

/** Whether this code unit is of a script whose characters are squares: Chinese, Japanese or Korean. */
export function isWideCharacter(code: number): boolean {
  return code >= 0x2e80 && !(code >= 0xff61 && code <= 0xffdc);
}

export function textWidth(text: string, style: Omit<TextStyle, 'colour'>): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) width += unitWidth(text.charCodeAt(index), style);
  return width;
}

/** Of a surrogate pair, the first half has all the width. */
export function unitWidth(code: number, { size, isBold, isMonospaced }: Omit<TextStyle, 'colour'>): number {
  if (isWideCharacter(code)) return code >= 0xdc00 && code <= 0xdfff ? 0 : size;
  if (isMonospaced) return (USUAL_WIDTH * size) / 1000;
  // A tab is drawn as a space.
  const width = code === 9 ? ASCII_WIDTHS[0]! : (ASCII_WIDTHS[code - 0x20] ?? USUAL_WIDTH);
  return (width * (isBold ? BOLD_FACTOR : 1) * size) / 1000;
}
