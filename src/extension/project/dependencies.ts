/** Lends the disk, as VS Code sees it, to the logic that follows a VI's links. */
import * as vscode from 'vscode';
import type { Container } from '../../formats/contract/format';
import { bytesOf } from '../../model/history/revision';
import { DependencyFinder, type Site } from '../../workspace/dependency-finder';
import { summaryOf } from '../../workspace/quick-open';
import type { Dependency } from '../../formats/contract/file-summary';
import type { DocumentRegistry } from '../documents/registry';
import { holderOf } from '../inner-files/address';
import { extensionOf, fileNameOf } from '../vscode/uri-names';

/** Libraries are read on the host's thread, and an overview waits for them. What lies in a larger one is not judged. */
const LARGEST_LIBRARY = 16 * 1024 * 1024;
/** A file could otherwise have us ask the disk a million questions. */
const MOST_JUDGED = 2000;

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
  const { fs } = vscode.workspace;
  const namesIn = async (folder: vscode.Uri): Promise<string[]> =>
    (await fs.readDirectory(folder)).map(([name]) => name);
  return new DependencyFinder<vscode.Uri>({
    join: (start, steps) => vscode.Uri.joinPath(start, ...steps),
    namesIn,
    isInProject: (uri) => vscode.workspace.getWorkspaceFolder(uri) !== undefined,
    sizeOf: (uri) => documents.files.sizeOf(uri),
    async read(uri) {
      if ((await fs.stat(uri)).size > LARGEST_LIBRARY) throw new Error('It is too large to look into.');
      const document = documents.documentAt(uri.toString());
      return document?.isModified ? bytesOf(document.revision) : documents.files.read(uri);
    },
    async allFiles() {
      const folder = vscode.Uri.joinPath(site.place, '..');
      const own = fileNameOf(site.place);
      const names = (await namesIn(folder)).filter((name) => name === own || !/\.llb$/i.test(name));
      return names.map((name) => ({ name, place: vscode.Uri.joinPath(folder, name) }));
    },
  });
}

/** Those that are neither at their path nor beside the file. An absolute path is never followed, so it is not judged. */
export async function missingDependencies(
  uri: vscode.Uri,
  container: Container,
  documents: DocumentRegistry,
): Promise<Dependency[]> {
  const site = siteOf(uri);
  const all = site && summaryOf(container)?.dependencies().list;
  if (!site || !all) return [];
  const finder = finderNear(site, documents);
  const judged = all.filter(({ location }) => location.from === 'holder').slice(0, MOST_JUDGED);
  const whereabouts = await Promise.all(judged.map((dependency) => finder.locate(dependency, site)));
  return judged.filter((_, index) => whereabouts[index]!.is === 'missing');
}
