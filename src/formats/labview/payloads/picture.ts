/** MNGI and PNGI are a PNG. Most DSIM have one after a header of 46 or 48 bytes. Bytes may follow it. WEMF is an EMF. */
import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { PNG_SIGNATURE } from '../../../media/encoded-pictures';
import type { Decoded } from '../../../previews/decoded';
import { sniffMedia } from '../../../previews/sniff';
import { unitsToString } from '../../../text/code-units';

const SEARCHED_LENGTH = 64;
const METAFILE_SIGNATURE_OFFSET = 40;

export function decodeEmbeddedPng(payload: Uint8Array): Decoded | undefined {
  const start = unitsToString(payload.subarray(0, SEARCHED_LENGTH)).indexOf(PNG_SIGNATURE);
  if (start < 0) return undefined;
  const reader = new ByteReader(payload, 'big').begin('a PNG chunk', start + PNG_SIGNATURE.length);
  for (let type = ''; type !== 'IEND';) {
    const length = reader.u32();
    type = reader.typeCode();
    reader.skip(length + 4);
  }
  return sniffMedia(payload.subarray(start, reader.offset));
}

export function decodeMetafile(bytes: Uint8Array): Decoded | undefined {
  if (!isMetafile(bytes)) return undefined;
  return {
    label: 'Enhanced metafile',
    preview: { kind: 'bytes' },
    toFile: () => ({ extension: 'emf', bytes }),
  };
}

export function isMetafile(bytes: Uint8Array): boolean {
  return hasSignature(bytes, ' EMF', METAFILE_SIGNATURE_OFFSET);
}
