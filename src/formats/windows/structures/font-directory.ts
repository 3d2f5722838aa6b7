/**
 * u16 count, then for each font its u16 id, the start of its file, and the names of its device and its face
 * as NUL-ended bytes. The start is 113 bytes long, or 148 from Microsoft's 32-bit compiler.
 */
import { unlessFaulty } from '../../../binary/format-error';
import { type FontHeader, readFontHeader } from './font-header';
import { type Field, type ResourceInFile, WindowsPayloadReader } from './payload-reader';

export const FONT_HEADER_SIZE = 113;
const LONG_SIZE = 148;

export interface FontEntry {
  readonly id: Field<number>;
  readonly header: FontHeader;
  readonly device: Field<string>;
  readonly face: Field<string>;
}

export function parseFontDirectory(source: ResourceInFile): FontEntry[] {
  const exact = [FONT_HEADER_SIZE, LONG_SIZE]
    .map((size) => unlessFaulty(() => readEntries(source, size)))
    .find((reading) => reading?.isExact);
  return (exact ?? readEntries(source, FONT_HEADER_SIZE)).entries;
}

function readEntries(source: ResourceInFile, headerSize: number): { entries: FontEntry[]; isExact: boolean } {
  const reader = new WindowsPayloadReader(source, 'the list of fonts');
  const count = reader.u16();
  reader.need(count * headerSize);
  const entries = Array.from({ length: count }, () => ({
    id: reader.ordinal(),
    header: readFontHeader(reader),
    device: reader.skip(headerSize - FONT_HEADER_SIZE).narrowText(),
    face: reader.narrowText(),
  }));
  return { entries, isExact: reader.remaining === 0 };
}
