/** Lends the disk, as VS Code sees it, to the logic that follows a VI's links. */
import * as vscode from 'vscode';
import type { Container } from '../../formats/contract/format';
import { bytesOf } from '../../model/history/revision';
import {
  DependencyFinder,
  type ProjectAccess,
  type Site,
  type Whereabouts,
} from '../../workspace/dependency-finder';
import { summaryOf } from '../../workspace/quick-open';
import type { Dependency } from '../../formats/contract/file-summary';
import type { DocumentRegistry } from '../documents/registry';
import { isSameFile } from '../files/file-identity';
import { holderOf } from '../inner-files/address';
import { extensionOf, fileNameOf } from '../vscode/uri-names';
import { listFiles, workspaceRoots } from './walk';

/** An overview waits for the libraries that its paths lead into. What lies in a larger one is judged only by a scan. */
const LARGEST_LIBRARY = 16 * 1024 * 1024;
/** A file could otherwise have us ask the disk a million questions. */
const MOST_JUDGED = 2000;

export type LocatedDependency = Whereabouts<vscode.Uri> & { readonly dependency: Dependency };

/** Nothing for a file whose paths lead nowhere that we can follow: a version from Git, or a part of a VI or a program. */
export function siteOf(uri: vscode.Uri): Site<vscode.Uri> | undefined {
  const library = holderOf(uri);
  const place = library ?? uri;
  if (holderOf(place) || ['git', 'untitled'].includes(place.scheme)) return undefined;
  if (!library) return { place };
  return extensionOf(library) === 'llb' ? { place, member: fileNameOf(uri) } : undefined;
}

/** It scans nothing: to it, the project's files are those beside `site`. */
export function finderNear(
  site: Site<vscode.Uri>,
  documents: DocumentRegistry,
): DependencyFinder<vscode.Uri> {
  return new DependencyFinder({
    ...foldersOf(documents),
    allFiles: () => filesBeside(site),
    async read(uri) {
      // The library of an open member has been read once already, to open it.
      if (!isSameFile(uri, site.place) && (await vscode.workspace.fs.stat(uri)).size > LARGEST_LIBRARY)
        throw new Error('It is too large to look into.');
      return read(uri, documents);
    },
  });
}

/** It sees what `resfile check` would, given the workspace's folders. What it says after a cancellation is worthless. */
export function finderInWorkspace(
  site: Site<vscode.Uri>,
  documents: DocumentRegistry,
  token: vscode.CancellationToken,
): DependencyFinder<vscode.Uri> {
  return new DependencyFinder({
    ...foldersOf(documents),
    async allFiles() {
      const { files } = await listFiles(workspaceRoots(), token, 'all');
      return [...(await filesBeside(site)), ...files.map((place) => ({ name: fileNameOf(place), place }))];
    },
    read: (uri) =>
      token.isCancellationRequested ? Promise.reject(new vscode.CancellationError()) : read(uri, documents),
  });
}

/** The first so many of a file's dependencies, each with its whereabouts. */
export async function locateDependencies(
  container: Container,
  site: Site<vscode.Uri>,
  finder: DependencyFinder<vscode.Uri>,
): Promise<LocatedDependency[]> {
  const judged = summaryOf(container)?.dependencies().list.slice(0, MOST_JUDGED) ?? [];
  return Promise.all(
    judged.map(async (dependency) => ({ dependency, ...(await finder.locate(dependency, site)) })),
  );
}

function foldersOf({ files }: DocumentRegistry): Omit<ProjectAccess<vscode.Uri>, 'read' | 'allFiles'> {
  return {
    join: (start, steps) => vscode.Uri.joinPath(start, ...steps),
    namesIn,
    isInProject: (uri) => vscode.workspace.getWorkspaceFolder(uri) !== undefined,
    sizeOf: (uri) => files.sizeOf(uri),
  };
}

async function read(uri: vscode.Uri, documents: DocumentRegistry): Promise<Uint8Array> {
  const document = documents.documentAt(uri.toString());
  return document?.isModified ? bytesOf(document.revision) : documents.files.read(uri);
}

async function namesIn(folder: vscode.Uri): Promise<string[]> {
  return (await vscode.workspace.fs.readDirectory(folder)).map(([name]) => name);
}

/** Without other libraries, each of which would have to be read. */
async function filesBeside({ place }: Site<vscode.Uri>): Promise<{ name: string; place: vscode.Uri }[]> {
  const folder = vscode.Uri.joinPath(place, '..');
  const own = fileNameOf(place);
  const names = (await namesIn(folder)).filter((name) => name === own || !/\.llb$/i.test(name));
  return names.map((name) => ({ name, place: vscode.Uri.joinPath(folder, name) }));
}
