import { NO_BYTES } from '../../../../binary/bytes';
import { unlessFaulty } from '../../../../binary/format-error';
import { checkLimit } from '../../../../binary/limits';
import { memoize } from '../../../shared/memo';
import { CODE, type DataType } from '../../data/data-type';
import { sharedTableIfAny } from '../../data/file-types';
import type { Value } from '../../data/value';
import { layoutOf } from '../../data/value-layout';
import { ValueReader } from '../../data/values';
import { LabviewPayloadReader } from '../../payloads/payload-reader';
import type { FlatValue, ViFile } from '../vi-file';

/** Nothing if there is no value, or it cannot be read. */
export function typedValue(flat: FlatValue | undefined, vi: ViFile): Value | undefined {
  return flat && read(flat, vi);
}

const read = memoize(({ type, bytes }: FlatValue, { contents }: ViFile): Value | undefined => {
  if (!bytes?.length) return defaultValue(type);
  const reader = new LabviewPayloadReader(bytes, contents.codePage, 'the value');
  const value = unlessFaulty(() => new ValueReader(reader, sharedTableIfAny(contents)).read(type));
  return value ?? (bytes.every((byte) => byte === 0) ? defaultValue(type) : undefined);
});

const LONGEST_SCALAR = 64;
const MOST_MEMBERS = 5000;

/** Zero, false or empty. */
export function defaultValue(outermost: DataType): Value | undefined {
  let budget = MOST_MEMBERS;
  const make = (type: DataType, depth: number): Value => {
    checkLimit('nesting', depth);
    const layout = layoutOf(type);
    if (layout.code === CODE.path) return { type, kind: 'path', path: { kind: 'absolute', components: [] } };
    if (layout.code === CODE.cluster) {
      const kept = layout.members.slice(0, Math.max(budget, 0));
      budget -= kept.length;
      const members = kept.map((member) => make(member, depth + 1));
      return { type, kind: 'cluster', members, count: layout.members.length };
    }
    const zeros = new LabviewPayloadReader(new Uint8Array(LONGEST_SCALAR), 'utf-8', 'the value');
    const value =
      layout.code === CODE.variant ? undefined : unlessFaulty(() => new ValueReader(zeros).read(type));
    return value ?? { type, kind: 'bytes', bytes: NO_BYTES };
  };
  return unlessFaulty(() => make(outermost, 0));
}
