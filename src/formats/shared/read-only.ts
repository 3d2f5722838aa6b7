/** What every format that is read but never changed has in common. */
import { unsupported } from '../../binary/format-error';
import type { Extent } from '../../binary/heap';
import type { Format, Resource } from '../contract/format';

export interface ReadOnlyLayout {
  readonly file: Uint8Array;
  readonly resources: readonly Resource[];
  /** Where the resources and their directory lie, in any order. */
  readonly occupied: readonly Extent[];
}

/** `reason` is shown to the user. The file can only be written as it was read. */
export function readOnly<R extends Resource = Resource>(
  reason: string,
): Required<Pick<Format<R, ReadOnlyLayout>, 'write' | 'outside' | 'hazards'>> {
  return {
    write({ resources, layout }) {
      const isAsRead =
        resources.length === layout.resources.length &&
        resources.every((resource, index) => resource === layout.resources[index]);
      if (isAsRead) return [layout.file];
      throw unsupported('this kind of file cannot be changed');
    },
    outside: ({ layout }) => unoccupiedParts(layout),
    hazards: {
      lockReason: () => reason,
      refuse: () => reason,
      isSigned: () => false,
      warnings: () => [],
      mend: () => [],
      cautions: () => [],
    },
  };
}

function unoccupiedParts({ file, occupied }: ReadOnlyLayout): Uint8Array[] {
  const parts: Uint8Array[] = [];
  let end = 0;
  for (const { offset, length } of occupied.toSorted((left, right) => left.offset - right.offset)) {
    if (offset > end) parts.push(file.subarray(end, offset));
    end = Math.max(end, offset + length);
  }
  return [...parts, file.subarray(end)];
}
