import * as vscode from 'vscode';
import { type Both, both } from '../../protocol/review-messages';
import { gitVersionOf } from '../git/git-api';
import type { ComparedFiles } from './address';
import { workingFileOf } from './live-comparison';

const STAGES: Readonly<Record<string, string>> = {
  '': 'Index',
  '~': 'Index',
  '~1': 'Common ancestor',
  '~2': 'Ours',
  '~3': 'Theirs',
};

/** What tells the two versions apart: `HEAD` and `Working Tree`, two commits, or as much of two paths as it takes. */
export function versionLabels(sources: ComparedFiles): Both<string> {
  if (sources.before.saved) return { before: 'Saved', after: 'Edited' };
  const refs = both((version) => gitVersionOf(vscode.Uri.parse(sources[version].uri))?.ref);
  if (refs.before !== undefined || refs.after !== undefined)
    return both((version) => refLabel(refs[version]));
  const paths = both((version) => workingFileOf(sources[version]).path.split('/').reverse());
  const shared = paths.before.findIndex((name, place) => name !== paths.after[place]);
  return both((version) =>
    paths[version]
      .slice(0, Math.max(shared, 0) + 1)
      .reverse()
      .join('/'),
  );
}

function refLabel(ref: string | undefined): string {
  if (ref === undefined) return 'Working Tree';
  return Object.hasOwn(STAGES, ref) ? STAGES[ref]! : ref.replace(/^([\da-f]{7})[\da-f]{33,}/, '$1');
}
