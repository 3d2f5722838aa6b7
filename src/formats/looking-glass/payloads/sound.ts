/**
 * A Creative Voice file: the signature, u16 size of the header, then blocks of u8 kind and u24 length.
 *
 *   0  the end, with no length
 *   1  u8 d, u8 codec, samples at 1,000,000 / (256 - d) Hz
 *   2  more samples
 *   3  silence: u16 sample count - 1, u8 d
 *   8  replaces the next kind 1's format: u16 t, u8 codec, u8 channels - 1; 256,000,000 / (65536 - t) samples a second
 *   9  u32 rate, u8 bits, u8 channels, u16 codec, 4 reserved bytes, samples
 */
import type { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { damaged, FormatError, unsupported } from '../../../binary/format-error';
import { type SampleFormat, soundLabel, soundOf } from '../../../media/wav';
import type { Decoded } from '../../../previews/decoded';
import { type Block, readerOf } from './block';

export const VOICE_SIGNATURE = 'Creative Voice File\x1A';
export const KIND = { end: 0, samples: 1, moreSamples: 2, silence: 3, extended: 8, explicit: 9 };
const BITS_BY_CODEC: Readonly<Record<number, number>> = { 0: 8, 4: 16 };
const HIGHEST_RATE = 1_000_000;
const MOST_SILENT_SECONDS = 10;

export interface Samples {
  readonly format: SampleFormat;
  readonly pieces: readonly Uint8Array[];
}

export function checkedSampleFormat(
  sampleRate: number,
  channels: number,
  bitsPerSample: number,
): SampleFormat {
  if (!(sampleRate >= 1 && sampleRate <= HIGHEST_RATE))
    throw damaged(`the sample rate is ${Math.round(sampleRate)} Hz`);
  if (![1, 2].includes(channels) || ![8, 16].includes(bitsPerSample)) {
    throw unsupported(`sound with ${channels} channels of ${bitsPerSample} bits is not supported`);
  }
  return { sampleRate, channels, bitsPerSample };
}

export function parseVoice(bytes: Uint8Array): Samples {
  if (!hasSignature(bytes, VOICE_SIGNATURE)) throw damaged('the sound is no Creative Voice file');
  const reader = readerOf(bytes, 'the sound header').skip(VOICE_SIGNATURE.length);
  reader.begin('a block of the sound', reader.u16());
  // A number stands for seconds of silence, whose bytes depend on a format that may come later.
  const parts: (Uint8Array | number)[] = [];
  let format: SampleFormat | undefined;
  let extended: SampleFormat | undefined;
  while (reader.remaining > 0) {
    const kind = reader.u8();
    if (kind === KIND.end) break;
    const block = reader.section(reader.u24());
    if (kind === KIND.extended) extended = readFormat(kind, block);
    else if (kind === KIND.silence) parts.push((block.u16() + 1) / rateOf(block.u8()));
    else if (kind === KIND.moreSamples) parts.push(block.rest());
    else if (kind === KIND.samples || kind === KIND.explicit) {
      const stated = readFormat(kind, block);
      const next = extended ?? stated;
      if (format && JSON.stringify(format) !== JSON.stringify(next)) {
        throw unsupported('the sound changes its sample format on the way');
      }
      [format, extended] = [next, undefined];
      parts.push(block.rest());
    }
  }
  if (!format) throw damaged('the sound has no samples');
  return { format, pieces: withSilence(parts, format) };
}

export function rateOf(divisor: number): number {
  return 1_000_000 / (256 - divisor);
}

function readFormat(kind: number, block: ByteReader): SampleFormat {
  if (kind === KIND.samples) return checkedSampleFormat(rateOf(block.u8()), 1, bitsOf(block.u8()));
  if (kind === KIND.extended) {
    const [time, bits, channels] = [block.u16(), bitsOf(block.u8()), block.u8() + 1];
    return checkedSampleFormat(256_000_000 / (0x10000 - time) / channels, channels, bits);
  }
  const format = checkedSampleFormat(block.u32(), block.skip(1).u8(), bitsOf(block.u16()));
  block.skip(4);
  return format;
}

function bitsOf(codec: number): number {
  const bits = BITS_BY_CODEC[codec];
  if (!bits) throw unsupported(`sound codec ${codec} is not supported`);
  return bits;
}

function withSilence(parts: (Uint8Array | number)[], format: SampleFormat): Uint8Array[] {
  const { sampleRate, channels, bitsPerSample } = format;
  let silentSeconds = 0;
  return parts.map((part) => {
    if (typeof part !== 'number') return part;
    silentSeconds += part;
    if (silentSeconds > MOST_SILENT_SECONDS) {
      throw new FormatError(
        'limit',
        `the sound's pauses are over the limit of ${MOST_SILENT_SECONDS} seconds`,
      );
    }
    const size = (Math.round(part * sampleRate) * channels * bitsPerSample) / 8;
    return new Uint8Array(size).fill(bitsPerSample === 8 ? 0x80 : 0);
  });
}

export function decodeSound({ bytes }: Block): Decoded {
  const { format, pieces } = parseVoice(bytes);
  const sound = soundOf(pieces, format);
  return { label: soundLabel(sound, format), preview: { kind: 'audio', sound } };
}
