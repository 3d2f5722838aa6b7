/**
 * PICT: u16 size, the frame, then QuickDraw opcodes of one byte (version 1) or of two, word-aligned (version 2).
 * Only pictures that consist of pixels are drawn.
 */
import type { ByteReader } from '../../../../binary/byte-reader';
import { concatBytes, hasSignature } from '../../../../binary/bytes';
import { damaged, unlessFaulty } from '../../../../binary/format-error';
import { encodingName } from '../../../../media/encoded-pictures';
import { unionOf } from '../../../../media/geometry';
import type { Picture } from '../../../../media/media-types';
import { blankPicture, sizeText } from '../../../../media/pixels';
import type { Decoded } from '../../../../previews/decoded';
import type { MacResource } from '../../container/layout';
import { payloadReader, readRectangle } from '../fields';
import { depthText } from '../icons';
import { type Bits, readBits } from './picture-bits';
import { applyMatte } from './picture-matte';
import { readCompressedPicture } from './picture-quicktime';

/** A picture in a file of its own comes after this many bytes, which are the application's. */
export const PICTURE_FILE_HEADER_SIZE = 512;
const OPCODE = { clip: 0x01, longComment: 0xa1, end: 0xff, compressed: 0x8200, matte: 0x8201 };
const REGION_OPCODES = [0x80, 0x81, 0x82, 0x83, 0x84];
const BITS_OPCODES = [0x90, 0x91, 0x98, 0x99, 0x9a, 0x9b];

/** The operand sizes of opcodes that draw nothing: pen, text and colour settings, comments, the header. */
// prettier-ignore
const SETTINGS = new Map([
  [0x00, 0], [0x02, 8], [0x03, 2], [0x04, 1], [0x05, 2], [0x06, 4], [0x07, 4], [0x08, 2], [0x09, 8], [0x0a, 8],
  [0x0b, 4], [0x0d, 2], [0x0e, 4], [0x0f, 4], [0x15, 2], [0x16, 2], [0x1a, 6], [0x1b, 6], [0x1c, 0], [0x1d, 6],
  [0x1e, 0], [0x1f, 6], [0xa0, 2], [0x0c00, 24],
]);

export function pictureVersion(payload: Uint8Array): 1 | 2 | undefined {
  if (hasSignature(payload, '\x11\x01', 10)) return 1;
  return hasSignature(payload, '\0\x11\x02\xFF', 10) ? 2 : undefined;
}

export function decodePicture({ stored }: MacResource): Decoded {
  const drawn = drawPicture(stored);
  if (drawn) {
    const { picture, bitsPerPixel } = drawn;
    const kind = bitsPerPixel ? depthText(bitsPerPixel) : encodingName(picture);
    return { label: `${sizeText(picture)}, ${kind}`, preview: { kind: 'image', picture } };
  }
  return {
    label: `${sizeText(readRectangle(payloadReader(stored, 'the frame').skip(2)))}, QuickDraw drawing`,
    preview: { kind: 'bytes' },
    toFile: () => ({
      extension: 'pict',
      bytes: concatBytes([new Uint8Array(PICTURE_FILE_HEADER_SIZE), stored]),
    }),
  };
}

/** Nothing for a picture with lines, shapes or text in it. */
export function drawPicture(payload: Uint8Array): { picture: Picture; bitsPerPixel?: number } | undefined {
  const version = pictureVersion(payload);
  if (!version) throw damaged('the data does not start like a picture');
  const reader = payloadReader(payload, 'the picture').skip(10 + 2 * version);
  const bands: Bits[] = [];
  let matte: ByteReader | undefined;
  let pixelCount = 0;
  while (reader.align(version).remaining > 0) {
    const opcode = version === 1 ? reader.u8() : reader.u16();
    if (opcode === OPCODE.end) break;
    if (opcode === OPCODE.compressed) {
      const picture = bands.length === 0 ? readCompressedPicture(reader) : undefined;
      return picture && { picture };
    }
    if (BITS_OPCODES.includes(opcode)) {
      const band = readBits(reader, opcode, pixelCount);
      pixelCount += band.picture.width * band.picture.height;
      bands.push(band);
    } else if (REGION_OPCODES.includes(opcode)) {
      // Some painting programs draw an empty region before the pixels.
      if (readRectangle(reader.section(reader.u16() - 2)).width > 0) return undefined;
    } else if (opcode === OPCODE.clip) reader.skip(reader.u16() - 2);
    else if (opcode === OPCODE.longComment) reader.skip(reader.skip(2).u16());
    else if (opcode === OPCODE.matte) matte = reader.section(reader.u32());
    else if (SETTINGS.has(opcode)) reader.skip(SETTINGS.get(opcode)!);
    else return undefined;
  }
  const picture = joined(bands, pixelCount);
  if (picture && matte) unlessFaulty(() => applyMatte(matte, picture));
  return picture && { picture, bitsPerPixel: bands[0]!.bitsPerPixel };
}

/** A large picture comes in bands. A single one keeps its own resolution, whatever size it is drawn at. */
function joined(bands: readonly Bits[], pixelCount: number): Picture | undefined {
  const places = bands.map(({ source, destination }) => (bands.length === 1 ? source : destination));
  const isWhole = ({ picture, source }: Bits, index: number): boolean =>
    sizeText(source) === sizeText(places[index]!) &&
    Math.min(source.x, source.y, source.width - 1, source.height - 1) >= 0 &&
    source.x + source.width <= picture.width &&
    source.y + source.height <= picture.height;
  if (bands.length === 0 || !bands.every(isWhole)) return undefined;
  const frame = unionOf(places)!;
  // A few pixels far apart must not claim a large canvas.
  if (frame.width * frame.height > 2 * pixelCount) return undefined;
  const canvas = blankPicture(frame.width, frame.height);
  bands.forEach(({ picture, source }, index) => {
    const { x, y } = places[index]!;
    for (let row = 0; row < source.height; row++) {
      const from = ((source.y + row) * picture.width + source.x) * 4;
      const to = ((y - frame.y + row) * frame.width + x - frame.x) * 4;
      canvas.bytes.set(picture.bytes.subarray(from, from + source.width * 4), to);
    }
  });
  return canvas;
}
