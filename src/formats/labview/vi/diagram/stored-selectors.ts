/** Before 2010, what selects each frame of a structure is a cluster in the data space. */
import { unlessFaulty } from '../../../../binary/format-error';
import type { Value } from '../../data/value';
import { ValueReader } from '../../data/values';
import type { HeapRecord } from '../../heap/heap-record';
import { LabviewPayloadReader } from '../../payloads/payload-reader';
import type { ViFile } from '../vi-file';

/** The members of that cluster. */
export function storedSelectorsOf(structure: HeapRecord, vi: ViFile): readonly Value[] {
  return partsOf(
    unlessFaulty(() => {
      const { type, bytes } = vi.storedValueOf(structure) ?? {};
      if (!type || !bytes) return undefined;
      return new ValueReader(new LabviewPayloadReader(bytes, vi.contents.codePage, 'the selectors')).read(
        type,
      );
    }),
  );
}

/** Of a cluster or an array. */
export function partsOf(value: Value | undefined): readonly Value[] {
  return value?.kind === 'cluster' ? value.members : value?.kind === 'array' ? value.elements : [];
}

export function integerOf(value: Value | undefined): number {
  return value?.kind === 'integer' ? Number(value.integer) : 0;
}

export function stringsOf(array: Value | undefined, vi: ViFile): string[] {
  return partsOf(array).map((value) => (value.kind === 'string' ? vi.decode(value.bytes) : ''));
}
