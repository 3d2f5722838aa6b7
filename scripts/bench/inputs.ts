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

function resources<Type>(type: Type, count: number, size: number) {
  const data = letters(size + count);
  return Array.from({ length: count }, (_, index) => ({
    type,
    id: FIRST_ID + index,
    data: data.subarray(index, index + size),
  }));
}

/** Each makes a file of `count` resources of `size` bytes. `most` is the count that the scaling run goes up to. */
export const FILES = {
  labview: {
    most: 50_000,
    build: (count: number, size = 64) => buildLabview(resources('TEST', count, size)),
  },
  win32: { most: 50_000, build: (count: number, size = 64) => buildWindows(resources(10, count, size)) },
  win16: { most: 50_000, build: (count: number, size = 64) => buildWindows16(resources(10, count, size)) },
  beos: { most: 50_000, build: (count: number, size = 64) => buildBeos(resources('RAWT', count, size)) },
  // The map of a fork has no room for more.
  mac: { most: 5000, build: (count: number, size = 64) => buildFork(resources('TEST', count, size)) },
  lg: { most: 50_000, build: (count: number, size = 64) => buildLookingGlass(resources(48, count, size)) },
};
