/** The host's side of a drawing: its scene, the files that it names, and its export. */
import * as vscode from 'vscode';
import { attempt, FormatError } from '../../binary/format-error';
import type { Contents } from '../../formats/contract/format';
import { memoize } from '../../formats/shared/memo';
import { type Caller, FileFinder, type FoundFile } from '../../model/drawings/file-finder';
import type { FileReference, Scene } from '../../previews/scene/scene';
import { MAX_ICONS_PER_REQUEST, type Picture, type Requests } from '../../protocol/messages';
import { exportOne } from '../commands/export-commands';
import type { FileAccess } from '../files/file-access';
import { addressOf, INNER_FILE_SCHEME } from '../inner-files/address';
import { viewTypeFor } from '../routing/view-types';
import { fileNameOf, folderBeside } from '../vscode/uri-names';
import { siteOfDependency } from './dependency-table';
import type { ViewContext } from './view-context';

const FOLDER_SETTING = 'resfile.labviewFolder';

interface Drawn {
  readonly files: readonly FileReference[];
  /** Serves one round of icons, and then lets go of the libraries that it has read. */
  finder?: Promise<FileFinder<vscode.Uri>>;
}

/** What is kept of each scene that a page has been sent, by its id. */
const drawnOf = memoize((_: Contents) => new Map<string, Drawn>());

export function sceneOf({ document: { contents } }: ViewContext, id: string): Scene {
  const drawings = contents?.format.drawings;
  const info = contents && drawings?.list(contents).find((candidate) => candidate.id === id);
  if (!contents || !drawings || !info) throw new Error('The file has no such drawing.');
  if (info.absence !== undefined) throw new Error(info.absence);
  const scene = attempt(() => drawings.draw(contents, id));
  if (scene instanceof FormatError) throw new Error(`This cannot be drawn, because ${scene.message}.`);
  drawnOf(contents).set(id, { files: scene.files });
  return scene;
}

export async function iconsOf(view: ViewContext, id: string, from: number): Promise<(Picture | null)[]> {
  const { contents, drawn } = lastDrawn(view, id);
  const end = from + MAX_ICONS_PER_REQUEST;
  const finder = await (drawn.finder ??= finderFor(view, contents));
  if (end >= drawn.files.length) drawn.finder = undefined;
  return Promise.all(drawn.files.slice(from, end).map(async (file) => (await finder.iconOf(file)) ?? null));
}

export async function openDrawnFile(view: ViewContext, id: string, index: number): Promise<void> {
  const { contents, drawn } = lastDrawn(view, id);
  const file = drawn.files[index];
  if (!file) return;
  const found = await (await finderFor(view, contents)).find(file);
  if (!found) {
    const moved = await siteOfDependency(file.name, view);
    if (!moved) throw new Error(whyNotFound(file));
    return view.navigator.openSite(moved);
  }
  const uri = uriOfFound(view, found);
  await vscode.commands.executeCommand('vscode.openWith', uri, viewTypeFor(uri), { preview: false });
}

export async function exportDrawing(
  { document: { uri }, files }: ViewContext,
  { drawing, extension, bytes }: Requests['exportDrawing']['params'],
): Promise<void> {
  const name = `${fileNameOf(uri).replace(/\.[^.]*$/, '')} ${drawing.replace(/\W/g, '')}.${extension}`;
  await exportOne(files, { name, bytes }, folderBeside(uri)).catch((error: unknown) => {
    throw new Error(`The export failed: ${files.describeError(error)}.`);
  });
}

function lastDrawn(view: ViewContext, id: string): { contents: Contents; drawn: Drawn } {
  const { contents } = view.document;
  if (!contents) throw new Error('The file has no such drawing.');
  return { contents, drawn: drawnOf(contents).get(id) ?? { files: sceneOf(view, id).files } };
}

async function finderFor(
  { document, files, innerFiles }: ViewContext,
  contents: Contents,
): Promise<FileFinder<vscode.Uri>> {
  const holder = containerOf(document.uri);
  const place = holder ?? document.uri;
  return finderAt(files, {
    contents,
    library: holder && (await innerFiles.contentsAt(holder)),
    // Git's addresses name their file in the query, so its neighbours come from the working tree.
    place: place.scheme === 'git' ? vscode.Uri.file(place.fsPath) : place,
  });
}

export function finderAt(files: FileAccess, caller: Caller<vscode.Uri>): FileFinder<vscode.Uri> {
  const folder = labviewFolder();
  return new FileFinder(
    { ...caller, programFolder: folder === '' ? undefined : vscode.Uri.file(folder) },
    {
      join: (start, steps) => vscode.Uri.joinPath(start, ...steps),
      sizeOf: async (uri) => (uri.scheme === INNER_FILE_SCHEME ? undefined : files.sizeOf(uri)),
      read: (uri) => files.read(uri),
    },
  );
}

/** The file that an address lies in, be it as a member or as the raw bytes of a resource. */
function containerOf(uri: vscode.Uri): vscode.Uri | undefined {
  const address = uri.scheme === INNER_FILE_SCHEME ? addressOf(uri) : undefined;
  return address && vscode.Uri.parse(address.container);
}

function uriOfFound(
  { document: { uri }, innerFiles }: ViewContext,
  found: FoundFile<vscode.Uri>,
): vscode.Uri {
  if (found.in === 'folder') return found.place;
  const container =
    found.in === 'otherLibrary' ? found.place : found.in === 'library' ? containerOf(uri) : uri;
  return innerFiles.memberUri(container ?? uri, found.holder, found.member);
}

function labviewFolder(): string {
  const folder = vscode.workspace.getConfiguration().get<unknown>(FOLDER_SETTING);
  return typeof folder === 'string' ? folder.trim() : '';
}

function whyNotFound({ name, path, root }: FileReference): string {
  const place = path?.length ? ` at ${[...(root === undefined ? [] : [root]), ...path].join('/')}` : '';
  const advice =
    root !== undefined && labviewFolder() === ''
      ? ` The setting ${FOLDER_SETTING} says where LabVIEW is installed.`
      : '';
  return `“${name}” was not found${place}.${advice}`;
}
