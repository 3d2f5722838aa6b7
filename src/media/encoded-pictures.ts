/** PNG, JPEG and GIF are drawn by the browser, so only their sizes are read here. */
import { ByteReader } from '../binary/byte-reader';
import { hasSignature } from '../binary/bytes';
import { damaged } from '../binary/format-error';
import type { Picture } from './media-types';
import { checkImageSize } from './pixels';

export const PNG_SIGNATURE = '\x89PNG\r\n\x1A\n';

type Size = Pick<Picture, 'width' | 'height'>;

/** Nothing if the bytes are none of the three. */
export function encodedPicture(bytes: Uint8Array): Picture | undefined {
  const picture = (encoding: Picture['encoding'], size: Size): Picture => {
    checkImageSize(size.width, size.height);
    return { ...size, encoding, bytes };
  };
  if (hasSignature(bytes, PNG_SIGNATURE)) {
    const header = new ByteReader(bytes, 'big').begin('the PNG header', 16);
    return picture('image/png', { width: header.u32(), height: header.u32() });
  }
  if (hasSignature(bytes, 'GIF87a') || hasSignature(bytes, 'GIF89a')) {
    const header = new ByteReader(bytes, 'little').begin('the GIF header', 6);
    return picture('image/gif', { width: header.u16(), height: header.u16() });
  }
  return hasSignature(bytes, '\xFF\xD8\xFF') ? picture('image/jpeg', jpegSize(bytes)) : undefined;
}

/** `PNG`, `JPEG`, `GIF`. */
export function encodingName({ encoding }: Picture): string {
  return encoding.replace(/^image\/|\+xml$/g, '').toUpperCase();
}

/** Segments are FF, a marker and a length. Markers C0 to CF, but for three, start a frame and give its size. */
function jpegSize(bytes: Uint8Array): Size {
  const reader = new ByteReader(bytes, 'big').begin('a JPEG segment', 2);
  for (;;) {
    if (reader.u8() !== 0xff) throw damaged('a JPEG segment has no marker', reader.offset - 1);
    let marker = reader.u8();
    while (marker === 0xff) marker = reader.u8();
    const segment = reader.section(reader.u16() - 2);
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      const height = segment.skip(1).u16();
      return { width: segment.u16(), height };
    }
  }
}
