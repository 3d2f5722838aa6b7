import type { Contents } from '../../src/formats/contract/format';
import type { CodePage } from '../../src/text/code-pages';
import { TextQuery } from '../../src/text/search/text-query';
import { searchContents, searchFile } from '../../src/workspace/search/search-file';

export function matchesIn(contents: Contents, text: string) {
  const steps = [...searchContents(contents, 2 ** 24, new TextQuery(text))];
  return steps.filter((step) => step?.kind === 'match');
}

/** Each match as `member: place: text`, and each problem as `member: code`. */
export function searchLines(bytes: Uint8Array, text: string, codePage?: CodePage) {
  return [...searchFile(bytes, new TextQuery(text), codePage)].flatMap((step) => {
    if (!step) return [];
    const told =
      step.kind === 'match' ? [step.place, Object.values(step.excerpt).join('')] : [step.failure.code];
    return [...step.members.map(({ name }) => name), ...told].join(': ');
  });
}
