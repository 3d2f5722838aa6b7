/**
 * A block of 16 strings, each a length and that many units with no terminator: u16 and UTF-16, or u8 and bytes.
 * The block's id gives the numbering: string id = (block id - 1) × 16 + slot.
 */
import { decodeText } from '../../../text/code-pages';
import { type Field, type ResourceInFile, WindowsPayloadReader } from './payload-reader';

export const SLOTS = 16;
/** It holds string 65,535. */
export const LAST_STRING_BLOCK = 4096;

export function firstStringId(block: number): number {
  return (block - 1) * SLOTS;
}

/** By slot. An empty string is an unused slot. */
export function parseStringTable(source: ResourceInFile): Field<string>[] {
  const reader = new WindowsPayloadReader(source, 'a string');
  const readString = (): string =>
    reader.isWide ? reader.utf16(reader.u16()) : decodeText(reader.pascalBytes(), reader.codePage);
  const strings: Field<string>[] = [];
  while (strings.length < SLOTS && reader.remaining > 0) strings.push(reader.field(readString));
  return strings;
}
