/** AIFF-C: "FORM", u32 size, "AIFC", then chunks for the version, the format and the data. */
import { ByteWriter } from '../../../../binary/byte-writer';
import type { SampleFormat } from '../../../../media/wav';

const AIFC_VERSION = 0xa2805140;
const EXPONENT_BIAS = 16383;

/** Holds packets as they are, for a program that knows their codec. */
export function aiffFile(
  data: Uint8Array,
  codec: string,
  packetCount: number,
  format: SampleFormat,
): Uint8Array {
  const body = new ByteWriter('big').latin1('AIFCFVER').u32(4).u32(AIFC_VERSION);
  body.latin1('COMM').u32(24).u16(format.channels).u32(packetCount).u16(16);
  body.bytes(extendedRate(format.sampleRate)).typeCode(codec).u16(0);
  body
    .latin1('SSND')
    .u32(8 + data.length)
    .zeros(8)
    .bytes(data)
    .align(2);
  return new ByteWriter('big').latin1('FORM').u32(body.length).append(body.parts()).toBytes();
}

/** An 80-bit float, made from the rate's 16.16 form. */
export function extendedRate(sampleRate: number): Uint8Array {
  const rate = sampleRate * 0x10000;
  const shift = Math.clz32(rate);
  return new ByteWriter('big')
    .u16(EXPONENT_BIAS + 15 - shift)
    .u32((rate << shift) >>> 0)
    .u32(0)
    .toBytes();
}
