/** zlib's checksum stops any change to a packed payload, so these unpack one of a VI, mutate it and pack it again. */
import { unlessFaulty } from '../../src/binary/format-error';
import type { Extent } from '../../src/binary/heap';
import type { HeapRecord } from '../../src/formats/labview/heap/heap-record';
import { readHeap } from '../../src/formats/labview/heap/read-heap';
import { looksLikeZlib, unpackZlib } from '../../src/formats/labview/payloads/packing';
import { buildLabview } from '../builders/labview';
import { zlibPayload } from '../builders/vi/vi-file';
import { open } from '../support/editing';
import { mutate, type Mutation } from './mutations';
import type { Seed } from './seeds';

const HEAP = /^(FPH|BDH)[bc]$/;
/** A leaf whose one attribute is a uid: short, or 0x8000 and long. */
// eslint-disable-next-line no-control-regex
const REFERENCE = /(?<=[\x14-\x17].\x01\xfd)(?:\x80\0....|..)/gs;
/** Most objects of a heap are parts that nobody draws, so each step is made in several places. */
const REPEATS = 8;

/** Nothing for a file without heaps, and for one input in four. */
export function mutateHeap(seed: Seed, steps: readonly Mutation[]) {
  const choice = steps[0]!.source.offset;
  if (seed.format.id !== 'labview' || choice % 4 === 0) return undefined;
  const { resources } = open(seed.bytes);
  const packed = resources.filter(({ stored }) => looksLikeZlib(stored));
  const heaps = packed.filter(({ type }) => HEAP.test(String(type)));
  if (heaps.length === 0) return undefined;
  const candidates = [
    ...heaps,
    ...heaps,
    ...packed.filter(({ type }) => /^(VCTP|DFDS|DTHP)$/.test(String(type))),
  ];
  const target = candidates[(choice >> 2) % candidates.length]!;
  const plain = unlessFaulty(() => unpackZlib(target.stored));
  if (!plain?.length) return undefined;
  const root =
    heaps.includes(target) && unlessFaulty(() => readHeap(plain, String(target.type).endsWith('c')).root);
  const whole = { bytes: plain, structure: [{ offset: 0, length: plain.length }], payloads: [] };
  const mutated = root && choice % 4 > 1 ? mutateFields(plain, root, steps) : mutate(whole, steps);
  return buildLabview(
    resources.map((each) => ({
      type: String(each.type),
      id: each.id!,
      data: each === target ? zlibPayload(mutated) : each.stored,
    })),
  );
}

/** Changes values and the targets of references, and leaves the tree as it is, so that the result gets drawn. */
function mutateFields(plain: Uint8Array, root: HeapRecord, steps: readonly Mutation[]) {
  const values = [...valuesIn(root)];
  const references = [...Buffer.from(plain).toString('latin1').matchAll(REFERENCE)];
  let bytes = plain;
  for (const step of steps) {
    for (let repeat = 1; repeat <= REPEATS; repeat++) {
      const pick = <Each>(all: Each[], number: number) => all[(number * repeat) % all.length];
      const [from, to] = [pick(references, step.source.extent), pick(references, step.place.extent)];
      const value = pick(values, step.place.extent);
      if (step.kind === 'splice' || step.kind === 'cut') {
        if (from && to && from[0].length === to[0].length)
          bytes.set(Buffer.from(from[0], 'latin1'), to.index);
      } else if (value) {
        const width = Math.min(step.width, value.length) as Mutation['width'];
        const structure = [{ offset: value.offset, length: value.length - width + 1 }];
        bytes = mutate({ bytes, structure, payloads: [] }, [{ ...step, width }]);
      }
    }
  }
  return bytes;
}

/** Offsets count from the heap's length word. A rectangle from the side stream has a source of its own. */
function* valuesIn(record: HeapRecord): Generator<Extent> {
  if (record.start > 0 && record.end > record.start)
    yield { offset: 4 + record.start, length: record.end - record.start };
  for (const child of record.children) yield* valuesIn(child);
}
