/** Finds what previews borrow from other files, such as a palette. */
import * as vscode from 'vscode';
import { LIMITS } from '../binary/limits';
import type { Format, Loan } from '../formats/format';
import { loansFrom } from '../model/loans';
import { inert, notify } from './notifications';
import { fileNameOf } from './view-types';

export async function pickLoan(format: Format, near: vscode.Uri): Promise<Loan | undefined> {
  const noun = format.companion?.noun ?? '';
  const [uri] =
    (await vscode.window.showOpenDialog({ title: `Choose a file with a ${noun}`, defaultUri: near })) ?? [];
  if (!uri) return undefined;
  const loans = await loansIn(format, uri);
  if (loans.length === 0) notify('warning', `“${fileNameOf(uri)}” holds no ${noun}.`);
  const items = loans.map((loan) => ({ label: inert(loan.source), loan }));
  const picked =
    items.length > 1 ? await vscode.window.showQuickPick(items, { title: `Choose a ${noun}` }) : items[0];
  return picked?.loan;
}

export async function findNearbyLoan(format: Format, uri: vscode.Uri): Promise<Loan | undefined> {
  try {
    const folder = vscode.Uri.joinPath(uri, '..');
    const entries = await vscode.workspace.fs.readDirectory(folder);
    const [name] =
      entries.find(([candidate]) => candidate.toLowerCase() === format.companion?.fileName) ?? [];
    return name === undefined ? undefined : (await loansIn(format, vscode.Uri.joinPath(folder, name)))[0];
  } catch {
    // Not every file system can list a folder, and previews do without.
    return undefined;
  }
}

async function loansIn(format: Format, uri: vscode.Uri): Promise<Loan[]> {
  if ((await vscode.workspace.fs.stat(uri)).size > LIMITS.fileSize.maximum) return [];
  return loansFrom(format, fileNameOf(uri), await vscode.workspace.fs.readFile(uri));
}
