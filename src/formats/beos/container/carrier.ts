/** Finds where the resources start. No field of an executable says so: they follow its last part. */
import { type ByteOrder, ByteReader } from '../../../binary/byte-reader';
import { hasSignature, roundUp } from '../../../binary/bytes';
import { damaged } from '../../../binary/format-error';
import type { Recognition } from '../../contract/format';
import type { Carrier } from './layout';

const X86_PREFIX_SIZE = 4;
const PPC_PREFIX_SIZE = 40;
const PEF_SECTION_HEADER_SIZE = 28;
const LARGEST_ELF_ALIGNMENT = 10 * 1024 * 1024;
const ELF_NULL = 0;
const ELF_SECTION_WITHOUT_BYTES = 8;

export const CARRIERS = {
  x86: { name: 'x86', isExecutable: false },
  ppc: { name: 'PPC', isExecutable: false },
  elf32: { name: 'ELF32 executable', isExecutable: true },
  elf64: { name: 'ELF64 executable', isExecutable: true },
  pef: { name: 'PEF executable', isExecutable: true },
} satisfies Record<string, Carrier>;

export interface Placement {
  carrier: Carrier;
  /** May lie past the end of an executable that has no resources. */
  start: number;
  /** The carrier's own, which resources that it already has need not share. */
  byteOrder: ByteOrder;
}

export function hasMagic(bytes: Uint8Array, offset: number): boolean {
  return hasSignature(bytes, '\0\x10\x4F\x44', offset) || hasSignature(bytes, '\x44\x4F\x10\0', offset);
}

export function recognizeBeos(head: Uint8Array): Recognition {
  if (hasSignature(head, 'Joy!resf') || (hasSignature(head, 'RS') && hasMagic(head, X86_PREFIX_SIZE))) {
    return 'certain';
  }
  return hasSignature(head, '\x7FELF') || hasSignature(head, 'Joy!peff') ? 'possible' : undefined;
}

export function locateResources(bytes: Uint8Array): Placement {
  if (hasSignature(bytes, 'RS'))
    return { carrier: CARRIERS.x86, start: X86_PREFIX_SIZE, byteOrder: 'little' };
  if (hasSignature(bytes, 'Joy!resf'))
    return { carrier: CARRIERS.ppc, start: PPC_PREFIX_SIZE, byteOrder: 'big' };
  return hasSignature(bytes, 'Joy!') ? afterPef(bytes) : afterElf(bytes);
}

/** A 40-byte header with the section count at 32; each section header has its size at 16 and its offset at 20. */
function afterPef(bytes: Uint8Array): Placement {
  const reader = new ByteReader(bytes, 'big');
  const sectionCount = reader.begin('the PEF header', 32).u16();
  let end = PPC_PREFIX_SIZE + sectionCount * PEF_SECTION_HEADER_SIZE;
  for (let section = 0; section < sectionCount; section++) {
    reader.begin('a PEF section header', PPC_PREFIX_SIZE + section * PEF_SECTION_HEADER_SIZE).skip(16);
    end = Math.max(end, reader.u32() + reader.u32());
  }
  reader.begin('the executable', 0).need(end);
  return { carrier: CARRIERS.pef, start: end, byteOrder: 'big' };
}

function afterElf(bytes: Uint8Array): Placement {
  const is64 = bytes[4] === 2;
  const reader = new ByteReader(bytes, bytes[5] === 2 ? 'big' : 'little');
  const addressSize = is64 ? 8 : 4;
  const address = (): number => (is64 ? Number(reader.u64()) : reader.u32());

  reader.begin('the ELF header', 24).skip(addressSize);
  const segmentsOffset = address();
  const sectionsOffset = address();
  let end = reader.skip(4).u16();
  /** Visits each header of a table, with the reader at its start. */
  const tableWalker = (subject: string, offset: number, entrySize: number, count: number) => {
    return (visit: () => void): void => {
      if (offset === 0) return;
      end = Math.max(end, offset + entrySize * count);
      for (let index = 0; index < count; index++) {
        reader.begin(subject, offset + index * entrySize);
        visit();
      }
    };
  };
  const eachSegment = tableWalker('an ELF program header', segmentsOffset, reader.u16(), reader.u16());
  const eachSection = tableWalker('an ELF section header', sectionsOffset, reader.u16(), reader.u16());

  let alignment = is64 ? 8 : 32;
  eachSegment(() => {
    // type, (flags in ELF64), offset, two addresses, size in the file, size in memory, (flags in ELF32), alignment
    if (reader.u32() === ELF_NULL) return;
    reader.skip(is64 ? 4 : 0);
    const offset = address();
    reader.skip(2 * addressSize);
    end = Math.max(end, offset + address());
    if (!is64) alignment = Math.max(alignment, reader.skip(8).u32());
  });
  eachSection(() => {
    // name, type, flags, address, offset, size
    const type = reader.skip(4).u32();
    reader.skip(2 * addressSize);
    if (type !== ELF_NULL && type !== ELF_SECTION_WITHOUT_BYTES) end = Math.max(end, address() + address());
  });
  if (alignment > LARGEST_ELF_ALIGNMENT)
    throw damaged('an ELF segment asks for an absurd alignment', segmentsOffset);
  reader.begin('the executable', 0).need(end);
  return {
    carrier: is64 ? CARRIERS.elf64 : CARRIERS.elf32,
    start: roundUp(end, alignment),
    byteOrder: reader.order,
  };
}
