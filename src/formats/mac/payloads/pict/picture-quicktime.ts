/**
 * The operand of the opcode for a compressed picture: 68 bytes of settings, with the sizes of a matte at 38 and of a
 * mask at 64; those two; a description with its own size, the codec at 4 and the size of the data at 44; the data.
 */
import type { ByteReader } from '../../../../binary/byte-reader';
import { hasSignature } from '../../../../binary/bytes';
import { encodedPicture, PNG_SIGNATURE } from '../../../../media/encoded-pictures';
import type { Picture } from '../../../../media/media-types';

/** Nothing unless the data is a whole file that a browser draws, and not the first of several bands. */
export function readCompressedPicture(reader: ByteReader): Picture | undefined {
  const operand = reader.section(reader.u32());
  const [matteSize, maskSize] = [operand.seek(38).u32(), operand.seek(64).u32()];
  const start = operand.skip(matteSize + maskSize).offset;
  const [descriptionSize, dataSize] = [operand.u32(), operand.skip(40).u32()];
  const data = operand.seek(start + descriptionSize).rest();
  // What follows is a message for a Mac without QuickTime, whose opcodes are not read.
  const rest = reader.rest();
  const startsBand = (_: number, at: number): boolean =>
    hasSignature(rest, '\xFF\xD8\xFF', at) || hasSignature(rest, PNG_SIGNATURE, at);
  return rest.some(startsBand) ? undefined : encodedPicture(dataSize > 0 ? data.subarray(0, dataSize) : data);
}
