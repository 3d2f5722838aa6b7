import * as vscode from 'vscode';
import { matchesGlob } from '../vscode/glob';

/** A glob is on, off, or on where a sibling has the name in `when`. */
type Globs = Record<string, boolean | { when?: string }>;

export type Exclusion = (uri: vscode.Uri, siblings?: readonly string[]) => boolean;

/** What `files.exclude` and `search.exclude` leave out below a folder. As in VS Code's search, the second overrules the first. */
export function exclusionBelow(root: vscode.Uri): Exclusion {
  const base = vscode.workspace.getWorkspaceFolder(root)?.uri ?? root;
  const setting = (section: string): Globs | undefined =>
    vscode.workspace.getConfiguration(section, root).get<Globs>('exclude');
  const rules = Object.entries({ ...setting('files'), ...setting('search') })
    .filter(([, value]) => value)
    .map(([glob, value]) => ({
      pattern: new vscode.RelativePattern(base, glob.replace(/\/$/, '')),
      sibling: typeof value === 'object' ? value.when : undefined,
    }));
  return (uri, siblings = []) =>
    rules.some(
      ({ pattern, sibling }) =>
        matchesGlob(uri, pattern) &&
        (sibling === undefined || siblings.includes(sibling.replace('$(basename)', () => stemOf(uri)))),
    );
}

function stemOf({ path }: vscode.Uri): string {
  return path.replace(/^.*\/|\.[^./]*$/g, '');
}
