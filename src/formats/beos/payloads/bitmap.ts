/**
 * A translator bitmap, big-endian in any file: "bits", bounds, u32 row size, u32 colour space, u32 data size, pixels.
 * An archived bitmap: a message of `class` "BBitmap" with the same in `_frame`, `_rowbytes`, `_cspace` and `_data`.
 * Bounds are four floats (left, top, right, bottom) and include their last row and column.
 */
import { ByteReader } from '../../../binary/byte-reader';
import { readFloat } from '../../../binary/floats';
import { damaged } from '../../../binary/format-error';
import { sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import type { Fact } from '../../../previews/preview';
import { type Bitmap, bitmapPicture, colourSpaceOf, usualRowSize } from './colour-spaces';
import type { Message } from './message/message';
import { stringIn } from './string';

export const TRANSLATOR_BITMAP_SIGNATURE = 'bits';
/** The fields of an archive that its picture stands for. */
export const BITMAP_FIELDS = ['_frame', '_rowbytes', '_cspace', '_data'];

export function parseTranslatorBitmap(payload: Uint8Array): Bitmap {
  const reader = new ByteReader(payload, 'big').begin(
    'the bitmap header',
    TRANSLATOR_BITMAP_SIGNATURE.length,
  );
  const header = { ...readBounds(reader), rowSize: reader.u32(), colourSpace: reader.u32() };
  const dataSize = reader.u32();
  return { ...header, pixels: reader.begin('the pixel data').bytes(dataSize) };
}

/** Nothing if the message archives something else, or a bitmap without its pixels. */
export function parseArchivedBitmap({ fields, byteOrder }: Message): Bitmap | undefined {
  const itemsOf = (name: string): Uint8Array[] =>
    fields.find((field) => field.name === name)?.items.map(({ bytes }) => bytes) ?? [];
  const [pixels] = itemsOf('_data');
  if (!pixels || !itemsOf('class').some((name) => stringIn(name) === 'BBitmap')) return undefined;
  const field = (name: string): ByteReader => {
    const [bytes] = itemsOf(name);
    if (!bytes) throw damaged(`the archived bitmap has no ${name} field`);
    return new ByteReader(bytes, byteOrder).begin(`the ${name} field`);
  };
  const bounds = readBounds(field('_frame'));
  const colourSpace = field('_cspace').u32();
  const rowSize =
    itemsOf('_rowbytes').length > 0 ? field('_rowbytes').u32() : usualRowSize(bounds.width, colourSpace);
  return { ...bounds, rowSize, colourSpace, pixels };
}

function readBounds(reader: ByteReader): Pick<Bitmap, 'width' | 'height'> {
  const [left, top, right, bottom] = [
    readFloat(reader),
    readFloat(reader),
    readFloat(reader),
    readFloat(reader),
  ];
  return { width: Math.ceil(right - left) + 1, height: Math.ceil(bottom - top) + 1 };
}

export function decodeBitmap(bitmap: Bitmap, facts: readonly Fact[]): Decoded {
  const { name, summary } = colourSpaceOf(bitmap);
  return {
    label: `${sizeText(bitmap)}, ${summary}`,
    preview: { kind: 'image', picture: bitmapPicture(bitmap) },
    facts: [{ label: 'Colour space', value: name }, ...facts],
  };
}
