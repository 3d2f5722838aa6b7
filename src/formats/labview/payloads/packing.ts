/**
 *   zlib   u32 unpacked size, a zlib stream. No flag marks it.
 *   CPRF   u32 unpacked size, a bit for each byte (lowest first, set if the byte is not zero), the bytes that are not zero
 *   LVzp   a ZIP archive under a rolling mask
 */
import { ByteReader } from '../../../binary/byte-reader';
import { ByteWriter } from '../../../binary/byte-writer';
import { hasSignature } from '../../../binary/bytes';
import { deflateZlib, inflateZlib } from '../../../binary/compression/zlib';
import { damaged } from '../../../binary/format-error';
import { checkLimit } from '../../../binary/limits';
import type { Decoded } from '../../../previews/decoded';
import { counted } from '../../../text/numbers';
import type { Contents, Resource } from '../../contract/format';
import { memoizePerFile } from '../../shared/memo';

/** Deflate cannot do better. */
const BEST_RATIO = 1032;

export function looksLikeZlib(payload: Uint8Array): boolean {
  if (payload.length < 12 || payload[4] !== 0x78) return false;
  const reader = new ByteReader(payload, 'big');
  return reader.u32() <= payload.length * BEST_RATIO && reader.u16() % 31 === 0;
}

export function unpackZlib(payload: Uint8Array): Uint8Array {
  const reader = new ByteReader(payload, 'big').begin('the unpacked size');
  const size = reader.u32();
  return inflateZlib(reader.rest(), size);
}

export function packZlib(plain: Uint8Array): Uint8Array {
  return new ByteWriter('big').u32(plain.length).bytes(deflateZlib(plain)).toBytes();
}

/** For types that only some versions compress. */
export function plainPayload(payload: Uint8Array): Uint8Array {
  return looksLikeZlib(payload) ? unpackZlib(payload) : payload;
}

export function plainSize(payload: Uint8Array): number {
  return looksLikeZlib(payload) ? new ByteReader(payload, 'big').u32() : payload.length;
}

const totalPlainSize = memoizePerFile(({ resources }) =>
  resources.reduce((sum, { stored }) => sum + plainSize(stored), 0),
);

/** The container knows nothing of this compression, so the limit on a whole file is kept here. */
export function checkTotalPlainSize({ stored }: Resource, contents: Contents): void {
  if (looksLikeZlib(stored)) checkLimit('totalUnpackedSize', totalPlainSize(contents));
}

export function restoreZeros(payload: Uint8Array): Uint8Array {
  const reader = new ByteReader(payload, 'big').begin('the compressed member');
  const size = reader.u32();
  checkLimit('unpackedSize', size);
  const mask = reader.bytes(Math.ceil(size / 8));
  const unpacked = new Uint8Array(size);
  for (let index = 0; index < size; index++) {
    if ((mask[index >>> 3]! >> (index & 7)) & 1) unpacked[index] = reader.u8();
  }
  return unpacked;
}

export function dropZeros(plain: Uint8Array): Uint8Array {
  const mask = new Uint8Array(Math.ceil(plain.length / 8));
  plain.forEach((byte, index) => {
    if (byte !== 0) mask[index >>> 3]! |= 1 << (index & 7);
  });
  return new ByteWriter('big').u32(plain.length).bytes(mask).bytes(plain.filter(Boolean)).toBytes();
}

/** The key rolls on with the plain byte, whichever side that is on. */
function toggleMask(bytes: Uint8Array, isPlain: boolean): Uint8Array {
  let key = 0xedb88320;
  return bytes.map((byte) => {
    const other = (key ^ byte) & 0xff;
    key = (isPlain ? byte : other) ^ ((key << 1) | (key >>> 31));
    return other;
  });
}

export function maskZip(archive: Uint8Array): Uint8Array {
  return toggleMask(archive, true);
}

export function unmaskZip(payload: Uint8Array): Uint8Array {
  return toggleMask(payload, false);
}

export function decodeMaskedZip(payload: Uint8Array): Decoded {
  const unpacked = unmaskZip(payload);
  if (!hasSignature(unpacked, 'PK')) throw damaged('the unmasked data does not start like a ZIP archive');
  return {
    label: 'ZIP archive',
    preview: { kind: 'bytes' },
    unpacked,
    toFile: () => ({ extension: 'zip', bytes: unpacked }),
  };
}

/** Adds what every compressed payload has to what its own decoder, if any, made of the unpacked bytes. */
export function withPacking(stored: Uint8Array, unpacked: Uint8Array, decoded?: Decoded): Decoded {
  return {
    label: `${counted(unpacked.length, 'byte')} unpacked`,
    labelIsSize: !decoded,
    preview: { kind: 'bytes' },
    toFile: () => ({ extension: 'bin', bytes: unpacked }),
    ...decoded,
    facts: [
      ...(decoded?.facts ?? []),
      { label: 'Packed size', value: counted(stored.length, 'byte'), isInHeading: true },
      { label: 'Unpacked size', value: counted(unpacked.length, 'byte'), isInHeading: true },
    ],
    unpacked,
  };
}
