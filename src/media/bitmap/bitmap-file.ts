/** A bitmap resource is a .bmp file without its header: "BM", u32 file size, u32 0, u32 offset of the pixels. */
import { ByteReader } from '../../binary/byte-reader';
import { ByteWriter } from '../../binary/byte-writer';
import { hasSignature } from '../../binary/bytes';
import { type Dib, DIB_HEADERS, parseDib } from './dib';

const FILE_HEADER_SIZE = 14;

export function isBitmapFile(file: Uint8Array): boolean {
  const hasKnownHeader =
    DIB_HEADERS[file[FILE_HEADER_SIZE] ?? 0] !== undefined &&
    hasSignature(file, '\0\0\0', FILE_HEADER_SIZE + 1);
  return hasSignature(file, 'BM') && hasKnownHeader;
}

/** `body` is all after the file's header, and `pixelsOffset` counts from there. */
export function splitBitmapFile(
  file: Uint8Array,
): { dib: Dib; body: Uint8Array; pixelsOffset: number } | undefined {
  if (!isBitmapFile(file)) return undefined;
  const body = file.subarray(FILE_HEADER_SIZE);
  const dib = parseDib(body);
  const stated = new ByteReader(file, 'little').seek(10).u32() - FILE_HEADER_SIZE;
  return { dib, body, pixelsOffset: stated >= dib.headerSize ? stated : dib.pixelsOffset };
}

/** `pixelsOffset` counts from the start of `body`. */
export function joinBitmapFile(body: Uint8Array, pixelsOffset: number): Uint8Array {
  const writer = new ByteWriter('little').latin1('BM').u32(FILE_HEADER_SIZE + body.length);
  return writer
    .u32(0)
    .u32(FILE_HEADER_SIZE + pixelsOffset)
    .bytes(body)
    .toBytes();
}
