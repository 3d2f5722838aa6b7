/**
 * FTAB is 6 bytes, a u16 count, and entries of 16 bytes: u32 offset of the name, u16 size, a byte that says which
 * styles are set, a byte of styles, u16 weight, u16 line height in pixels, and two widths. The first three entries
 * are the saving machine's default fonts, which the others name as "0", "1" and "2".
 */
import { ByteReader } from '../../../../binary/byte-reader';
import { unlessFaulty } from '../../../../binary/format-error';
import type { TextStyle } from '../../../../previews/scene/scene';
import { unitsToString } from '../../../../text/code-units';
import { memoize } from '../../../shared/memo';
import { resourcesOfType } from '../../../shared/resources-by-type';
import type { ViFile } from '../../vi/vi-file';

export interface Font extends Omit<TextStyle, 'colour'> {
  readonly lineHeight: number;
}

const DEFAULT_FONTS = 3;
const USUAL_FONT: Font = { size: 12, lineHeight: 15 };
const [ITALIC, UNDERLINED] = [2, 4];
const [LEAST_BOLD, UNSET] = [600, 0x8000];
const TALLEST_LINE = 1000;
const MONOSPACED_NAMES = /courier|consol|mono|menlo|monaco|fixed|terminal|typewriter|\bcode\b/i;

/** Without an id, the application font. */
export function fontOf(vi: ViFile, id?: number): Font {
  const fonts = fontsOf(vi);
  return fonts[id === undefined ? 0 : id + DEFAULT_FONTS] ?? fonts[0] ?? USUAL_FONT;
}

const fontsOf = memoize((vi: ViFile): Font[] => {
  const table = resourcesOfType(vi.contents, 'FTAB')[0]?.stored;
  return (table && unlessFaulty(() => readFonts(table))) ?? [];
});

function readFonts(table: Uint8Array): Font[] {
  const reader = new ByteReader(table, 'big').begin('the font table', 6);
  const fonts: Font[] = [];
  for (let count = reader.u16(); count > 0; count--) {
    const nameAt = reader.u32();
    const name = unitsToString(table.subarray(nameAt + 1, nameAt + 1 + (table[nameAt] ?? 0)));
    const styles = reader.skip(3).u8();
    const [weight, height] = [reader.u16(), reader.u16()];
    reader.skip(4);
    const base = /^[012]$/.test(name) ? fonts[Number(name)] : undefined;
    const lineHeight = height > 3 && height < TALLEST_LINE ? height : (base ?? USUAL_FONT).lineHeight;
    fonts.push({
      size: sizeForLine(lineHeight),
      lineHeight,
      isBold: weight >= LEAST_BOLD && weight < UNSET,
      isItalic: (styles & ITALIC) !== 0,
      isUnderlined: (styles & UNDERLINED) !== 0,
      isMonospaced: base?.isMonospaced ?? MONOSPACED_NAMES.test(name),
    });
  }
  return fonts;
}

/** The stored size is in pixels or in points, by system, so the line height is the better guide. */
function sizeForLine(lineHeight: number): number {
  return lineHeight <= 17 ? Math.min(lineHeight - 2, 12) : Math.round(lineHeight * 0.75);
}
