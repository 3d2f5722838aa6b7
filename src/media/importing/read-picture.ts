import { hasSignature } from '../../binary/bytes';
import { splitBitmapFile } from '../bitmap/bitmap-file';
import { drawDib } from '../bitmap/dib';
import { PNG_SIGNATURE } from '../encoded-pictures';
import type { Picture } from '../media-types';
import { readPng } from './read-png';

/** The pixels of a PNG or BMP file, or nothing for another file. */
export function readPicture(file: Uint8Array): Picture | undefined {
  if (hasSignature(file, PNG_SIGNATURE)) return readPng(file);
  const parts = splitBitmapFile(file);
  return parts && drawDib(parts.dib, parts.body.subarray(parts.pixelsOffset)).picture;
}
