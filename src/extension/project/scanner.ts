/** Puts one question to every file below some folders. The host only reads; a worker parses. */
import * as vscode from 'vscode';
import { HEAD_SIZE } from '../../formats/contract/format';
import { unverifiedCopyOf } from '../../model/history/revision';
import { LARGEST_READ_UNSEEN, mayBeOurs } from '../../workspace/project-files';
import type { ResourceDocument } from '../documents/document';
import type { DocumentRegistry } from '../documents/registry';
import { isSameFile } from '../files/file-identity';
import { addressOf, holderOf } from '../inner-files/address';
import { fileNameOf } from '../vscode/uri-names';
import { hasSameIdentity } from './resource-ref';
import { listFiles, mayMatter } from './walk';
import type { Answer, Finding, JobName, Jobs, Member } from './worker/jobs';
import { ScanWorker } from './worker/scan-worker';
import type { ThreadStarter } from './worker/thread';

/** So many files are under way at once, so that the worker does not wait for the disk. */
const READ_AHEAD = 4;
const FOREIGN: Answer<never> = { findings: [], problems: [], isForeign: true };

export interface Problem {
  readonly uri: vscode.Uri;
  /** A sentence. */
  readonly text: string;
}

/** How far a scan has come. */
export class Tally {
  /** Unknown while the folders are being listed. */
  total: number | undefined;
  done = 0;
  /** Those of `done` that were resource files. */
  ours = 0;
  readonly problems: Problem[] = [];
}

export interface Scan<Name extends JobName> {
  readonly roots: readonly vscode.Uri[];
  readonly job: Name;
  readonly question: Jobs[Name]['question'];
  readonly token: vscode.CancellationToken;
  readonly tally: Tally;
  /** For every file, in the order of the listing. */
  readonly onFile: (uri: vscode.Uri, findings: readonly Jobs[Name]['finding'][]) => void | Promise<void>;
}

export class Scanner {
  constructor(
    private readonly documents: DocumentRegistry,
    private readonly extensionUri: vscode.Uri,
    private readonly startThread: ThreadStarter,
  ) {}

  /** Goes on after a bad file. It fails only if the worker does. */
  async scan<Name extends JobName>(scan: Scan<Name>): Promise<void> {
    const { roots, token, tally, onFile } = scan;
    const worker = new ScanWorker(this.extensionUri, this.startThread);
    const cancellation = token.onCancellationRequested(() => worker.stop());
    try {
      const { files, unlisted } = await listFiles(roots, token);
      for (const { uri, error } of unlisted)
        tally.problems.push({ uri, text: `Cannot be listed: ${this.documents.files.describeError(error)}.` });
      if (!token.isCancellationRequested) tally.total = files.length;
      const underWay: Promise<Answer<Jobs[Name]['finding']>>[] = [];
      for (const [index, uri] of files.entries()) {
        if (token.isCancellationRequested) return;
        for (const next of files.slice(index + underWay.length, index + READ_AHEAD)) {
          const answer = this.ask(worker, scan, next);
          // It is awaited in its turn, unless the scan ends before.
          answer.catch(() => undefined);
          underWay.push(answer);
        }
        const { findings, problems, isForeign } = await underWay.shift()!;
        if (token.isCancellationRequested) return;
        tally.done++;
        if (!isForeign) tally.ours++;
        for (const text of problems) tally.problems.push({ uri, text });
        await onFile(uri, findings);
      }
    } catch (error) {
      if (!token.isCancellationRequested) throw error;
    } finally {
      cancellation.dispose();
      worker.stop();
    }
  }

  /** Tells of each change that may outdate a scan: on the disk, in an open document, or in what the workspace is. */
  watch(roots: readonly vscode.Uri[], onChange: () => void): vscode.Disposable {
    const watcher = vscode.workspace.createFileSystemWatcher('**/*');
    const noting = (mayBeFolder: boolean) => (uri: vscode.Uri) => {
      if (mayMatter(roots, uri, mayBeFolder)) onChange();
    };
    let edits = this.editsBelow(roots);
    return vscode.Disposable.from(
      watcher,
      watcher.onDidChange(noting(false)),
      watcher.onDidCreate(noting(true)),
      watcher.onDidDelete(noting(true)),
      vscode.workspace.onDidChangeWorkspaceFolders(onChange),
      this.documents.onDidChangeDocument(() => {
        const before = edits;
        edits = this.editsBelow(roots);
        if (edits.length !== before.length || edits.some((each) => !before.includes(each))) onChange();
      }),
    );
  }

  private editsBelow(roots: readonly vscode.Uri[]): unknown[] {
    const below = this.documents.modified.filter(({ uri }) => mayMatter(roots, routeTo(uri).file, false));
    return below.map(({ revision }) => revision);
  }

  /** A member whose own tab has unsaved edits counts in place of the library's version of it. */
  private async ask<Name extends JobName>(
    worker: ScanWorker,
    { job, question }: Scan<Name>,
    uri: vscode.Uri,
  ): Promise<Answer<Jobs[Name]['finding']>> {
    type Found = Answer<Jobs[Name]['finding']>;
    const { files, codePages, modified } = this.documents;
    const askOf = async (source: vscode.Uri, document?: ResourceDocument): Promise<Found> => {
      let bytes: Uint8Array | undefined;
      try {
        bytes = document ? unverifiedCopyOf(document.revision) : await this.read(source);
      } catch (error) {
        const problems = [`Cannot be read: ${files.describeError(error)}.`];
        return files.isMissingFile(error) ? FOREIGN : { findings: [], problems };
      }
      if (!bytes) return FOREIGN;
      const file = { name: fileNameOf(source), bytes, codePage: codePages.get(source) };
      return worker.run({ job, question, file });
    };
    const edited = modified
      .map((document) => ({ document, ...routeTo(document.uri) }))
      .filter(({ file }) => isSameFile(file, uri))
      .sort((one, other) => one.members.length - other.members.length);
    let answer = await askOf(uri, edited.find(({ members }) => members.length === 0)?.document);
    for (const { document, members } of edited.filter(({ members }) => members.length > 0)) {
      const { findings } = await askOf(document.uri, document);
      const others = answer.findings.filter((finding) => !liesIn(finding, members));
      const own = findings.map((finding) => ({ ...finding, members: [...members, ...finding.members] }));
      answer = { ...answer, findings: [...others, ...own] };
    }
    return answer;
  }

  /** Bytes that nothing else holds, or nothing for a large file that is plainly not ours. */
  private async read(uri: vscode.Uri): Promise<Uint8Array | undefined> {
    const { files } = this.documents;
    if (!files.isLocal(uri)) return (await files.read(uri)).slice();
    const { bytes, size } = await files.readStart(uri, LARGEST_READ_UNSEEN);
    if (bytes.length === size) return bytes;
    return mayBeOurs(uri.path, bytes.subarray(0, HEAD_SIZE), size) ? files.read(uri) : undefined;
  }
}

/** The file on the disk that an address lies in, and the members that lead from there to it. */
function routeTo(uri: vscode.Uri): { file: vscode.Uri; members: Member[] } {
  const holder = holderOf(uri);
  const address = holder && addressOf(uri);
  if (!holder || !address) return { file: uri, members: [] };
  const { file, members } = routeTo(holder);
  const { type, id, name, language } = address;
  return {
    file,
    members: [...members, { type, id, name, language, position: 0, fileName: fileNameOf(uri) }],
  };
}

function liesIn({ members }: Finding, route: readonly Member[]): boolean {
  return route.every((member, depth) => members[depth] && hasSameIdentity(members[depth], member));
}
