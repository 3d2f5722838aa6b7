import assert from 'node:assert/strict';
import { decodeResource } from '../../../../src/model/resources/decoding';
import { bigEndian, type Bytes, concat } from '../../../builders/bytes';
import { buildFork } from '../../../builders/mac';
import { open } from '../../../support/editing';

function samplesOf(codec: string, bits: number, count: number, data: Bytes, channels = 1) {
  const sound = bigEndian()
    .u16(2, 0, 1, 0x8051, 0)
    .u32(14, 0, channels, 8000 << 16, 0, 0)
    .u8(0xfe, 60)
    .u32(count);
  sound.padTo(54).bytes(codec).padTo(70).u16(-1, 0, 0, bits).bytes(data);
  const contents = open(buildFork([{ type: 'snd ', id: 128, data: sound.finish() }]));
  const { wav } = (decodeResource({ contents }, contents.resources[0]!).preview as any).sound;
  return [...(wav[34] === 8 ? wav.slice(44) : new Int16Array(wav.slice(44).buffer))];
}

describe('Mac sounds that name a codec', () => {
  it('plays plain samples of either sign and byte order', () => {
    assert.deepEqual(samplesOf('raw ', 8, 2, [0, 0x80]), [0, 0x80]);
    assert.deepEqual(samplesOf('twos', 8, 2, [0, 0x80]), [0x80, 0]);
    assert.deepEqual(samplesOf('twos', 16, 1, [1, 2]), [0x102]);
    assert.deepEqual(samplesOf('sowt', 16, 1, [1, 2]), [0x201]);
  });

  it('gives the ends of the A-law scale', () => {
    assert.deepEqual(samplesOf('alaw', 16, 4, [0xd5, 0x55, 0xaa, 0x2a]), [8, -8, 32256, -32256]);
  });

  it('interleaves the packets of stereo IMA', () => {
    const data = concat([1, 0], new Uint8Array(32), [0xff, 0], new Uint8Array(32));
    assert.deepEqual(samplesOf('ima4', 16, 1, data, 2), Array(64).fill([256, -256]).flat());
  });
});
