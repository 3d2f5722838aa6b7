/**
 * snd: u16 format; in format 1 a u16 count of 6-byte synthesizers, in format 2 two bytes; a u16 count of commands
 * of a u16 code, a u16 and a u32. The command that plays samples has the offset of their header:
 * 4 bytes, u32 length, 16.16 rate, 8 bytes of loop, u8 encoding, u8 note.
 * In the extended encoding the length is the number of channels, and a u32 count of frames, 22 bytes,
 * u16 bits per sample and 14 bytes follow. In the compressed one the count is of packets, and 14 bytes, the codec,
 * 12 bytes, i16 compression id, 4 bytes and u16 bits per sample follow it.
 */
import type { ByteReader } from '../../../../binary/byte-reader';
import { ByteWriter } from '../../../../binary/byte-writer';
import { damaged } from '../../../../binary/format-error';
import { type SampleFormat, soundLabel, soundOf } from '../../../../media/wav';
import type { Decoded } from '../../../../previews/decoded';
import type { MacResource } from '../../container/layout';
import { payloadReader } from '../fields';
import { aiffFile } from './aiff';
import { CODECS } from './codecs';

const SAMPLE_COMMANDS = [0x8050, 0x8051];
export const ENCODING = { standard: 0x00, compressed: 0xfe, extended: 0xff };
const PLAIN_CODECS = ['NONE', 'raw ', 'twos', 'sowt'];
const CODECS_BY_ID = new Map([
  [3, 'MAC3'],
  [4, 'MAC6'],
]);
const MACE = new Map([
  ['MAC3', { name: 'MACE 3:1', packetSize: 2 }],
  ['MAC6', { name: 'MACE 6:1', packetSize: 1 }],
]);
const MACE_PACKET_SAMPLES = 6;

/** The offset of the samples' header, if a command plays any. */
export function findSampleHeader(stored: Uint8Array): number | undefined {
  const reader = payloadReader(stored, 'the sound');
  const [kind, synthesizerCount] = [reader.u16(), reader.u16()];
  if (kind !== 1 && kind !== 2) throw damaged(`the sound has format ${kind}, not 1 or 2`);
  const commandCount = reader.skip(kind === 1 ? 6 * synthesizerCount : 0).u16();
  reader.need(8 * commandCount);
  const commands = Array.from({ length: commandCount }, () => ({
    code: reader.u16(),
    offset: reader.skip(2).u32(),
  }));
  return commands.find(({ code }) => SAMPLE_COMMANDS.includes(code))?.offset;
}

export function decodeSound({ stored }: MacResource): Decoded {
  const offset = findSampleHeader(stored);
  if (offset === undefined) return { label: 'Commands without samples', preview: { kind: 'bytes' } };

  const reader = payloadReader(stored, 'the sound');
  const length = reader.seek(offset + 4).u32();
  const format = { sampleRate: reader.u32() / 0x10000, channels: 1, bitsPerSample: 8 };
  const encoding = reader.skip(8).u8();
  reader.skip(1);
  if (encoding === ENCODING.standard) return playable(reader.bytes(length), format);
  if (encoding !== ENCODING.extended && encoding !== ENCODING.compressed)
    throw damaged(`the sound has the unknown encoding ${encoding}`);
  if (length < 1 || length > 2) throw damaged(`the sound has ${length} channels`);
  format.channels = length;
  const count = reader.u32();
  if (encoding === ENCODING.extended) {
    format.bitsPerSample = reader.skip(22).u16();
    return decodePlain(reader.skip(14), 'NONE', count, format);
  }
  const [statedCodec, compressionId] = [reader.skip(14).typeCode(), reader.skip(12).i16()];
  format.bitsPerSample = reader.skip(4).u16();
  const codec = CODECS_BY_ID.get(compressionId) ?? statedCodec;
  if (codec === 'raw ') format.bitsPerSample = 8;
  const isPlain = PLAIN_CODECS.includes(codec) || (compressionId === 0 && codec === '\0\0\0\0');
  return (isPlain ? decodePlain : decodePackets)(reader, codec, count, format);
}

function decodePlain(reader: ByteReader, codec: string, frameCount: number, format: SampleFormat): Decoded {
  const { channels, bitsPerSample } = format;
  if (![8, 16].includes(bitsPerSample))
    throw damaged(`the sound has ${channels} channels of ${bitsPerSample} bits`);
  const data = reader.bytes((frameCount * channels * bitsPerSample) / 8);
  if (bitsPerSample === 16)
    return playable(codec === 'sowt' ? data : data.map((_, at) => data[at ^ 1]!), format);
  const isSigned = codec === 'twos' || codec === 'sowt';
  return playable(isSigned ? data.map((byte) => byte ^ 0x80) : data, format);
}

function decodePackets(reader: ByteReader, code: string, packetCount: number, stated: SampleFormat): Decoded {
  const format = { ...stated, bitsPerSample: 16 };
  const [codec, mace] = [CODECS.get(code), MACE.get(code)];
  const data = reader.bytes(packetCount * format.channels * ((codec ?? mace)?.packetSize ?? 0));
  if (codec) {
    const output = new ByteWriter('little');
    for (const sample of codec.decode(data, format.channels)) output.i16(sample);
    const decoded = playable(output.toBytes(), format);
    return { ...decoded, label: `${decoded.label}, ${codec.name}` };
  }
  if (!mace) return { label: 'Compressed sound', preview: { kind: 'bytes' } };
  if (format.sampleRate === 0) throw damaged('the sound has no sample rate');
  const seconds = (packetCount * MACE_PACKET_SAMPLES) / format.sampleRate;
  return {
    label: `${soundLabel({ seconds }, { ...format, bitsPerSample: 8 })}, ${mace.name}`,
    preview: { kind: 'bytes' },
    toFile: () => ({ extension: 'aifc', bytes: aiffFile(data, code, packetCount, format) }),
  };
}

function playable(samples: Uint8Array, format: SampleFormat): Decoded {
  const sound = soundOf([samples], format);
  return { label: soundLabel(sound, format), preview: { kind: 'audio', sound } };
}
