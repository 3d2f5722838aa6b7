/** A WAV file as a sound. The layout is given with the decoder. */
import { ByteWriter } from '../../../binary/byte-writer';
import { concatBytes } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { convertSamples, readSamples } from '../../../media/importing/samples';
import { readWav, type SampleFormat } from '../../../media/wav';
import type { Converted } from '../../contract/editing';
import type { MacResource } from '../container/layout';
import { payloadReader } from '../payloads/fields';
import { extendedRate } from '../payloads/sounds/aiff';
import { decodeSound, ENCODING, findSampleHeader } from '../payloads/sounds/sound';

const [HIGHEST_RATE, USUAL_RATE] = [0xffff, 44_100];
const MIDDLE_C = 60;
const SAMPLE_SYNTHESIZER = 5;
const [MONO, STEREO] = [0x80, 0xc0];
const PLAY_BUFFER = 0x8051;
/** Of what `newCommands` writes, and so the offset of the samples' header. */
const COMMANDS_SIZE = 20;

/** The sound takes the file's rate. It keeps its commands, its note, its sample size and its channels. */
export function convertSound(
  file: Uint8Array,
  resource: MacResource | undefined,
): Converted<MacResource> | undefined {
  const samples = readSamples(file);
  if (!samples) return undefined;
  const old = resource && unlessFaulty(() => describe(resource));
  const given = samples.format;
  const { channels, bitsPerSample } = old?.format ?? {
    channels: Math.min(given.channels, 2),
    bitsPerSample: Math.min(given.bitsPerSample, 16),
  };
  const rate = given.sampleRate > HIGHEST_RATE ? USUAL_RATE : given.sampleRate;
  const sampleRate = old && Math.round(old.rate) === rate ? old.rate : rate;
  const format = { sampleRate, channels, bitsPerSample };
  const { bytes, losses } = convertSamples(samples, format);
  const frameCount = bytes.length / ((channels * bitsPerSample) / 8);
  const loop = old && old.loop.every((frame) => frame <= frameCount) ? old.loop : [0, 0];
  if (old && loop !== old.loop && old.loop[1]! - old.loop[0]! > 2)
    losses.push('The sound’s loop is removed, since it would pass the new end.');

  const isStandard = channels === 1 && bitsPerSample === 8;
  const writer = new ByteWriter('big').bytes(old?.commands ?? newCommands(channels));
  writer
    .u32(0)
    .u32(isStandard ? frameCount : channels)
    .u32(sampleRate * 0x10000)
    .u32(loop[0]!)
    .u32(loop[1]!);
  writer.u8(isStandard ? ENCODING.standard : ENCODING.extended).u8(old?.note ?? MIDDLE_C);
  if (!isStandard)
    writer.u32(frameCount).bytes(extendedRate(sampleRate)).zeros(12).u16(bitsPerSample).zeros(14);
  const data = bitsPerSample === 16 ? bytes.map((_, at) => bytes[at ^ 1]!) : bytes;
  return { payload: concatBytes([writer.toBytes(), data]), losses };
}

interface OldSound {
  readonly commands: Uint8Array;
  readonly format: SampleFormat;
  readonly rate: number;
  readonly loop: readonly number[];
  readonly note: number;
}

function describe(resource: MacResource): OldSound | undefined {
  const { preview } = decodeSound(resource);
  if (preview.kind !== 'audio') return undefined;
  const offset = findSampleHeader(resource.stored)!;
  const header = payloadReader(resource.stored, 'the sound').seek(offset + 8);
  return {
    commands: resource.stored.subarray(0, offset),
    format: readWav(preview.sound.wav)!.format,
    rate: header.u32() / 0x10000,
    loop: [header.u32(), header.u32()],
    note: header.skip(1).u8(),
  };
}

/** Format 1, the synthesizer for samples in mono or stereo, and the command to play what follows. */
function newCommands(channels: number): Uint8Array {
  const writer = new ByteWriter('big')
    .u16(1)
    .u16(1)
    .u16(SAMPLE_SYNTHESIZER)
    .u32(channels === 1 ? MONO : STEREO);
  return writer.u16(1).u16(PLAY_BUFFER).u16(0).u32(COMMANDS_SIZE).toBytes();
}
