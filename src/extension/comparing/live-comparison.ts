import * as vscode from 'vscode';
import { equalBytes, NO_BYTES } from '../../binary/bytes';
import type { Comparison } from '../../model/comparison/compare';
import { comparedTexts, type Side } from '../../model/comparison/texts';
import { bytesOf } from '../../model/history/revision';
import type { CodePage } from '../../text/code-pages';
import type { DocumentRegistry } from '../documents/registry';
import { isSameFile } from '../files/file-identity';
import { readDisk } from '../files/file-snapshot';
import { watchFile } from '../files/file-watcher';
import { gitVersionOf } from '../git/git-api';
import type { ComparedFile, ComparedFiles } from './address';

export interface Snapshot {
  readonly texts: Readonly<Record<keyof ComparedFiles, Uint8Array>>;
  readonly comparison: Comparison | undefined;
  readonly time: number;
  readonly inputs: { sides: readonly [Side, Side]; codePage: CodePage | undefined };
}

/** Edits come in bursts, and a large file takes a while to compare. */
const QUIET_MILLISECONDS = 200;
/** It overrules the "files.encoding" setting. */
const BYTE_ORDER_MARK = '\uFEFF';

/** The texts of two sources, kept up to date. */
export class LiveComparison implements vscode.Disposable {
  snapshot: Promise<Snapshot>;
  private readonly subscription: vscode.Disposable;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly documents: DocumentRegistry,
    private readonly sources: ComparedFiles,
    private readonly onChange: () => void,
  ) {
    const uris = [sources.before, sources.after].map(({ uri }) => vscode.Uri.parse(uri));
    const schedule = this.schedule.bind(this);
    this.subscription = vscode.Disposable.from(
      ...uris.map((uri) => watchFile(uri, schedule)),
      documents.onDidChangeDocument((changed) => uris.some((uri) => isSameFile(uri, changed)) && schedule()),
    );
    this.snapshot = this.take(undefined);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscription.dispose();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.snapshot = this.snapshot.catch(() => undefined).then((last) => this.takeAgain(last));
    }, QUIET_MILLISECONDS);
  }

  /** `last` is nothing if it failed, and then any result is news. */
  private async takeAgain(last: Snapshot | undefined): Promise<Snapshot> {
    const snapshot = await this.take(last);
    if (snapshot !== last) this.onChange();
    return snapshot;
  }

  private async take(last: Snapshot | undefined): Promise<Snapshot> {
    const { before, after } = this.sources;
    const sides = await Promise.all([this.read(before, 'before'), this.read(after, 'after')]);
    const codePage = this.documents.codePages.get(workingFileOf(after));
    const isAsBefore = last?.inputs.sides.every((side, index) => sameSide(side, sides[index]!));
    if (last && isAsBefore && last.inputs.codePage === codePage) return last;

    const { comparison, ...texts } = comparedTexts(...sides, codePage);
    const encode = (text: string): Uint8Array => new TextEncoder().encode(BYTE_ORDER_MARK + text);
    return {
      texts: { before: encode(texts.before), after: encode(texts.after) },
      comparison,
      time: Math.max(Date.now(), (last?.time ?? 0) + 1),
      inputs: { sides, codePage },
    };
  }

  private async read({ uri, saved }: ComparedFile, side: keyof ComparedFiles): Promise<Side> {
    const document = saved ? undefined : this.documents.documentAt(uri);
    if (document?.isModified) return { bytes: bytesOf(document.revision) };
    const file = vscode.Uri.parse(uri);
    const disk = await readDisk(this.documents.files, file);
    if (!disk.isMissing) return disk;
    const headline = side === 'before' && !saved ? 'New file' : 'Deleted file';
    return { bytes: NO_BYTES, failure: { code: 'io', headline, explanation: `It is not ${placeOf(file)}.` } };
  }
}

export function workingFileOf(source: ComparedFile): vscode.Uri {
  const uri = vscode.Uri.parse(source.uri);
  return gitVersionOf(uri)?.file ?? uri;
}

function placeOf(uri: vscode.Uri): string {
  const ref = gitVersionOf(uri)?.ref;
  if (ref === undefined) return 'on disk';
  return /^(~\d?)?$/.test(ref) ? 'in Git’s index' : `in ${ref}`;
}

function sameSide(left: Side, right: Side): boolean {
  return left.failure?.explanation === right.failure?.explanation && equalBytes(left.bytes, right.bytes);
}
