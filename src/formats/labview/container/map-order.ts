import { runsOfOneType } from '../../shared/type-lists';
import type { LabviewResource } from './layout';

/** LabVIEW keeps each type's ids ascending, and may well search them by halves, so an edit keeps them so too. */
export function arrangeMap(
  edited: readonly LabviewResource[],
  before: readonly LabviewResource[],
): readonly LabviewResource[] {
  const runs = runsOfOneType(edited, before);
  // LabWindows/CVI lists ids downwards. Two of them may ascend by chance after an edit, and must then stay put.
  if (before.some(({ type }) => type === 'uIRf')) return runs.flat();

  const unordered = new Set<string>();
  const lastIds = new Map<string, number>();
  const runsOfType = new Map<string, number>();
  before.forEach(({ type, id }, index) => {
    if (before[index - 1]?.type !== type) runsOfType.set(type, (runsOfType.get(type) ?? 0) + 1);
    if (id <= (lastIds.get(type) ?? -Infinity) || runsOfType.get(type)! > 1) unordered.add(type);
    lastIds.set(type, id);
  });

  return runs.flatMap((run) =>
    unordered.has(run[0]!.type) ? run : run.sort((left, right) => left.id - right.id),
  );
}
