/** Valid files with the oddities that the samples lack. */
import { buildBeos, buildBeosSection, buildPef, PPC_PREFIX } from '../builders/beos';
import { concat, littleEndian } from '../builders/bytes';
import { buildLabview } from '../builders/labview';
import { buildLookingGlass } from '../builders/looking-glass';
import { MAC_VARIANTS, rarerResources } from '../builders/mac';
import { buildPe } from '../builders/pe';
import { buildWindows, buildWindows16 } from '../builders/windows';
import { ODD_HEAPS } from './odd-heaps';

const coded = [
  { type: 'DATA', id: 5, name: 'first', data: 'abc', unusedWord: 7 },
  { type: 'DATA', id: 7, data: '' },
  { type: 'MORE', id: -9, name: 'caf\xe9', data: 'xy' },
];
const windows = [
  { type: 10, id: 5, data: 'abc', version: 3 },
  { type: 10, name: 'AB', data: '', language: 0x409 },
  { type: 'PNG', id: 9, data: 'x' },
];
const strings = { type: 6, id: 1, data: littleEndian().u16(2, 0x48, 0x69).fill(30).finish() };
const unpadded = buildWindows(windows, { omitLastPadding: true });

/** The last entry is given the name and the block of the first. */
function labviewWithSharing() {
  const bytes = Buffer.from(buildLabview(coded));
  const lastEntry = bytes.readUInt32BE(16) + 52 + 4 + 2 * 12 + 2 * 20;
  return concat(bytes.fill(0, lastEntry + 4, lastEntry + 16));
}

/** A header, one segment that spans the file, and one section. */
function elf32() {
  const header = littleEndian().bytes('\x7fELF\x01\x01\x01').padTo(16).u16(2, 3).u32(1, 0, 52, 84, 0);
  const segment = header.u16(52, 32, 1, 40, 1, 0).u32(1, 0, 0, 0, 124, 124, 5, 32);
  return segment.u32(0, 1, 6, 0, 0, 52, 0, 0, 4, 0).align(32).finish();
}

export const ODD_FILES: Record<string, Uint8Array> = {
  'LabVIEW, gaps': buildLabview(coded, { gap: 'gap!', padding: 0xaa, trailer: 'end' }),
  'LabVIEW, shuffled': buildLabview(coded, { dataOrder: [2, 0, 1], nameOrder: [2, 0] }),
  'LabVIEW, no names': buildLabview(coded.map((each) => ({ ...each, name: undefined }))),
  'LabVIEW, shared block and name': labviewWithSharing(),
  ...ODD_HEAPS,
  'Windows, odd padding': buildWindows(windows, { padding: 0xaa, trailer: '\x1a' }),
  'Windows, concatenated without padding': concat(unpadded, unpadded),
  'Windows, short header size': buildWindows([{ type: 10, name: 'AB', data: 'x', headerSize: 34 }]),
  'PE32, padded with text': buildPe([...windows, strings], {
    is64Bit: false,
    padsWithText: true,
    payloadAlignment: 4,
  }),
  'PE, fixed section after': buildPe(windows, { after: [{ name: '.idata', data: 'x' }], overlay: 'end' }),
  'PE, symbols': buildPe([...windows, strings], {
    depthFirst: true,
    symbols: true,
    debugData: 'RSDS',
    checksum: 'valid',
  }),
  'Windows, 16-bit': buildWindows16(windows),
  'Windows, 16-bit, named type first': buildWindows16(windows.toReversed()),
  'Windows, 16-bit, longest type': buildWindows16([{ type: 'T'.repeat(255), id: 1, data: 'x' }]),
  // Without a checksum, mutations of the info table get past the first check.
  'BeOS, no checksum': buildBeos(coded, { checksum: 'missing' }),
  'BeOS, dead and late entries': buildBeos(
    [{ ...coded[0]!, omitInfo: true }, coded[1]!, { ...coded[2]!, afterInfoTable: true }],
    { prefix: PPC_PREFIX, checksum: 'missing', extraInfos: [{ type: 'MORE', id: 77, index: 2 }] },
  ),
  'BeOS, PEF': buildBeos(coded, { prefix: buildPef(), byteOrder: 'big', declaredCount: 1 }),
  'BeOS, ELF32': concat(elf32(), buildBeosSection(coded)),
  ...Object.fromEntries(
    Object.entries(MAC_VARIANTS).map(([title, build]) => [title, build([...coded, ...rarerResources()])]),
  ),
  'Looking Glass, unused bytes': buildLookingGlass(
    [
      { type: 1, id: 0, data: 'gone!' },
      { type: 1, id: 5, blocks: ['aaaaaaaaaaaa', '', 'b'], gap: 'xx', compressed: true },
      { type: 2, id: 7, blocks: ['one', 'two'] },
      { type: 0, id: 9, data: 'ababababab', compressed: true },
    ],
    { comment: 'Hello', padding: 0xaa, beforeDirectory: 'left', trailer: 'end' },
  ),
};
