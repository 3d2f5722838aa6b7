/**
 * CURS: 32 bytes of image, 32 of mask, i16 hotspot y and x.
 * crsr: u16 kind, u32 offsets of a pixel map and of its pixels, 10 bytes, then the same three.
 */
import type { ByteReader } from '../../../binary/byte-reader';
import { damaged } from '../../../binary/format-error';
import type { Picture } from '../../../media/media-types';
import { sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import type { MacResource } from '../container/layout';
import { payloadReader } from './fields';
import { oneBitSquare } from './icons';
import { indexedPixels, readColourTable, readPixelMap, readRows } from './pixel-map';

const SIDE = 16;
const PLANE_SIZE = 32;
const WHITE = 0xffffffff;

export function decodeCursor({ type, stored }: MacResource): Decoded {
  const reader = payloadReader(stored, 'the cursor').skip(type === 'crsr' ? 20 : 0);
  const plain = oneBitSquare(SIDE, reader.bytes(PLANE_SIZE));
  const mask = new Uint32Array(oneBitSquare(SIDE, reader.bytes(PLANE_SIZE)).bytes.buffer);
  const [y, x] = [reader.i16(), reader.i16()];
  const picture = { ...(type === 'crsr' ? colourImage(reader) : plain), hotspot: { x, y } };
  // Outside the mask, white leaves the screen alone. Black inverts it, which on most backgrounds looks black.
  const pixels = new Uint32Array(picture.bytes.buffer);
  for (const index of pixels.keys()) if (mask[index] === WHITE && pixels[index] === WHITE) pixels[index] = 0;
  return { label: `${sizeText(picture)}, hotspot ${x}, ${y}`, preview: { kind: 'image', picture } };
}

function colourImage(reader: ByteReader): Picture {
  const [mapOffset, pixelsOffset] = [reader.seek(2).u32(), reader.u32()];
  const map = readPixelMap(reader.seek(mapOffset + 4));
  if (!map.colour || map.bounds.width !== SIDE || map.bounds.height !== SIDE) {
    throw damaged('the cursor has no colour picture of 16×16');
  }
  const palette = readColourTable(reader.seek(map.colour.tableOffset));
  return indexedPixels(map, readRows(reader.seek(pixelsOffset), map), palette);
}
