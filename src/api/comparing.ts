import type { Comparison } from '../model/comparison/compare';
import { differsInContent, reportedChanges, wholeFileChange } from '../model/comparison/report';
import type * as Public from './public';

/** The JSON form of a comparison. There is none to give where a side is missing. */
export function differencesOf(
  comparison: Comparison | undefined,
  hasBefore: boolean,
  hasAfter: boolean,
): Public.Comparison {
  const onlyChange = hasBefore === hasAfter ? [] : [wholeFileChange(hasAfter ? 'added' : 'removed')];
  const changes = comparison ? reportedChanges(comparison) : onlyChange;
  const identical = comparison?.isIdentical ?? changes.length === 0;
  return { identical, contentDiffers: differsInContent(changes), changes };
}
