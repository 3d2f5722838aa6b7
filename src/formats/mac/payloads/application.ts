/**
 * SIZE       u16 flags, u32 preferred memory, u32 least memory
 * signature  a string with a length byte, whose type is the application's creator code
 */
import { type Decoded, labelFrom } from '../../../previews/decoded';
import { counted, flagsText } from '../../../text/numbers';
import type { MacResource } from '../container/layout';
import type { MacContents } from '../lookup';
import { payloadReader, shownText } from './fields';

const SIZE_FLAGS = {
  0x4000: 'accepts suspend and resume',
  0x1000: 'can run in the background',
  0x0800: 'activates its own windows',
  0x0400: 'background only',
  0x0200: 'gets front clicks',
  0x0100: 'accepts child-died events',
  0x0080: '32-bit compatible',
  0x0040: 'high-level events',
  0x0020: 'remote high-level events',
  0x0010: 'stationery aware',
  0x0008: 'uses text services',
  0x0004: 'Display Manager aware',
};
const SHORTEST_SIGNATURE = 4;

export function decodeMemoryNeeds({ stored }: MacResource): Decoded {
  const reader = payloadReader(stored, 'the memory needs');
  const [flags, preferred, least] = [reader.u16(), memoryText(reader.u32()), memoryText(reader.u32())];
  const rows = [
    ['Preferred memory', preferred],
    ['Least memory', least],
    ['Flags', flagsText(flags, 4, SIZE_FLAGS)],
  ];
  return {
    label: `${preferred}, at least ${least}`,
    preview: { kind: 'table', columns: ['Field', 'Value'], rows },
  };
}

function memoryText(size: number): string {
  return size % 1024 === 0 ? `${size / 1024} KiB` : counted(size, 'byte');
}

/** A fork need not say what its creator code is, so the id and the shape decide. */
export function decodeSignature({ id, stored }: MacResource, { codePage }: MacContents): Decoded | undefined {
  if (id !== 0 || stored.length <= SHORTEST_SIGNATURE || stored[0] !== stored.length - 1) return undefined;
  const text = shownText(stored.subarray(1), codePage);
  if (/[^\P{Cc}\t\n]/u.test(text) || !/[A-Za-z\d]{2}/.test(text)) return undefined;
  return { label: labelFrom(text), preview: { kind: 'text', text } };
}
