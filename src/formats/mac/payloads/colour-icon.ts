/** cicn: a pixel map, the bit maps of the mask and of a 1-bit icon, 4 bytes; the rows of those two, colours, pixels. */
import type { Picture } from '../../../media/media-types';
import { sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import type { MacResource } from '../container/layout';
import { payloadReader } from './fields';
import { depthText, masked } from './icons';
import { indexedPixels, readBitMap, readColourTable, readPixelMap, readRows } from './pixel-map';

export function readColourIcon(payload: Uint8Array): { picture: Picture; bitsPerPixel: number } {
  const reader = payloadReader(payload, 'the colour icon');
  const pixelMap = readPixelMap(reader.skip(4));
  const [maskMap, plainMap] = [readBitMap(reader.skip(4)), readBitMap(reader.skip(4))];
  const mask = readRows(reader.skip(4), maskMap);
  readRows(reader, plainMap);
  const palette = readColourTable(reader);
  const picture = indexedPixels(pixelMap, readRows(reader, pixelMap), palette);
  return {
    picture: mask.length > 0 ? masked(picture, mask, maskMap.stride) : picture,
    bitsPerPixel: pixelMap.bitsPerPixel,
  };
}

export function decodeColourIcon({ stored }: MacResource): Decoded {
  const { picture, bitsPerPixel } = readColourIcon(stored);
  return { label: `${sizeText(picture)}, ${depthText(bitsPerPixel)}`, preview: { kind: 'image', picture } };
}
