import { ByteReader } from '../../../binary/byte-reader';
import { concatBytes } from '../../../binary/bytes';
import { splitBitmapFile } from '../../../media/bitmap/bitmap-file';
import { type Dib, masksIn, resourcePixelsOffset, V5_HEADER_SIZE } from '../../../media/bitmap/dib';

const PROFILE_OFFSET_FIELD = 112;

/**
 * A .bmp file without its header, or nothing for another file. The header says where the pixels start; in a
 * resource they must follow the palette, so a gap is closed and a short palette is filled up. Masks that are
 * repeated as rc.exe repeats them stay.
 */
export function bitmapPayload(file: Uint8Array): Uint8Array | undefined {
  const parts = splitBitmapFile(file);
  if (!parts) return undefined;
  const { dib, body, pixelsOffset } = parts;
  if (pixelsOffset > dib.pixelsOffset && resourcePixelsOffset(body, dib) === pixelsOffset) return body;
  const head = new Uint8Array(dib.pixelsOffset);
  head.set(body.subarray(0, Math.min(pixelsOffset, head.length)));
  const payload = withHead(head, dib, body, pixelsOffset);
  if (resourcePixelsOffset(payload, dib) === dib.pixelsOffset) return payload;
  // Spare bytes after the pixels would pass for repeated masks, unless the masks are indeed repeated.
  const longHead = concatBytes([
    head.subarray(0, dib.headerSize),
    masksIn(head),
    head.subarray(dib.headerSize),
  ]);
  return withHead(longHead, dib, body, pixelsOffset);
}

function withHead(head: Uint8Array, dib: Dib, body: Uint8Array, pixelsOffset: number): Uint8Array {
  const reader = new ByteReader(body, 'little');
  const pixels = reader.begin('the picture', pixelsOffset).rest();
  const profile = dib.headerSize === V5_HEADER_SIZE ? reader.seek(PROFILE_OFFSET_FIELD).u32() : 0;
  if (profile < Math.min(head.length, pixelsOffset) || profile >= body.length)
    return concatBytes([head, pixels]);
  // A colour profile lies after the pixels or in the gap, from where it moves to the end.
  const isInGap = profile < pixelsOffset;
  const newOffset = head.length + (isInGap ? pixels.length : profile - pixelsOffset);
  new DataView(head.buffer).setUint32(PROFILE_OFFSET_FIELD, newOffset, true);
  return concatBytes([head, pixels, body.subarray(profile, isInGap ? pixelsOffset : profile)]);
}
