/**
 * FONT, NFNT  13 words: kind, first and last character, widest, kern, -descent, box width, box height, place of the
 *             widths, ascent, descent, leading, words per row; then all glyphs side by side in one strip,
 *             and a word for where each starts
 * sfnt        a whole font file
 */
import { hasSignature } from '../../../binary/bytes';
import { damaged } from '../../../binary/format-error';
import { sampleOfStrip } from '../../../media/font-sample';
import type { Picture } from '../../../media/media-types';
import { BLACK_ON_WHITE, indexedPicture } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import { counted } from '../../../text/numbers';
import type { MacResource } from '../container/layout';
import { payloadReader } from './fields';
import { depthText } from './icons';

const OUTLINE_FONTS = [
  { signature: '\0\x01\0\0', label: 'TrueType font', extension: 'ttf' },
  { signature: 'true', label: 'TrueType font', extension: 'ttf' },
  { signature: 'OTTO', label: 'OpenType font', extension: 'otf' },
  { signature: 'typ1', label: 'PostScript Type 1 font', extension: 'sfnt' },
];

export function decodeOutlineFont({ stored }: MacResource): Decoded {
  const kind = OUTLINE_FONTS.find(({ signature }) => hasSignature(stored, signature));
  if (!kind) throw damaged('the data does not start like an outline font');
  const reader = payloadReader(stored, 'the list of the font’s tables').skip(4);
  reader.need(6 + 16 * reader.u16());
  return {
    label: kind.label,
    preview: { kind: 'bytes' },
    toFile: () => ({ extension: kind.extension, bytes: stored }),
  };
}

export function decodeBitmapFont({ stored }: MacResource): Decoded {
  const reader = payloadReader(stored, 'the font');
  const [kind, first, last] = [reader.u16(), reader.u16(), reader.u16()];
  if (first > last || last > 0xff) throw damaged(`the font has characters ${first} to ${last}`);
  const height = reader.skip(8).u16();
  const [ascent, descent, leading] = [reader.skip(2).i16(), reader.i16(), reader.i16()];
  const stride = 2 * reader.u16();
  const bitsPerPixel = 1 << ((kind >> 2) & 3);
  const label = `Bitmap font, ${counted(height, 'pixel')} high`;
  const facts = [
    { label: 'Characters', value: `${first} to ${last}` },
    { label: 'Line', value: `ascent ${ascent}, descent ${descent}, leading ${leading}` },
  ];
  if (bitsPerPixel > 1)
    return { label: `${label}, ${depthText(bitsPerPixel)}`, preview: { kind: 'bytes' }, facts };
  const bytes = reader.bytes(stride * height);
  if (bytes.length === 0) return { label: 'Bitmap font without glyphs', preview: { kind: 'bytes' }, facts };
  const picture = indexedPicture({ width: 8 * stride, height, bitsPerPixel: 1, bytes }, BLACK_ON_WHITE);
  const afterStrip = reader.rest();
  const thumbnail = (): Picture | undefined => {
    const table = payloadReader(afterStrip, 'the table of glyphs');
    return sampleOfStrip(
      picture,
      first,
      Array.from({ length: last - first + 2 }, () => table.u16()),
    );
  };
  return { label, preview: { kind: 'image', picture }, facts, thumbnail };
}
