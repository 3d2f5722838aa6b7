/** CURS: u8 side (16), u8 depth (1), u8 hotspot y, u8 hotspot x, 32 bytes of image (1 is black), 32 of mask (1 is opaque). */
import { ByteReader } from '../../../binary/byte-reader';
import { unsupported } from '../../../binary/format-error';
import { blankPicture, sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';

const SIDE = 16;
const PLANE_SIZE = (SIDE * SIDE) / 8;

export function decodeCursor(payload: Uint8Array): Decoded {
  const reader = new ByteReader(payload, 'big').begin('the cursor');
  const [side, depth, y, x] = [reader.u8(), reader.u8(), reader.u8(), reader.u8()];
  if (side !== SIDE || depth !== 1) {
    throw unsupported(`the cursor has side ${side} and depth ${depth}, not 16 and 1`);
  }
  const [image, mask] = [reader.bytes(PLANE_SIZE), reader.bytes(PLANE_SIZE)];
  const picture = { ...blankPicture(SIDE, SIDE), hotspot: { x, y } };
  for (let pixel = 0; pixel < SIDE * SIDE; pixel++) {
    const isSetIn = (plane: Uint8Array): boolean => (plane[pixel >> 3]! & (0x80 >> (pixel & 7))) !== 0;
    // Black outside the mask inverts the screen, which on most backgrounds looks black.
    if (isSetIn(image)) picture.bytes.set([0, 0, 0, 0xff], pixel * 4);
    else if (isSetIn(mask)) picture.bytes.fill(0xff, pixel * 4, pixel * 4 + 4);
  }
  return { label: `${sizeText(picture)}, hotspot ${x}, ${y}`, preview: { kind: 'image', picture } };
}
