/** Lists a project's files through `workspace.fs`, since a virtual workspace need not offer a search for files. */
import * as vscode from 'vscode';
import { hasProjectExtension, isSkippedFolder } from '../../workspace/project-files';
import { fileIdentity, namesBelow } from '../files/file-identity';
import { type Exclusion, exclusionBelow } from './exclusions';

/** Matching globs takes time, so a huge folder is listed in parts. */
const ENTRIES_PER_TURN = 200;

export interface Listing {
  readonly files: vscode.Uri[];
  readonly unlisted: { uri: vscode.Uri; error: unknown }[];
}

export function workspaceRoots(): vscode.Uri[] {
  return vscode.workspace.workspaceFolders?.map(({ uri }) => uri) ?? [];
}

/**
 * In the order of the explorer, each once even if one root lies in another. Links to folders are not followed.
 * `all` takes files of every extension, and those that the settings hide, since LabVIEW finds them all the same.
 */
export async function listFiles(
  roots: readonly vscode.Uri[],
  token: vscode.CancellationToken,
  which: 'searched' | 'all' = 'searched',
): Promise<Listing> {
  const takesAll = which === 'all';
  const listing: Listing = { files: [], unlisted: [] };
  const visited = new Set<string>();
  const { compare } = new Intl.Collator('en', { numeric: true });

  async function visit(folder: vscode.Uri, isExcluded: Exclusion): Promise<void> {
    const identity = fileIdentity(folder);
    if (token.isCancellationRequested || visited.has(identity)) return;
    visited.add(identity);
    const entries = await vscode.workspace.fs.readDirectory(folder).then(undefined, (error: unknown) => {
      listing.unlisted.push({ uri: folder, error });
      return [];
    });
    const siblings = entries.map(([name]) => name);
    const wanted = entries
      .filter(([name, type]) =>
        isFolder(type) ? !isSkippedFolder(name) : isFile(type) && (takesAll || hasProjectExtension(name)),
      )
      .sort(
        ([one, oneType], [other, otherType]) => +isFile(oneType) - +isFile(otherType) || compare(one, other),
      );
    for (const [index, [name, type]] of wanted.entries()) {
      if (index % ENTRIES_PER_TURN === ENTRIES_PER_TURN - 1)
        await new Promise((resolve) => setTimeout(resolve));
      const uri = vscode.Uri.joinPath(folder, name);
      if (isExcluded(uri, siblings)) continue;
      if (isFolder(type)) await visit(uri, isExcluded);
      else listing.files.push(uri);
    }
  }

  for (const root of roots) await visit(root, takesAll ? () => false : exclusionBelow(root));
  return listing;
}

/** Whether a change at this address can matter to a scan. What is made or deleted may be a whole folder. */
export function mayMatter(roots: readonly vscode.Uri[], uri: vscode.Uri, mayBeFolder: boolean): boolean {
  if (!hasProjectExtension(uri.path) && !(mayBeFolder && !/\.[a-z]\w*$/i.test(uri.path))) return false;
  return roots.some((root) => namesBelow(root, uri)?.every((name) => !isSkippedFolder(name)));
}

function isFolder(type: vscode.FileType): boolean {
  return type === vscode.FileType.Directory;
}

function isFile(type: vscode.FileType): boolean {
  return (type & vscode.FileType.File) !== 0;
}
