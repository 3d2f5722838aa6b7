/** Mutations aim at a file's structure and at the heads of its payloads, where the counts and offsets are. */
import fc from 'fast-check';
import { concat } from '../builders/bytes';
import type { Seed } from './seeds';

const PAYLOAD_HEAD_SIZE = 64;
const EDGE_VALUES = [
  0,
  1,
  2,
  0x7f,
  0x80,
  0xff,
  0x100,
  0x7fff,
  0x8000,
  0xffff,
  2 ** 24 - 1,
  2 ** 31 - 1,
  2 ** 31,
  -2,
  -1,
];

const anyNumber = fc.noBias(fc.nat());

const place = fc.record({
  region: fc.constantFrom('structure', 'structure', 'payload head', 'payload'),
  extent: anyNumber,
  offset: anyNumber,
  aligned: fc.boolean(),
});

const mutation = fc.record({
  kind: fc.noBias(
    fc.constantFrom(
      'edge',
      'edge',
      'edge',
      'add',
      'add',
      'add',
      'size',
      'flip',
      'flip',
      'copy',
      'copy',
      'splice',
      'cut',
    ),
  ),
  place,
  source: place,
  width: fc.constantFrom(1, 2, 3, 4),
  order: fc.constantFrom('LE', 'BE'),
  value: anyNumber,
});

type ValueOf<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;

export const mutations = fc.array(mutation, { minLength: 1, maxLength: 4 });

export type Mutation = ValueOf<typeof mutation>;
type Target = Pick<Seed, 'bytes' | 'payloads' | 'structure'>;

export function mutate(seed: Target, steps: readonly Mutation[]) {
  let bytes = Buffer.from(seed.bytes);
  for (const { kind, place, source, width, order, value } of steps) {
    const at = locate(seed, place, width);
    const from = locate(seed, source, width);
    if (at + width > bytes.length) continue;
    const write = (number: number) => bytes[`writeUInt${order}`]((number >>> 0) % 256 ** width, at, width);
    if (kind === 'edge') write(EDGE_VALUES[value % EDGE_VALUES.length]!);
    if (kind === 'add') write(bytes[`readUInt${order}`](at, width) + (value % 65) - 32);
    if (kind === 'size') write(value % 2 ? from : bytes.length - from);
    if (kind === 'flip') bytes[at]! ^= 1 << (value % 8);
    if (kind === 'copy') bytes.set(seed.bytes.subarray(from, from + width), at);
    if (kind === 'cut') bytes = bytes.subarray(0, at);
    if (kind === 'splice') {
      const inserted = seed.bytes.subarray(from, from + (value % 33));
      bytes = Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + ((value >> 8) % 33))]);
    }
  }
  return concat(bytes);
}

function locate(seed: Target, { region, extent, offset, aligned }: ValueOf<typeof place>, width: number) {
  const extents = region === 'structure' || seed.payloads.length === 0 ? seed.structure : seed.payloads;
  const chosen = extents[extent % extents.length]!;
  const within = offset % Math.min(chosen.length, region === 'payload head' ? PAYLOAD_HEAD_SIZE : Infinity);
  return chosen.offset + within - (aligned ? within % width : 0);
}
