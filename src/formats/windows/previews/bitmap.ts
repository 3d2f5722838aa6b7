/** A bitmap resource is a .bmp file without its header: "BM", u32 file size, u32 0, u32 offset of the pixels. */
import { ByteReader } from '../../../binary/byte-reader';
import { ByteWriter } from '../../../binary/byte-writer';
import { hasSignature } from '../../../binary/bytes';
import type { Picture } from '../../../media/media-types';
import { sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import { sniffMedia } from '../../../previews/sniff';
import { shared } from '../references/find-resource';
import { COMPRESSIONS, depthText, type Dib, DIB_HEADERS, drawDib, parseDib } from '../structures/dib';
import type { ResourceInFile } from '../structures/payload-reader';

const FILE_HEADER_SIZE = 14;

export function decodeBitmap({ resource: { stored } }: ResourceInFile): Decoded {
  const wholeFile = decodeBitmapFile(stored) ?? sniffMedia(stored);
  if (wholeFile) return wholeFile;
  const dib = parseDib(stored);
  return describe(dib, stored.subarray(dib.pixelsOffset), () =>
    new ByteWriter('little')
      .latin1('BM')
      .u32(FILE_HEADER_SIZE + stored.length)
      .u32(0)
      .u32(FILE_HEADER_SIZE + dib.pixelsOffset)
      .bytes(stored)
      .toBytes(),
  );
}

/** Nothing if the bytes are no .bmp file. */
export function decodeBitmapFile(file: Uint8Array): Decoded | undefined {
  const parts = splitBitmapFile(file);
  return parts && describe(parts.dib, parts.body.subarray(parts.pixelsOffset), () => file);
}

/** `body` is all after the file's header, and `pixelsOffset` counts from there. */
export function splitBitmapFile(
  file: Uint8Array,
): { dib: Dib; body: Uint8Array; pixelsOffset: number } | undefined {
  const startsWithHeader =
    DIB_HEADERS[file[FILE_HEADER_SIZE] ?? 0] && hasSignature(file, '\0\0\0', FILE_HEADER_SIZE + 1);
  if (!hasSignature(file, 'BM') || !startsWithHeader) return undefined;
  const body = file.subarray(FILE_HEADER_SIZE);
  const dib = parseDib(body);
  const stated = new ByteReader(file, 'little').seek(10).u32() - FILE_HEADER_SIZE;
  return { dib, body, pixelsOffset: stated >= dib.headerSize ? stated : dib.pixelsOffset };
}

export const bitmapPicture = shared(
  'resource',
  (source): Picture | undefined => {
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
