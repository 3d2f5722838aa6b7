/** A match as the command's JSON and the library give it. */
import type { Member, SearchMatch } from '../workspace/search/search-file';
import type * as Public from './public';

export function publicMatchOf({ members, key, place, excerpt }: SearchMatch): Public.Match {
  const text = excerpt.before + excerpt.match + excerpt.after;
  return { member: memberPathOf(members), index: key, place, text };
}

export function memberPathOf(members: readonly Member[]): string | null {
  return members.length === 0 ? null : members.map(({ name }) => name).join('/');
}
