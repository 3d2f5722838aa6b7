/**
 * An .ico or .cur file is u16 0, u16 kind (1 icon, 2 cursor), u16 count, then for each image
 *
 *   u8 width, u8 height (0 is 256), u8 colours, u8 0, u16 planes, u16 depth, u32 size, u32 offset
 *
 * A cursor has its hotspot in place of planes and depth.
 */
import { ByteReader } from '../../../binary/byte-reader';
import { ByteWriter } from '../../../binary/byte-writer';
import { damaged } from '../../../binary/format-error';
import type { ExportedFile } from '../../../media/media-types';
import { type Icon, readIcon } from './icon';

const [ICON, CURSOR] = [1, 2];
const HEADER_SIZE = 6;
const ENTRY_SIZE = 16;
export function readIconFile(file: Uint8Array): Icon[] {
  const reader = new ByteReader(file, 'little').begin('the icon directory');
  const [reserved, kind, count] = [reader.u16(), reader.u16(), reader.u16()];
  if (reserved !== 0 || (kind !== ICON && kind !== CURSOR) || count === 0) {
    throw damaged('the data is no icon or cursor file');
  }
  let unclaimed = reader.need(count * ENTRY_SIZE).remaining;
  return Array.from({ length: count }, () => {
    const hotspot = { x: reader.skip(4).u16(), y: reader.u16() };
    const [size, offset] = [reader.u32(), reader.u32()];
    const image = new ByteReader(file, 'little').begin('an image of the icon', offset).bytes(size);
    if ((unclaimed -= size) < 0) throw damaged('the images of the icon overlap');
    return readIcon(image, kind === CURSOR ? hotspot : undefined);
  });
}

/** `icons` is not empty. */
export function iconFile(icons: readonly Icon[]): ExportedFile {
  const isCursor = icons[0]!.picture.hotspot !== undefined;
  const writer = new ByteWriter('little')
    .u16(0)
    .u16(isCursor ? CURSOR : ICON)
    .u16(icons.length);
  let offset = HEADER_SIZE + icons.length * ENTRY_SIZE;
  for (const icon of icons) {
    const { picture, depth, bytes } = icon;
    writeIconShape(writer, icon);
    writer.u16(picture.hotspot?.x ?? 1).u16(picture.hotspot?.y ?? depth);
    writer.u32(bytes.length).u32(offset);
    offset += bytes.length;
  }
  writer.append(icons.map(({ bytes }) => bytes));
  return { extension: isCursor ? 'cur' : 'ico', bytes: writer.toBytes() };
}

/** The first four bytes of an entry. */
export function writeIconShape(writer: ByteWriter, { picture, depth }: Icon): void {
  for (const side of [picture.width, picture.height]) writer.u8(side < 256 ? side : 0);
  writer.u8(depth < 8 ? 1 << depth : 0).u8(0);
}
