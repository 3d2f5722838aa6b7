import * as vscode from 'vscode';
import type { DecodeContext } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { exportFiles, type ExportSource, type NamedFile } from '../../model/exporting/export';
import { foldedFileName } from '../../model/exporting/export-names';
import { exportResourceFile } from '../../model/exporting/resource-file';
import { exportScript } from '../../model/exporting/script';
import { escapeControls } from '../../text/escaping';
import { counted, grouped } from '../../text/numbers';
import type { FileAccess } from '../files/file-access';
import { notify } from '../vscode/notifications';
import { extensionOf, fileNameOf, folderBeside } from '../vscode/uri-names';
import type { Command } from './selection';

const REPLACE = 'Replace All';

export interface ExportJob {
  readonly files: FileAccess;
  readonly container: vscode.Uri;
  readonly context: DecodeContext;
  readonly sources: readonly ExportSource[];
  readonly raw: boolean;
}

interface FolderJob extends Pick<ExportJob, 'files' | 'container'> {
  readonly namedFiles: Iterable<NamedFile>;
  readonly sourceCount: number;
  /** The label of a button that opens the first file afterwards. */
  readonly openLabel?: string;
}

/** One file goes through a save dialog, several into a folder. */
export async function exportResources(job: ExportJob): Promise<void> {
  const [first, second] = exportFiles(job.context, job.sources, job.raw);
  try {
    if (!first) notify('info', 'There is nothing to export.');
    else if (second)
      await exportToFolder({
        ...job,
        sourceCount: job.sources.length,
        namedFiles: exportFiles(job.context, job.sources, job.raw),
      });
    else await exportOne(job.files, first, folderBeside(job.container));
  } catch (error) {
    reportFailure(job.files, error);
  }
}

export const exportAllAsRes: Command = async ({ view: { files, document }, contents }) => {
  const bytes = exportResourceFile(contents);
  if (bytes instanceof Refusal) {
    notify('info', bytes.reason);
    return;
  }
  const stem = fileNameOf(document.uri).replace(/\.[^.]*$/, '');
  // An object file may itself be named .res.
  const name = extensionOf(document.uri) === 'res' ? `${stem}-resources.res` : `${stem}.res`;
  await exportOne(files, { name, bytes }, folderBeside(document.uri)).catch((error: unknown) =>
    reportFailure(files, error),
  );
};

export const exportAsScript: Command = async ({ view: { files, document }, contents }) => {
  const script = exportScript(contents, fileNameOf(document.uri));
  if (script instanceof Refusal) {
    notify('info', script.reason);
    return;
  }
  const job = {
    files,
    container: document.uri,
    namedFiles: script.files,
    sourceCount: contents.resources.length,
    openLabel: 'Open the Script',
  };
  const isExported = await exportToFolder(job).catch((error: unknown) => reportFailure(files, error));
  const [first, ...others] = script.warnings;
  if (!isExported || !first) return;
  const content = script.warnings.map(escapeControls).join('\n');
  const showAll = async (): Promise<unknown> =>
    vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content }));
  if (others.length === 0) notify('warning', content);
  else
    notify('warning', `${escapeControls(first)} (1 of ${grouped(script.warnings.length)} warnings)`, {
      'Show All': showAll,
    });
};

export async function exportOne(
  files: FileAccess,
  { name, bytes, warning }: Pick<NamedFile, 'name' | 'bytes' | 'warning'>,
  folder: vscode.Uri | undefined,
): Promise<void> {
  const defaultUri = folder && vscode.Uri.joinPath(folder, name);
  const target = await vscode.window.showSaveDialog({ title: 'Export', saveLabel: 'Export', defaultUri });
  if (!target) return;
  await files.write(target, bytes.slice());
  if (warning && fileNameOf(target) === name) warnOfNames([warning]);
  notify('info', `Exported “${fileNameOf(target)}”.`, {
    Open: () => vscode.commands.executeCommand('vscode.open', target),
  });
}

/** Whether it ran to its end. */
async function exportToFolder(job: FolderJob): Promise<boolean> {
  const [folder] =
    (await vscode.window.showOpenDialog({
      title: 'Export to Folder',
      openLabel: 'Export Here',
      canSelectFiles: false,
      canSelectFolders: true,
      defaultUri: folderBeside(job.container),
    })) ?? [];
  if (!folder) return false;
  const options = { location: vscode.ProgressLocation.Notification, title: 'Exporting', cancellable: true };
  const { written, isComplete, warnings, first } = await vscode.window.withProgress(
    options,
    (progress, token) => writeFiles(job, folder, progress, token),
  );
  warnOfNames(warnings);
  const outcome = isComplete ? 'Exported' : 'The export was cancelled after writing';
  const open = (): unknown => vscode.commands.executeCommand('vscode.open', first);
  const actions = job.openLabel !== undefined && isComplete ? { [job.openLabel]: open } : undefined;
  notify('info', `${outcome} ${counted(written, 'file')} to “${fileNameOf(folder)}”.`, actions);
  return isComplete;
}

async function writeFiles(
  { files, namedFiles, sourceCount }: FolderJob,
  folder: vscode.Uri,
  progress: vscode.Progress<{ message: string; increment: number }>,
  token: vscode.CancellationToken,
): Promise<{ written: number; isComplete: boolean; warnings: string[]; first?: vscode.Uri }> {
  const existing = new Map(
    (await vscode.workspace.fs.readDirectory(folder)).map(([name]) => [foldedFileName(name), name]),
  );
  let onClash: string | undefined;
  const warnings: string[] = [];
  let first: vscode.Uri | undefined;
  let written = 0;
  let percent = 0;
  for (const { name, bytes, sourceIndex, warning } of namedFiles) {
    const clash = existing.get(foldedFileName(name));
    if (clash) onClash ??= await askAboutClashes(clash);
    if (token.isCancellationRequested || (clash && !onClash)) return { written, isComplete: false, warnings };
    const target = vscode.Uri.joinPath(folder, clash ?? name);
    first ??= target;
    if (clash && onClash !== REPLACE) continue;
    await files.writeExport(target, bytes, clash !== undefined);
    written++;
    if (warning) warnings.push(warning);

    const increment = Math.floor((100 * sourceIndex) / sourceCount) - percent;
    percent += increment;
    if (increment > 0)
      progress.report({ increment, message: `${grouped(sourceIndex)} of ${grouped(sourceCount)}` });
  }
  return { written, isComplete: true, warnings, first };
}

function reportFailure(files: FileAccess, error: unknown): void {
  notify('error', `The export failed: ${files.describeError(error)}.`);
}

function warnOfNames([first, ...others]: readonly string[]): void {
  const more = others.length > 0 ? ` ${counted(others.length, 'other member')} got a new name too.` : '';
  if (first) notify('warning', escapeControls(first) + more);
}

async function askAboutClashes(firstName: string): Promise<string | undefined> {
  const detail = 'Your answer holds for every file of this export that is there already.';
  return vscode.window.showWarningMessage(
    `“${firstName}” is already in the folder.`,
    { modal: true, detail },
    'Skip All',
    REPLACE,
  );
}
