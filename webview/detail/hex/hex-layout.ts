import { hexDigits } from '../../../src/text/numbers';

/** Powers of two, so that offsets stay round and no line straddles a page of bytes. */
const LINE_LENGTHS = [32, 16, 8];
const SHORTEST_LINE = 4;

export function offsetDigits(byteLength: number): number {
  return Math.max(4, hexDigits(byteLength - 1, 0).length);
}

/** A line is a margin, the offset, three characters a byte, one more a byte for the text, and two gaps. */
export function bytesPerLine(characters: number, digits: number): number {
  return LINE_LENGTHS.find((length) => digits + 4 * length + 5 <= characters) ?? SHORTEST_LINE;
}

export function byteCharacter(byte: number): string {
  return byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '·';
}
