/** The benchmark's files, made by the tests' builders and not by the codecs that it measures. */
import { buildBeos } from '../../test/builders/beos';
import { buildLabview } from '../../test/builders/labview';
import { buildLookingGlass } from '../../test/builders/looking-glass';
import { buildFork } from '../../test/builders/mac';
import { buildWindows, buildWindows16 } from '../../test/builders/windows';

/** The letters a to p from a 32-bit xorshift. */
export function letters(length: number) {
  let state = 2463534242;
  return new Uint8Array(length).map(() => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return 0x61 + (state & 15);
  });
}

export const FIRST_ID = 10;

const IDS_PER_TYPE = 50_000;

function resources<Type>(typeAt: (place: number) => Type, count: number, size: number) {
  const data = letters(size + count);
  return Array.from({ length: count }, (_, index) => ({
    type: typeAt(Math.floor(index / IDS_PER_TYPE)),
    id: FIRST_ID + (index % IDS_PER_TYPE),
    data: data.subarray(index, index + size),
  }));
}

const code = (place: number) => `TST${place}`;
const ordinal = (place: number) => (place === 0 ? 10 : 300 + place);

function fileKind<Type>(
  most: number,
  typeAt: (place: number) => Type,
  build: (all: ReturnType<typeof resources<Type>>) => Uint8Array,
) {
  return { most, build: (count: number, size = 64) => build(resources(typeAt, count, size)) };
}

/** `build` makes a file of `count` resources of `size` bytes. `most` is 500,000, or what the format has room for. */
export const FILES = {
  labview: fileKind(500_000, code, buildLabview),
  win32: fileKind(500_000, ordinal, buildWindows),
  win16: fileKind(500_000, ordinal, buildWindows16),
  beos: fileKind(500_000, code, buildBeos),
  lg: fileKind(50_000, () => 48, buildLookingGlass),
  mac: fileKind(5000, code, buildFork),
};

/** A .res of two types, in which every other resource has a name, and payloads have 1 to 300 bytes. */
export function variedWin32(count: number) {
  const data = letters(count + 300);
  return buildWindows(
    Array.from({ length: count }, (_, index) => ({
      type: index % 3 === 0 ? 'PNG' : 10,
      ...(index % 2 === 0 ? { id: FIRST_ID + index } : { name: `ITEM_${index}` }),
      data: data.subarray(index, index + 1 + ((index * 7919) % 300)),
    })),
  );
}
