/**
 * BinHex 4.0. Under its text and its runs are three parts, each followed by a u16 CRC:
 *
 *   header  the file's name with a length byte, a zero, type, creator, u16 flags, u32 lengths of both forks
 *   the data fork
 *   the resource fork
 */
import { ByteReader } from '../../../../binary/byte-reader';
import { ByteWriter } from '../../../../binary/byte-writer';
import { concatBytes, partsEqual } from '../../../../binary/bytes';
import { damaged } from '../../../../binary/format-error';
import { decodeText } from '../../../../text/code-pages';
import { counted } from '../../../../text/numbers';
import { packRuns, type RunStyle, runStyleOf, unpackRuns } from './binhex-runs';
import { findDataStart, readText, writeText } from './binhex-text';
import { crc16 } from './crc';
import { finderFacts, type WrapperKind } from './wrapper';

const HEADER_SIZE_WITHOUT_NAME = 20;
const CRC_SIZE = 2;

interface Part {
  readonly bytes: Uint8Array;
  /** The bits in which the stored CRC is wrong. They stay wrong, or a save would hide the damage. */
  readonly crcError: number;
}

export const binHex: WrapperKind = {
  recognize: (head) => (findDataStart(head) === undefined ? undefined : 'certain'),

  unwrap({ source }, warnings) {
    const text = readText(source, findDataStart(source)!);
    const { packed } = text;
    const headerSize = HEADER_SIZE_WITHOUT_NAME + unpackRuns(packed, 1).bytes[0]!;
    const fields = new ByteReader(unpackRuns(packed, headerSize + CRC_SIZE).bytes, 'big');
    const header = readPart(fields, headerSize);
    if (header.crcError) throw damaged('the CRC of the BinHex header is wrong');
    const name = decodeText(fields.seek(0).pascalBytes(), 'macintosh');
    const facts = [{ label: 'File name', value: name }, ...finderFacts(fields.skip(1))];
    const [dataLength, forkLength] = [fields.skip(2).u32(), fields.u32()];
    if (dataLength > 0) facts.push({ label: 'Data fork', value: counted(dataLength, 'byte') });

    const { bytes, used } = unpackRuns(packed, headerSize + dataLength + forkLength + 3 * CRC_SIZE);
    const reader = new ByteReader(bytes, 'big').skip(headerSize + CRC_SIZE);
    const [data, fork] = [readPart(reader, dataLength), readPart(reader, forkLength)];
    if (data.crcError)
      warnings.warnOfDamage('The CRC of the data fork is wrong, so the BinHex text is damaged.');
    if (fork.crcError)
      warnings.warnOfDamage('The CRC of the resource fork is wrong, so the BinHex text is damaged.');
    if (findDataStart(source.subarray(text.end)) !== undefined)
      warnings.warn('The text holds further BinHex files. They are kept, but only the first is shown.');

    let style: RunStyle | undefined;
    const wrap = (newFork: readonly Uint8Array[]): Uint8Array[] => {
      if (partsEqual(newFork, fork.bytes)) return [source];
      style ??= runStyleOf(packed.subarray(0, used), bytes, endsOf([header, data, fork]));
      const parts = withFork(header, data, { ...fork, bytes: concatBytes(newFork) });
      return [concatBytes(writeText(text, used, packRuns(joinParts(parts), endsOf(parts), style)))];
    };
    const forkReader = new ByteReader(fork.bytes, 'big').begin('the decoded resource fork');
    return { wrapper: { name: 'BinHex 4.0', facts, wrap }, fork: forkReader.section(forkLength) };
  },
};

function readPart(reader: ByteReader, length: number): Part {
  const bytes = reader.bytes(length);
  return { bytes, crcError: reader.u16() ^ crc16(bytes) };
}

function withFork(header: Part, data: Part, fork: Part): Part[] {
  const bytes = new ByteWriter('big').bytes(header.bytes.subarray(0, -4)).u32(fork.bytes.length).toBytes();
  return [{ ...header, bytes }, data, fork];
}

function joinParts(parts: readonly Part[]): Uint8Array {
  const output = new ByteWriter('big');
  for (const { bytes, crcError } of parts) output.bytes(bytes).u16(crc16(bytes) ^ crcError);
  return output.toBytes();
}

function endsOf(parts: readonly Part[]): number[] {
  let end = 0;
  return parts.flatMap(({ bytes }) => [(end += bytes.length), (end += CRC_SIZE)]);
}
