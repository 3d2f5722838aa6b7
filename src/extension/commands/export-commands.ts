import * as vscode from 'vscode';
import type { DecodeContext } from '../../formats/contract/format';
import { exportFiles, type ExportSource, type NamedFile } from '../../model/exporting/export';
import { messageOf } from '../../text/error-message';
import { counted, grouped } from '../../text/numbers';
import { notify } from '../vscode/notifications';
import { fileNameOf, folderBeside } from '../vscode/uri-names';

export interface ExportJob {
  readonly container: vscode.Uri;
  readonly context: DecodeContext;
  readonly sources: readonly ExportSource[];
  readonly raw: boolean;
}

/** One file goes through a save dialog, several into a folder. */
export async function exportResources(job: ExportJob): Promise<void> {
  const [first, second] = exportFiles(job.context, job.sources, job.raw);
  try {
    if (!first) notify('info', 'There is nothing to export.');
    else if (second) await exportToFolder(job);
    else await exportOne(first, folderBeside(job.container));
  } catch (error) {
    notify('error', `The export failed: ${messageOf(error)}`);
  }
}

async function exportOne({ name, bytes }: NamedFile, folder: vscode.Uri | undefined): Promise<void> {
  const defaultUri = folder && vscode.Uri.joinPath(folder, name);
  const target = await vscode.window.showSaveDialog({ title: 'Export', saveLabel: 'Export', defaultUri });
  if (!target) return;
  await vscode.workspace.fs.writeFile(target, bytes.slice());
  notify('info', `Exported “${fileNameOf(target)}”.`, {
    Open: () => vscode.commands.executeCommand('vscode.open', target),
  });
}

async function exportToFolder(job: ExportJob): Promise<void> {
  const [folder] =
    (await vscode.window.showOpenDialog({
      title: 'Export to Folder',
      openLabel: 'Export Here',
      canSelectFiles: false,
      canSelectFolders: true,
      defaultUri: folderBeside(job.container),
    })) ?? [];
  if (!folder) return;
  const options = { location: vscode.ProgressLocation.Notification, title: 'Exporting', cancellable: true };
  const { written, isComplete } = await vscode.window.withProgress(options, (progress, token) =>
    writeFiles(job, folder, progress, token),
  );
  const outcome = isComplete ? 'Exported' : 'The export was cancelled after writing';
  notify('info', `${outcome} ${counted(written, 'file')} to “${fileNameOf(folder)}”.`);
}

async function writeFiles(
  { context, sources, raw }: ExportJob,
  folder: vscode.Uri,
  progress: vscode.Progress<{ message: string; increment: number }>,
  token: vscode.CancellationToken,
): Promise<{ written: number; isComplete: boolean }> {
  const existing = new Map(
    (await vscode.workspace.fs.readDirectory(folder)).map(([name]) => [name.toLowerCase(), name]),
  );
  let onClash: string | undefined;
  let written = 0;
  let percent = 0;
  for (const { name, bytes, sourceIndex } of exportFiles(context, sources, raw)) {
    const clash = existing.get(name.toLowerCase());
    if (clash) onClash ??= await askAboutClashes(clash);
    if (token.isCancellationRequested || (clash && !onClash)) return { written, isComplete: false };
    if (clash && onClash !== REPLACE) continue;
    // Removed first, so that a link in the folder cannot lead the bytes out of it.
    if (clash) await vscode.workspace.fs.delete(vscode.Uri.joinPath(folder, clash));
    await vscode.workspace.fs.writeFile(vscode.Uri.joinPath(folder, name), bytes.slice());
    written++;

    const increment = Math.floor((100 * sourceIndex) / sources.length) - percent;
    percent += increment;
    if (increment > 0)
      progress.report({ increment, message: `${grouped(sourceIndex)} of ${grouped(sources.length)}` });
  }
  return { written, isComplete: true };
}

const REPLACE = 'Replace All';

async function askAboutClashes(firstName: string): Promise<string | undefined> {
  const detail = 'Your answer holds for every file of this export that is there already.';
  return vscode.window.showWarningMessage(
    `“${firstName}” is already in the folder.`,
    { modal: true, detail },
    'Skip All',
    REPLACE,
  );
}
