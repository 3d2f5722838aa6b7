/** Pixels as icons, cursors and patterns of a fixed size, and as a suite of icons. */
import { ByteWriter } from '../../../binary/byte-writer';
import { concatBytes, hasSignature } from '../../../binary/bytes';
import { encodedPicture, PNG_SIGNATURE } from '../../../media/encoded-pictures';
import { indexesOf } from '../../../media/importing/palettes';
import { packRows } from '../../../media/importing/rows';
import { fitted, type Size, sizeWithin, square } from '../../../media/importing/scaling';
import { maskOf, onWhite } from '../../../media/importing/transparency';
import type { Picture } from '../../../media/media-types';
import { pictureFile } from '../../../media/picture-file';
import { BLACK_ON_WHITE } from '../../../media/pixels';
import { readElements, TRUE_COLOUR } from '../payloads/icon-suite';
import { ICON_KINDS, PALETTES } from '../payloads/icons';

const LONGEST_LITERAL = 128;
const NEW_SUITE = ['is32', 's8mk', 'il32', 'l8mk', 'ih32', 'h8mk', 'it32', 't8mk'];

/** The elements that may hold a PNG file. A header may claim any size, so the largest real one is the limit. */
const PNG_ELEMENT = /^(ic0[45789]|ic1[0-4]|icp[456]|ics[bB]|sb24|SB24)$/;
const LARGEST_PNG_ELEMENT = 1024;

export function maskPlane(picture: Picture): Uint8Array {
  return packRows(maskOf(picture), { ...picture, bitsPerPixel: 1 });
}

/** What is transparent is white, which leaves the screen alone. */
export function blackAndWhitePlane(picture: Picture): Uint8Array {
  return packRows(indexesOf(picture, BLACK_ON_WHITE), { ...picture, bitsPerPixel: 1 });
}

export function unmaskedPlane(picture: Picture, size: Size): Uint8Array {
  return blackAndWhitePlane(onWhite(fitted(picture, size)));
}

export function iconPayload(type: string, given: Picture): Uint8Array {
  const kind = ICON_KINDS.get(type)!;
  if (!kind.maskType) return unmaskedPlane(given, kind);
  const picture = fitted(given, kind);
  const rows = packRows(indexesOf(picture, PALETTES[kind.bitsPerPixel]), kind);
  return type === kind.maskType ? concatBytes([rows, maskPlane(picture)]) : rows;
}

/** Every element that is drawn gets the picture. The others would go on showing the old one, so they are `dropped`. */
export function suitePayload(
  given: Picture,
  old: Uint8Array | undefined,
): { payload: Uint8Array; dropped: string[] } {
  const elements = old ? readElements(old) : new Map<string, Uint8Array>();
  const renew = (type: string): [string, Uint8Array | undefined] => [
    type,
    elementOf(type, given, elements.get(type)),
  ];
  const former = [...elements.keys()].map(renew);
  const hasPictures = former.some(([type, data]) => data && data !== elements.get(type));
  const body = new ByteWriter('big');
  for (const [type, data] of hasPictures ? former : [...former, ...NEW_SUITE.map(renew)])
    if (data)
      body
        .typeCode(type)
        .u32(8 + data.length)
        .bytes(data);
  return {
    payload: new ByteWriter('big')
      .latin1('icns')
      .u32(8 + body.length)
      .append(body.parts())
      .toBytes(),
    // The table of contents is optional, and only repeats the sizes.
    dropped: former.flatMap(([type, data]) => (data || type === 'TOC ' ? [] : type)),
  };
}

function elementOf(type: string, given: Picture, old: Uint8Array | undefined): Uint8Array | undefined {
  if (ICON_KINDS.has(type)) return iconPayload(type, given);
  if (old && PNG_ELEMENT.test(type) && hasSignature(old, PNG_SIGNATURE))
    return pictureFile(fitted(given, sizeWithin(encodedPicture(old)!, LARGEST_PNG_ELEMENT))).bytes;
  const [colourType, kind] =
    [...TRUE_COLOUR].find(([each, { maskType }]) => type === each || type === maskType) ?? [];
  if (!kind) return ['icnV', 'name', 'info'].includes(type) ? old : undefined;
  const picture = fitted(given, square(kind.side));
  if (type !== colourType) return planeOf(picture, 3);
  const writer = new ByteWriter('big').zeros(type === 'it32' ? 4 : 0);
  return writer.append([0, 1, 2].map((channel) => literalRuns(planeOf(picture, channel)))).toBytes();
}

export function planeOf({ bytes }: Pick<Picture, 'bytes'>, channel: number): Uint8Array {
  return bytes.filter((_, at) => at % 4 === channel);
}

/** Valid as PackBits and as the runs of a suite, which differ only in their repeats. */
export function literalRuns(bytes: Uint8Array): Uint8Array {
  const writer = new ByteWriter('big');
  for (let at = 0; at < bytes.length; at += LONGEST_LITERAL) {
    const run = bytes.subarray(at, at + LONGEST_LITERAL);
    writer.u8(run.length - 1).bytes(run);
  }
  return writer.toBytes();
}
