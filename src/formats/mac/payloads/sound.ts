/**
 * snd: u16 format; in format 1 a u16 count of 6-byte synthesizers, in format 2 two bytes; a u16 count of commands
 * of a u16 code, a u16 and a u32. The command that plays samples has the offset of their header:
 * 4 bytes, u32 length, 16.16 rate, 8 bytes of loop, u8 encoding, u8 note.
 * In the extended encoding the length is the number of channels, and a u32 count of frames, 22 bytes,
 * u16 bits per sample and 14 bytes follow.
 */
import { damaged } from '../../../binary/format-error';
import { soundLabel, soundOf } from '../../../media/wav';
import type { Decoded } from '../../../previews/decoded';
import type { MacResource } from '../container/layout';
import { payloadReader } from './fields';

const SAMPLE_COMMANDS = [0x8050, 0x8051];
const ENCODING = { standard: 0x00, extended: 0xff };

export function decodeSound({ stored }: MacResource): Decoded {
  const reader = payloadReader(stored, 'the sound');
  const [kind, synthesizerCount] = [reader.u16(), reader.u16()];
  if (kind !== 1 && kind !== 2) throw damaged(`the sound has format ${kind}, not 1 or 2`);
  const commandCount = reader.skip(kind === 1 ? 6 * synthesizerCount : 0).u16();
  reader.need(8 * commandCount);
  const commands = Array.from({ length: commandCount }, () => ({
    code: reader.u16(),
    offset: reader.skip(2).u32(),
  }));
  const play = commands.find(({ code }) => SAMPLE_COMMANDS.includes(code));
  if (!play) return { label: 'Commands without samples', preview: { kind: 'bytes' } };

  const length = reader.seek(play.offset + 4).u32();
  const format = { sampleRate: reader.u32() / 0x10000, channels: 1, bitsPerSample: 8 };
  const encoding = reader.skip(8).u8();
  reader.skip(1);
  let size = length;
  if (encoding === ENCODING.extended) {
    const frameCount = reader.u32();
    format.channels = length;
    format.bitsPerSample = reader.skip(22).u16();
    if (length > 2 || ![8, 16].includes(format.bitsPerSample)) {
      throw damaged(`the sound has ${length} channels of ${format.bitsPerSample} bits`);
    }
    reader.skip(14);
    size = (frameCount * length * format.bitsPerSample) / 8;
  } else if (encoding !== ENCODING.standard) {
    return { label: 'Compressed sound', preview: { kind: 'bytes' } };
  }
  const samples = reader.bytes(size);
  const ordered = format.bitsPerSample === 8 ? samples : samples.map((_, index) => samples[index ^ 1]!);
  const sound = soundOf([ordered], format);
  return { label: soundLabel(sound, format), preview: { kind: 'audio', sound } };
}
