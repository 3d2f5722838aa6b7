import { encode } from 'fast-png';
import type { ExportedFile, Picture } from './media-types';

const EXTENSIONS = { 'image/png': 'png', 'image/jpeg': 'jpg', 'image/gif': 'gif', 'image/svg+xml': 'svg' };

export function pictureFile({ width, height, encoding, bytes }: Picture): ExportedFile {
  if (encoding !== 'rgba') return { extension: EXTENSIONS[encoding], bytes };
  return { extension: 'png', bytes: encode({ width, height, data: bytes, channels: 4, depth: 8 }) };
}
