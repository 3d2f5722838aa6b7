import { FIRST_NEW_KEY } from '../contract/editing';
import type { Resource, ResourceType } from '../contract/format';

/** For maps that list resources type by type: neighbours of one type. A newcomer joins the last run of its type. */
export function runsOfOneType<R extends Resource>(edited: readonly R[], before: readonly R[]): R[][] {
  const addedEarlier = new Set(before.filter(({ key }) => key >= FIRST_NEW_KEY).map(({ key }) => key));
  const runs: R[][] = [];
  const lastRuns = new Map<ResourceType, R[]>();
  for (const resource of edited) {
    const run = lastRuns.get(resource.type);
    const isNewcomer = resource.key >= FIRST_NEW_KEY && !addedEarlier.has(resource.key);
    if (run && (isNewcomer || run === runs.at(-1))) run.push(resource);
    else lastRuns.set(resource.type, runs[runs.push([resource]) - 1]!);
  }
  return runs;
}
