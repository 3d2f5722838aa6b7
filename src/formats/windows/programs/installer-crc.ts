/** Renews the CRC of an NSIS installer in a save, and checks that it was. One that was wrong before is left, as a stale checksum is. */
import { ByteReader } from '../../../binary/byte-reader';
import { concatBytes } from '../../../binary/bytes';
import { memoize } from '../../shared/memo';
import { sliceParts, u32Patch } from '../containers/pe/patches';
import type { PeContainer, PeLayout } from '../containers/pe/read-pe';
import { type OverlayMending, overlayShift } from '../containers/pe/write-pe';
import { nsisCrcOf } from './nsis';
import { overlayTraitsOf } from './traits';

/** This reads the whole installer, so it is not asked before a save. */
const validCrcOffset = memoize((layout: PeLayout): number | undefined => {
  const offset = overlayTraitsOf(layout).nsis?.crcOffset;
  return offset !== undefined && holdsCrc([layout.bytes], offset) ? offset : undefined;
});

export const installerCrcMending: OverlayMending = {
  fields(layout) {
    const offset = overlayTraitsOf(layout).nsis?.crcOffset;
    return offset === undefined ? [] : [{ offset, length: 4 }];
  },
  mend({ layout }, parts, shift) {
    const offset = validCrcOffset(layout);
    return offset === undefined ? [] : [u32Patch(offset + shift, nsisCrcOf(parts, offset + shift))];
  },
};

/** A clause, if the bytes that `installerCrcMending` may change are not what they must be. */
export function findWrongInstallerCrc(
  container: PeContainer,
  parts: readonly Uint8Array[],
): string | undefined {
  const { layout } = container;
  const offset = overlayTraitsOf(layout).nsis?.crcOffset;
  if (offset === undefined) return undefined;
  const moved = offset + overlayShift(container);
  const isRight =
    validCrcOffset(layout) === undefined
      ? u32At(parts, moved) === u32At([layout.bytes], offset)
      : holdsCrc(parts, moved);
  return isRight ? undefined : 'the CRC of the installer would be wrong';
}

function holdsCrc(parts: readonly Uint8Array[], offset: number): boolean {
  return u32At(parts, offset) === nsisCrcOf(parts, offset);
}

function u32At(parts: readonly Uint8Array[], offset: number): number | undefined {
  const word = concatBytes(sliceParts(parts, offset, offset + 4));
  return word.length === 4 ? new ByteReader(word, 'little').u32() : undefined;
}
