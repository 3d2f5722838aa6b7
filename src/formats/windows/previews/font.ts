/**
 * A font is a whole .fnt file. After its header, each character has a u16 width and the offset of its glyph:
 * from byte 118 with u16 offsets in version 2, from byte 148 with u32 offsets in version 3.
 * A glyph is columns of 8 pixels, left to right, each with one byte per row.
 */
import { damaged, unlessFaulty, unsupported } from '../../../binary/format-error';
import { sampleGlyphs } from '../../../media/font-sample';
import type { Picture } from '../../../media/media-types';
import { blankPicture } from '../../../media/pixels';
import { type Decoded, labelFrom } from '../../../previews/decoded';
import { counted, hex } from '../../../text/numbers';
import { FONT_VERSIONS, type FontHeader, readFontHeader } from '../structures/font-header';
import { type ResourceInFile, WindowsPayloadReader } from '../structures/payload-reader';
import { decodeBinaryFile } from './by-content';

const [VERSION_1, VERSION_2] = FONT_VERSIONS;
const GLYPHS_PER_ROW = 16;
const GAP = 2;
/** Glyphs may share their bytes and cells are as wide as the widest, so the payload does not bound the sheet. */
const LARGEST_SMALL_SHEET = 1024 * 1024;
const MOST_PIXELS_PER_BYTE = 64;

interface Glyph {
  readonly width: number;
  readonly columns: Uint8Array;
}

export function decodeFont(source: ResourceInFile): Decoded {
  const otherFile = decodeBinaryFile(source);
  if (otherFile) return otherFile;
  const reader = new WindowsPayloadReader(source, 'the font header');
  const header = readFontHeader(reader);
  const { version, points, firstCharacter, lastCharacter } = header;
  if (!FONT_VERSIONS.includes(version)) throw unsupported(`the font has version ${hex(version, 4)}`);
  const face = header.faceOffset
    ? unlessFaulty(() => reader.seek(header.faceOffset).narrowText().value)
    : undefined;
  const isDrawn = !header.isVector && version !== VERSION_1;
  return {
    label: labelFrom(`${face || 'Font'}, ${points} pt${header.isVector ? ', vector' : ''}`),
    preview: isDrawn ? { kind: 'image', picture: drawSheet(reader, header) } : { kind: 'bytes' },
    thumbnail: () => (isDrawn ? drawSample(reader, header) : undefined),
    facts: [
      { label: 'Font version', value: String(version >> 8) },
      { label: 'Height', value: `${counted(header.height, 'pixel')}, ascent ${header.ascent}` },
      { label: 'Style', value: header.style },
      { label: 'Characters', value: `${firstCharacter} to ${lastCharacter}, ${header.characterSet}` },
      ...(header.copyright ? [{ label: 'Copyright', value: header.copyright }] : []),
    ],
    toFile: () => ({ extension: 'fnt', bytes: reader.source }),
  };
}

function readGlyphs(
  reader: WindowsPayloadReader,
  { version, height, firstCharacter, lastCharacter }: FontHeader,
): Glyph[] {
  if (lastCharacter < firstCharacter) throw damaged('the font has no characters');
  reader.begin('the table of glyphs', version === VERSION_2 ? 118 : 148);
  return Array.from({ length: lastCharacter - firstCharacter + 1 }, () => ({
    width: reader.u16(),
    offset: version === VERSION_2 ? reader.u16() : reader.u32(),
  })).map(({ width, offset }) => ({
    width,
    columns: reader.begin('a glyph', width === 0 ? 0 : offset).bytes(Math.ceil(width / 8) * height),
  }));
}

/** Black on white, 16 to a row, so that a glyph's column is the last hexadecimal digit of its code. */
function drawSheet(reader: WindowsPayloadReader, header: FontHeader): Picture {
  const glyphs = readGlyphs(reader, header);
  const { height } = header;
  const firstCell = header.firstCharacter % GLYPHS_PER_ROW;
  const [cellWidth, cellHeight] = [Math.max(...glyphs.map(({ width }) => width)) + GAP, height + GAP];
  const sheetWidth = GLYPHS_PER_ROW * cellWidth + GAP;
  const sheetHeight = Math.ceil((firstCell + glyphs.length) / GLYPHS_PER_ROW) * cellHeight + GAP;
  if (sheetWidth * sheetHeight > LARGEST_SMALL_SHEET + reader.source.length * MOST_PIXELS_PER_BYTE) {
    throw damaged('the font has too few bytes for glyphs of its size');
  }
  const sheet = blankPicture(sheetWidth, sheetHeight);
  sheet.bytes.fill(0xff);
  glyphs.forEach((glyph, index) => {
    const left = ((firstCell + index) % GLYPHS_PER_ROW) * cellWidth + GAP;
    const top = Math.floor((firstCell + index) / GLYPHS_PER_ROW) * cellHeight + GAP;
    drawGlyph(sheet, glyph, height, left, top);
  });
  return sheet;
}

function drawSample(reader: WindowsPayloadReader, header: FontHeader): Picture {
  const glyphs = readGlyphs(reader, header);
  const widths = glyphs.map(({ width }) => width);
  const chosen = sampleGlyphs(header.firstCharacter, widths).map((index) => glyphs[index]!);
  const sample = blankPicture(
    chosen.reduce((sum, { width }) => sum + width, 2 * GAP),
    header.height,
  );
  sample.bytes.fill(0xff);
  let left = GAP;
  for (const glyph of chosen) {
    drawGlyph(sample, glyph, header.height, left, 0);
    left += glyph.width;
  }
  return sample;
}

function drawGlyph(
  onto: Picture,
  { width, columns }: Glyph,
  height: number,
  left: number,
  top: number,
): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = ((top + y) * onto.width + left + x) * 4;
      if (columns[(x >> 3) * height + y]! & (0x80 >> (x & 7))) onto.bytes.fill(0, at, at + 3);
    }
  }
}
