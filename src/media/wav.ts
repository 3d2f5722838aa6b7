/** "RIFF", u32 size, "WAVE", then chunks of a tag, a u32 size and data padded to 2. */
import { ByteReader } from '../binary/byte-reader';
import { ByteWriter } from '../binary/byte-writer';
import { hasSignature, totalLength } from '../binary/bytes';
import { damaged } from '../binary/format-error';
import { unitsToString } from '../text/code-units';
import type { Sound } from './media-types';

const PCM = 1;
/** The codec then follows the usual header, after 8 bytes. */
const EXTENSIBLE = 0xfffe;

export interface SampleFormat {
  sampleRate: number;
  channels: number;
  /** 8 is unsigned, 16 is signed and little-endian. */
  bitsPerSample: number;
}

export function soundOf(
  samples: readonly Uint8Array[],
  { sampleRate, channels, bitsPerSample }: SampleFormat,
): Sound {
  const rate = Math.round(sampleRate);
  const frameSize = (channels * bitsPerSample) / 8;
  if (!(rate > 0 && frameSize >= 1)) throw damaged('the sound has no sample rate or sample size');
  const size = totalLength(samples);
  const writer = new ByteWriter('little')
    .latin1('RIFF')
    .u32(36 + size + (size % 2))
    .latin1('WAVEfmt ')
    .u32(16);
  writer
    .u16(PCM)
    .u16(channels)
    .u32(rate)
    .u32(rate * frameSize)
    .u16(frameSize)
    .u16(bitsPerSample);
  writer.latin1('data').u32(size).append(samples).align(2);
  return { wav: writer.toBytes(), seconds: size / frameSize / rate };
}

/** Nothing if the bytes are no WAV file. */
export function readWav(
  wav: Uint8Array,
): { sound: Sound; format: SampleFormat; codec: number; data: Uint8Array } | undefined {
  if (!hasSignature(wav, 'RIFF') || !hasSignature(wav, 'WAVE', 8)) return undefined;
  const reader = new ByteReader(wav, 'little').begin('a WAV chunk', 12);
  let header: ByteReader | undefined;
  for (;;) {
    const tag = unitsToString(reader.bytes(4));
    const chunk = reader.section(Math.min(reader.u32(), reader.remaining));
    reader.align(2);
    if (tag === 'fmt ') header = chunk;
    if (tag !== 'data' || !header) continue;
    const [stated, channels, sampleRate, bytesPerSecond] = [
      header.u16(),
      header.u16(),
      header.u32(),
      header.u32(),
    ];
    const format = { channels, sampleRate, bitsPerSample: header.skip(2).u16() };
    const codec = stated === EXTENSIBLE && header.remaining >= 10 ? header.skip(8).u16() : stated;
    const data = chunk.rest();
    return {
      sound: { wav, seconds: bytesPerSecond > 0 ? data.length / bytesPerSecond : 0 },
      format,
      codec,
      data,
    };
  }
}

/** `0.45 s, 11111 Hz, 8-bit mono`. */
export function soundLabel(
  { seconds }: Pick<Sound, 'seconds'>,
  { sampleRate, channels, bitsPerSample }: SampleFormat,
): string {
  const layout = ['mono', 'stereo'][channels - 1] ?? `${channels} channels`;
  return `${seconds.toFixed(2)} s, ${Math.round(sampleRate)} Hz, ${bitsPerSample}-bit ${layout}`;
}
