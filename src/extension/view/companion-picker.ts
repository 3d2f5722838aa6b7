/** Finds what previews borrow from other files, such as a palette. */
import * as vscode from 'vscode';
import { LIMITS } from '../../binary/limits';
import type { CompanionPayload, Format } from '../../formats/contract/format';
import { companionsIn } from '../../model/resources/companions';
import { escapeLinks, notify } from '../vscode/notifications';
import { fileNameOf } from '../vscode/uri-names';

export async function pickCompanion(format: Format, near: vscode.Uri): Promise<CompanionPayload | undefined> {
  const noun = format.companion?.noun ?? '';
  const [uri] =
    (await vscode.window.showOpenDialog({ title: `Choose a file with a ${noun}`, defaultUri: near })) ?? [];
  if (!uri) return undefined;
  const companions = await companionsInFile(format, uri);
  if (companions.length === 0) notify('warning', `“${fileNameOf(uri)}” holds no ${noun}.`);
  const items = companions.map((companion) => ({ label: escapeLinks(companion.source), companion }));
  const picked =
    items.length > 1 ? await vscode.window.showQuickPick(items, { title: `Choose a ${noun}` }) : items[0];
  return picked?.companion;
}

export async function findNearbyCompanion(
  format: Format,
  uri: vscode.Uri,
): Promise<CompanionPayload | undefined> {
  try {
    const folder = vscode.Uri.joinPath(uri, '..');
    const entries = await vscode.workspace.fs.readDirectory(folder);
    const [name] =
      entries.find(([candidate]) => candidate.toLowerCase() === format.companion?.fileName) ?? [];
    return name === undefined
      ? undefined
      : (await companionsInFile(format, vscode.Uri.joinPath(folder, name)))[0];
  } catch {
    // Not every file system can list a folder, and previews do without.
    return undefined;
  }
}

async function companionsInFile(format: Format, uri: vscode.Uri): Promise<CompanionPayload[]> {
  if ((await vscode.workspace.fs.stat(uri)).size > LIMITS.fileSize.maximum) return [];
  return companionsIn(format, fileNameOf(uri), await vscode.workspace.fs.readFile(uri));
}
