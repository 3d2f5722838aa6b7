/** Fields that many payloads have. */
import { ByteReader } from '../../../binary/byte-reader';
import { FormatError } from '../../../binary/format-error';
import { sizeText } from '../../../media/pixels';
import { type CodePage, decodeText } from '../../../text/code-pages';
import { grouped } from '../../../text/numbers';

/** Far above any real dialog or menu. Many resources may name one list, and each of them shows it. */
export const MOST_ITEMS = 512;

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The id of another resource, and where it lies in the payload. */
export interface IdField {
  readonly id: number;
  readonly offset: number;
}

export function payloadReader(payload: Uint8Array, subject: string): ByteReader {
  return new ByteReader(payload, 'big').begin(subject);
}

/** Top, left, bottom, right. */
export function readRectangle(reader: ByteReader): Rectangle {
  const [y, x] = [reader.i16(), reader.i16()];
  return { x, y, height: reader.i16() - y, width: reader.i16() - x };
}

export function rectangleText(box: Rectangle): string {
  return `${sizeText(box)} at ${box.x}, ${box.y}`;
}

export function readId(reader: ByteReader): IdField {
  const { offset } = reader;
  return { offset, id: reader.i16() };
}

/** Lines end in CR on a Mac. */
export function shownText(bytes: Uint8Array, codePage: CodePage): string {
  return decodeText(bytes, codePage).replaceAll('\r', '\n');
}

export function checkItemCount(count: number): void {
  if (count > MOST_ITEMS) throw new FormatError('limit', `it has more than ${grouped(MOST_ITEMS)} items`);
}
