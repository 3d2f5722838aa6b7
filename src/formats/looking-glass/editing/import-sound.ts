/** A WAV file as a Creative Voice file. The layout is given with the decoder. */
import { ByteWriter } from '../../../binary/byte-writer';
import { unlessFaulty } from '../../../binary/format-error';
import { convertSamples, readSamples } from '../../../media/importing/samples';
import type { Converted, Destination } from '../../contract/editing';
import type { LookingGlassResource } from '../container/layout';
import { blockAt } from '../payloads/block';
import { KIND, parseVoice, rateOf, VOICE_SIGNATURE } from '../payloads/sound';

/** System Shock's sounds have one of these two rates. */
const [LOW_RATE, HIGH_RATE] = [rateOf(166), rateOf(211)];
const HEADER_SIZE = 26;
/** Version 1.20 brought the block that states its rate, sample size and channels. */
const [VERSION_1_10, VERSION_1_20] = [0x010a, 0x0114];
/** The header repeats the version as its distance from this. */
const VERSION_CHECK = 0x1233;
const CODEC = { unsigned8: 0, signed16: 4 };

/** The sound keeps its rate, its sample size and its channels, since the game's mixer expects them. */
export function convertSound(
  file: Uint8Array,
  { replacing, block = 0 }: Destination<LookingGlassResource>,
): Converted<LookingGlassResource> | undefined {
  const samples = readSamples(file);
  if (!samples) return undefined;
  const format = (replacing && unlessFaulty(() => parseVoice(blockAt(replacing, block).bytes).format)) ?? {
    sampleRate: samples.format.sampleRate > LOW_RATE ? HIGH_RATE : LOW_RATE,
    channels: 1,
    bitsPerSample: 8,
  };
  const { sampleRate, channels, bitsPerSample } = format;
  const { bytes, losses } = convertSamples(samples, format);
  const divisor = Math.round(256 - 1_000_000 / sampleRate);
  const isSimple = channels === 1 && bitsPerSample === 8 && divisor >= 0 && rateOf(divisor) === sampleRate;
  const version = isSimple ? VERSION_1_10 : VERSION_1_20;
  const writer = new ByteWriter('little')
    .latin1(VOICE_SIGNATURE)
    .u16(HEADER_SIZE)
    .u16(version)
    .u16(VERSION_CHECK - version);
  if (isSimple)
    writer
      .u8(KIND.samples)
      .u24(2 + bytes.length)
      .u8(divisor)
      .u8(CODEC.unsigned8);
  else {
    writer
      .u8(KIND.explicit)
      .u24(12 + bytes.length)
      .u32(Math.round(sampleRate));
    writer
      .u8(bitsPerSample)
      .u8(channels)
      .u16(bitsPerSample === 8 ? CODEC.unsigned8 : CODEC.signed16)
      .u32(0);
  }
  return { payload: writer.bytes(bytes).u8(KIND.end).toBytes(), losses };
}
