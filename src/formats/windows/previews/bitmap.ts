import type { Picture } from '../../../media/media-types';
import { sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import { sniffMedia } from '../../../previews/sniff';
import { memoizePerResource } from '../../shared/memo';
import { joinBitmapFile, splitBitmapFile } from '../../../media/bitmap/bitmap-file';
import {
  COMPRESSIONS,
  depthText,
  type Dib,
  DIB_HEADERS,
  drawDib,
  parseDib,
  resourcePixelsOffset,
} from '../../../media/bitmap/dib';
import type { ResourceInFile } from '../structures/payload-reader';

export function decodeBitmap({ resource: { stored } }: ResourceInFile): Decoded {
  const wholeFile = decodeBitmapFile(stored) ?? sniffMedia(stored);
  if (wholeFile) return wholeFile;
  const dib = parseDib(stored);
  const pixelsOffset = resourcePixelsOffset(stored, dib);
  return describe(dib, stored.subarray(pixelsOffset), () => joinBitmapFile(stored, pixelsOffset));
}

/** Nothing if the bytes are no .bmp file. */
export function decodeBitmapFile(file: Uint8Array): Decoded | undefined {
  const parts = splitBitmapFile(file);
  return parts && describe(parts.dib, parts.body.subarray(parts.pixelsOffset), () => file);
}

export const bitmapPicture = memoizePerResource(
  (source: ResourceInFile): Picture | undefined => {
    const { preview } = decodeBitmap(source);
    return preview.kind === 'image' ? preview.picture : undefined;
  },
  (picture) => picture?.bytes.length ?? 0,
);

function describe(dib: Dib, pixels: Uint8Array, makeFile: () => Uint8Array): Decoded {
  const { picture } = drawDib(dib, pixels);
  return {
    label: `${sizeText(picture)}, ${depthText(dib.depth)}`,
    preview: { kind: 'image', picture },
    facts: [
      { label: 'Bitmap header', value: DIB_HEADERS[dib.headerSize]! },
      ...(dib.compression === 0 ? [] : [{ label: 'Compression', value: COMPRESSIONS[dib.compression]! }]),
    ],
    toFile: () => ({ extension: 'bmp', bytes: makeFile() }),
  };
}
