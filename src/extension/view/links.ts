/** Links from a preview to other files. Their paths come from the file, so they are checked here. */
import * as vscode from 'vscode';
import { isOpened, openFile } from '../../model/opening/open-file';
import { resourceWithKey } from '../../model/resources/by-key';
import type { Cell, Link, TablePreview } from '../../protocol/messages';
import { INNER_FILE_SCHEME } from '../inner-files/address';
import { viewTypeFor } from '../routing/view-types';
import { openDependency } from './dependency-table';
import type { ViewContext } from './view-context';

/** A file could otherwise have us ask the disk a million questions. */
const MOST_LINKS_CHECKED = 2000;

/** A link to a file that is not there becomes plain text. */
export async function withoutDeadLinks(table: TablePreview, view: ViewContext): Promise<TablePreview> {
  let checked = 0;
  const check = async (cell: Cell): Promise<Cell> => {
    if (typeof cell === 'string' || cell.link?.to !== 'file') return cell;
    return ++checked <= MOST_LINKS_CHECKED && (await locateFile(view, cell.link.path))
      ? cell
      : { ...cell, link: undefined };
  };
  const hasFileLink = table.rows.some((row) =>
    row.some((cell) => typeof cell !== 'string' && cell.link?.to === 'file'),
  );
  return hasFileLink
    ? { ...table, rows: await Promise.all(table.rows.map((row) => Promise.all(row.map(check)))) }
    : table;
}

export async function openLink(link: Link, view: ViewContext): Promise<void> {
  const { innerFiles, files, document, callers } = view;
  if (link.to === 'caller') return callers.open(link.index);
  if (link.to === 'dependency') return openDependency(link.index, view);
  const { contents } = document;
  const resource = contents && link.to === 'nestedFile' ? resourceWithKey(contents, link.key) : undefined;
  const uri =
    link.to === 'file'
      ? await locateFile(view, link.path)
      : contents && resource && innerFiles.uriOf(document, contents, resource, 'nestedFile');
  if (!uri) return;
  const isOurs = link.to === 'nestedFile' && isOpened(openFile(await files.read(uri)));
  if (isOurs)
    await vscode.commands.executeCommand('vscode.openWith', uri, viewTypeFor(uri), { preview: false });
  else await vscode.commands.executeCommand('vscode.open', uri, { preview: false });
}

async function locateFile(view: ViewContext, path: readonly string[]): Promise<vscode.Uri | undefined> {
  if (path.length === 0 || path.some((component) => /[\\/:\0]/.test(component))) return undefined;
  const { uri } = view.document;
  if (uri.scheme === INNER_FILE_SCHEME)
    return path.length === 1 ? view.innerFiles.siblingOf(uri, path[0]!) : undefined;
  const target = vscode.Uri.joinPath(uri, '..', ...path);
  return (await view.files.sizeOf(target)) === undefined ? undefined : target;
}
