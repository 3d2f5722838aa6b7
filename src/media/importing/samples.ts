/** Uncompressed WAV files, converted to the form of a sound resource. */
import { damaged, unsupported } from '../../binary/format-error';
import { checkLimit } from '../../binary/limits';
import { readWav, type SampleFormat } from '../wav';

const [PCM, FLOAT] = [1, 3];

export interface Samples {
  readonly format: SampleFormat;
  readonly frameCount: number;
  /** From -1 to 1. */
  levelAt(frame: number, channel: number): number;
}

/** Nothing if the file is no WAV. */
export function readSamples(file: Uint8Array): Samples | undefined {
  const wav = readWav(file);
  if (!wav) return undefined;
  const { format, codec, data } = wav;
  const { channels, bitsPerSample, sampleRate } = format;
  const depths = codec === PCM ? [8, 16, 24, 32] : codec === FLOAT ? [32, 64] : [];
  if (!depths.includes(bitsPerSample))
    throw unsupported('the WAV file is compressed, and only plain samples are converted');
  const size = bitsPerSample / 8;
  const frameCount = Math.floor(data.length / (size * channels));
  if (!(channels > 0 && sampleRate > 0 && frameCount > 0)) throw damaged('the WAV file has no samples');
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const read = (at: number): number => {
    if (codec === FLOAT) return (size === 4 ? view.getFloat32(at, true) : view.getFloat64(at, true)) || 0;
    if (size === 1) return (data[at]! - 0x80) / 0x80;
    let value = 0;
    for (let byte = 0; byte < size; byte++) value = (value >>> 8) | (data[at + byte]! << 24);
    return value / 2 ** 31;
  };
  return { format, frameCount, levelAt: (frame, channel) => read((frame * channels + channel) * size) };
}

/** The bytes are as in a WAV file of 8 or 16 bits. A rate that rounds to the file's counts as the same. */
export function convertSamples(
  samples: Samples,
  target: SampleFormat,
): { bytes: Uint8Array; losses: string[] } {
  const { format } = samples;
  const rate = Math.round(target.sampleRate);
  const step = format.sampleRate / rate;
  const frameCount = Math.max(1, Math.round(samples.frameCount / step));
  const size = (frameCount * target.channels * target.bitsPerSample) / 8;
  checkLimit('unpackedSize', size);
  const view = new DataView(new ArrayBuffer(size));
  const isMixed = format.channels > target.channels;
  // Mixed beforehand, or the work would grow with the number of channels times the new length.
  const source = isMixed ? mixedDown(samples) : samples;
  const peak = 2 ** (target.bitsPerSample - 1);
  for (let frame = 0, at = 0; frame < frameCount; frame++) {
    for (let channel = 0; channel < target.channels; channel++, at++) {
      const level = resampled(source, channel % source.format.channels, frame * step, step);
      const value = Math.max(-peak, Math.min(peak - 1, Math.round(level * peak)));
      if (target.bitsPerSample === 8) view.setUint8(at, value + peak);
      else view.setInt16(2 * at, value, true);
    }
  }
  const losses = [
    step !== 1 && `The sample rate changes from ${format.sampleRate} Hz to ${rate} Hz.`,
    format.bitsPerSample > target.bitsPerSample &&
      `The samples are reduced from ${format.bitsPerSample} to ${target.bitsPerSample} bits.`,
    isMixed && `The ${format.channels} channels are mixed into one.`,
  ];
  return { bytes: new Uint8Array(view.buffer), losses: losses.filter((loss) => loss !== false) };
}

function mixedDown(samples: Samples): Samples {
  const { format, frameCount } = samples;
  const levels = new Float32Array(frameCount);
  for (let frame = 0; frame < frameCount; frame++) {
    let sum = 0;
    for (let channel = 0; channel < format.channels; channel++) sum += samples.levelAt(frame, channel);
    levels[frame] = sum / format.channels;
  }
  return { format: { ...format, channels: 1 }, frameCount, levelAt: (frame) => levels[frame]! };
}

/** A triangle filter: it joins the samples by lines, and widens to damp the tones that a lower rate cannot hold. */
function resampled(samples: Samples, channel: number, centre: number, step: number): number {
  // No wider than the sound, whatever rate its header claims.
  const reach = Math.min(Math.max(1, step), samples.frameCount);
  let [sum, weights] = [0, 0];
  for (let frame = Math.max(0, Math.floor(centre - reach) + 1); frame < centre + reach; frame++) {
    const weight = 1 - Math.abs(frame - centre) / reach;
    sum += weight * samples.levelAt(Math.min(frame, samples.frameCount - 1), channel);
    weights += weight;
  }
  return sum / weights;
}
