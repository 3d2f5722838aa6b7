/**
 * MacBinary: a header, a secondary header, the data fork, the resource fork and a comment, each padded to 128.
 *
 *     1  the file's name, with a length byte     99  u16 length of the comment
 *    65  type and creator                       102  "mBIN" in version III
 *    83  u32 length of the data fork            120  u16 length of the secondary header
 *    87  u32 length of the resource fork        122  version, from II on; at 124 a CRC of all before it
 */
import { ByteReader } from '../../../../binary/byte-reader';
import { ByteWriter } from '../../../../binary/byte-writer';
import { hasSignature, NO_BYTES, roundUp, totalLength } from '../../../../binary/bytes';
import { decodeText } from '../../../../text/code-pages';
import { counted } from '../../../../text/numbers';
import { crc16 } from './crc';
import { finderFacts, type WrapperKind } from './wrapper';

const BLOCK = 128;
const AT = { name: 1, type: 65, lengths: 83, forkLength: 87, comment: 99, secondary: 120, crc: 124 };
const ZERO_BYTES = [0, 74, 82];
const LONGEST_NAME = 63;
const VERSION_II = 129;

interface Header {
  dataLength: number;
  forkStart: number;
  forkLength: number;
  hasComment: boolean;
  version: 'I' | 'II' | 'III';
  crcIsRight: boolean;
}

export const macBinary: WrapperKind = {
  recognize(head, fileSize) {
    const nameLength = head[AT.name] ?? 0;
    if (head.length < BLOCK || nameLength < 1 || nameLength > LONGEST_NAME) return undefined;
    if (ZERO_BYTES.some((offset) => head[offset] !== 0)) return undefined;
    const { forkStart, forkLength, dataLength, version, crcIsRight } = readHeader(head);
    if (crcIsRight) return 'certain';
    const isBlank = (byte: number): boolean => byte === 0;
    if (head.subarray(AT.name + 1, AT.name + 1 + nameLength).some(isBlank)) return undefined;
    if (version === 'I' && !head.subarray(AT.comment + 3, AT.crc).every(isBlank)) return undefined;
    // Without a fork to read, only the size can confirm the guess.
    const fits =
      forkLength > 0
        ? forkStart + forkLength <= fileSize
        : dataLength > 0 && forkStart === roundUp(fileSize, BLOCK);
    return fits ? 'possible' : undefined;
  },

  unwrap(file, warnings) {
    const bytes = file.source;
    const header = readHeader(bytes);
    const { forkStart, forkLength, dataLength, version } = header;
    if (version !== 'I' && !header.crcIsRight)
      warnings.warnOfDamage('The CRC of the MacBinary header is wrong.');
    const facts = [
      { label: 'File name', value: decodeText(file.seek(AT.name).pascalBytes(), 'macintosh') },
      ...finderFacts(file.seek(AT.type)),
      ...(dataLength > 0 ? [{ label: 'Data fork', value: counted(dataLength, 'byte') }] : []),
    ];
    // The last part of a file often lacks its padding.
    file.begin('the data fork', 0).need(forkStart - (-dataLength & (BLOCK - 1)));
    const fork = file.begin('the resource fork', forkLength > 0 ? forkStart : 0).section(forkLength);
    return {
      wrapper: { name: `MacBinary ${version}`, facts, wrap: (parts) => withFork(bytes, header, parts) },
      fork,
    };
  },
};

function readHeader(bytes: Uint8Array): Header {
  const reader = new ByteReader(bytes, 'big').begin('the MacBinary header').need(BLOCK);
  const [dataLength, forkLength] = [reader.seek(AT.lengths).u32(), reader.u32()];
  const hasComment = reader.seek(AT.comment).u16() > 0;
  const [secondaryLength, versionByte] = [reader.seek(AT.secondary).u16(), reader.u8()];
  const crc = reader.seek(AT.crc).u16();
  const statesVersion = versionByte >= VERSION_II;
  const crcIsRight = crc === headerCrc(bytes) && (statesVersion || crc !== 0);
  return {
    dataLength,
    forkStart: BLOCK + roundUp(secondaryLength, BLOCK) + roundUp(dataLength, BLOCK),
    forkLength,
    hasComment,
    version: !statesVersion && !crcIsRight ? 'I' : hasSignature(bytes, 'mBIN', 102) ? 'III' : 'II',
    crcIsRight,
  };
}

function withFork(bytes: Uint8Array, header: Header, fork: readonly Uint8Array[]): Uint8Array[] {
  const { forkStart, forkLength, version } = header;
  const length = totalLength(fork);
  const head = bytes.slice(0, BLOCK);
  const view = new DataView(head.buffer);
  view.setUint32(AT.forkLength, length);
  if (version !== 'I' && length !== forkLength) view.setUint16(AT.crc, headerCrc(head));

  const output = new ByteWriter('big').bytes(head).bytes(bytes.subarray(BLOCK, forkStart));
  if (length > 0) output.align(BLOCK).append(fork);
  const tail = bytes.subarray(forkStart + forkLength);
  const isPadded = header.hasComment || bytes.length % BLOCK === 0;
  if (length === forkLength || !isPadded) return output.bytes(tail).parts();

  // Padding is often stale memory. It is kept, so that undoing an edit after a save gives the first file
  // again, unless it would push a comment out of its place.
  const stale = header.hasComment ? NO_BYTES : tail.subarray(0, tail.findLastIndex((byte) => byte !== 0) + 1);
  const rest = bytes.subarray(forkStart + roundUp(forkLength + stale.length, BLOCK));
  return output.bytes(stale).align(BLOCK).bytes(rest).parts();
}

function headerCrc(header: Uint8Array): number {
  return crc16(header.subarray(0, AT.crc));
}
