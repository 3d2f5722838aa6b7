import { hasSignature } from '../../binary/bytes';
import type { CommonFile, ImportedFile } from '../../formats/contract/editing';
import { hasTextName, readsAsText } from '../../formats/shared/text-file';
import { isBitmapFile } from '../../media/bitmap/bitmap-file';
import { PNG_SIGNATURE } from '../../media/encoded-pictures';

export function commonKindOf(file: ImportedFile): CommonFile | undefined {
  const { bytes } = file;
  if (bytes.length === 0) return 'empty';
  if (hasSignature(bytes, PNG_SIGNATURE)) return 'PNG';
  if (hasSignature(bytes, 'GIF87a') || hasSignature(bytes, 'GIF89a')) return 'GIF';
  if (hasSignature(bytes, 'RIFF') && hasSignature(bytes, 'WAVE', 8)) return 'WAV';
  if (hasSignature(bytes, '\xFF\xD8\xFF') && isJpegMarker(bytes[3])) return 'JPEG';
  if (isBitmapFile(bytes)) return 'BMP';
  return isProse(file) ? 'text' : undefined;
}

/** Pixels may start with FF D8 FF too. */
function isJpegMarker(byte = 0): boolean {
  return byte >= 0xc0 && byte < 0xff;
}

/** A number or a row of pixels may consist of letters by chance, so it takes a name or some words. */
function isProse(file: ImportedFile): boolean {
  const SHORTEST_PROSE = 9;
  const { bytes } = file;
  if (hasTextName(file) && !bytes.includes(0)) return true;
  const hasWords = bytes.length >= SHORTEST_PROSE && (bytes.includes(0x20) || bytes.includes(0x0a));
  return (hasWords || hasTextName(file)) && readsAsText(file);
}
