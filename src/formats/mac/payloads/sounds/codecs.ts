/** The Sound Manager's simple codecs. Each gives signed 16-bit samples, with the channels interleaved. */

interface Codec {
  name: string;
  /** Per channel. */
  packetSize: number;
  decode(data: Uint8Array, channels: number): Int16Array;
}

const IMA_PACKET_SIZE = 34;
const IMA_PACKET_SAMPLES = 64;
const IMA_INDEX_CHANGES = [-1, -1, -1, -1, 2, 4, 6, 8];
const IMA_STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97,
  107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724,
  796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026,
  4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500,
  20350, 22385, 24623, 27086, 29794, 32767,
];

export const CODECS = new Map<string, Codec>([
  ['ima4', { name: 'IMA 4:1', packetSize: IMA_PACKET_SIZE, decode: decodeIma }],
  ['ulaw', { name: 'µ-law', packetSize: 1, decode: (data) => Int16Array.from(data, fromMuLaw) }],
  ['alaw', { name: 'A-law', packetSize: 1, decode: (data) => Int16Array.from(data, fromALaw) }],
]);

function fromMuLaw(stored: number): number {
  const byte = ~stored;
  const size = ((((byte & 15) << 3) + 132) << ((byte >> 4) & 7)) - 132;
  return byte & 0x80 ? -size : size;
}

function fromALaw(stored: number): number {
  const byte = stored ^ 0x55;
  const [fraction, exponent] = [((byte & 15) << 4) + 8, (byte >> 4) & 7];
  const size = exponent === 0 ? fraction : (fraction + 256) << (exponent - 1);
  return byte & 0x80 ? size : -size;
}

/** A packet is 9 bits of predictor, 7 of step index, and 64 nibbles, the low one first. Channels take turns. */
function decodeIma(data: Uint8Array, channels: number): Int16Array {
  const samples = new Int16Array((data.length / IMA_PACKET_SIZE) * IMA_PACKET_SAMPLES);
  const clampIndex = (index: number): number => Math.max(0, Math.min(index, IMA_STEPS.length - 1));
  for (let channel = 0; channel < channels; channel++) {
    let [predictor, index, to] = [0, 0, channel];
    for (let at = channel * IMA_PACKET_SIZE; at < data.length; at += channels * IMA_PACKET_SIZE) {
      const header = ((data[at]! << 24) >> 16) | data[at + 1]!;
      // The running predictor has the low bits that the header lacks.
      if (index !== (header & 0x7f) || Math.abs((header & ~0x7f) - predictor) > 0x7f)
        [predictor, index] = [header & ~0x7f, clampIndex(header & 0x7f)];
      for (let count = 0; count < IMA_PACKET_SAMPLES; count++, to += channels) {
        const nibble = data[at + 2 + (count >> 1)]! >> (4 * (count & 1));
        const step = IMA_STEPS[index]!;
        const change =
          (step >> 3) + (nibble & 4 ? step : 0) + (nibble & 2 ? step >> 1 : 0) + (nibble & 1 ? step >> 2 : 0);
        predictor = Math.max(-0x8000, Math.min(predictor + (nibble & 8 ? -change : change), 0x7fff));
        index = clampIndex(index + IMA_INDEX_CHANGES[nibble & 7]!);
        samples[to] = predictor;
      }
    }
  }
  return samples;
}
