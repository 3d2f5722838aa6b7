import * as vscode from 'vscode';
import { isContainer } from '../../model/history/revision';
import type { Callers } from '../../protocol/messages';
import { messageOf } from '../../text/error-message';
import { counted } from '../../text/numbers';
import { type Callee, linkTo } from '../../workspace/callers';
import { summaryOf } from '../../workspace/quick-open';
import type { ResourceDocument } from '../documents/document';
import type { DocumentRegistry } from '../documents/registry';
import { fileNameOf } from '../vscode/uri-names';
import { finderInWorkspace, locateDependencies, type LocatedDependency, siteOf } from './dependencies';
import type { Navigator } from './navigator';
import { shareDone, shownFolder, shownPath } from './progress-text';
import { type Scanner, Tally } from './scanner';
import { workspaceRoots } from './walk';
import type { Member } from './worker/jobs';

const REPORT_MILLISECONDS = 200;

interface Caller {
  readonly file: vscode.Uri;
  readonly members: readonly Member[];
  /** What it calls our file, with the libraries that own it. */
  readonly calledName: string;
}

interface Run {
  readonly cancellation: vscode.CancellationTokenSource;
  readonly watcher: vscode.Disposable;
  readonly tally: Tally;
  readonly found: Caller[];
  /** Set once the scan is done. */
  dependencies?: readonly LocatedDependency[];
  state: 'looking' | 'stopped' | 'done';
  isStale: boolean;
}

export interface ProjectServices {
  readonly documents: DocumentRegistry;
  readonly scanner: Scanner;
  readonly navigator: Navigator;
}

/** Finds the files of the workspace that use one document, and those that it uses, for all its views. */
export class CallerSearch {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  private run: Run | undefined;

  constructor(
    private readonly document: ResourceDocument,
    private readonly services: ProjectServices,
  ) {
    document.onDidDispose(() => this.drop());
  }

  get isControl(): boolean {
    return /\.ct[lt]$/i.test(this.document.uri.path);
  }

  /** Where the last scan found the document's own dependencies, if it came to its end. */
  get dependencies(): readonly LocatedDependency[] | undefined {
    return this.run?.dependencies;
  }

  get state(): Callers {
    if (!this.run) return { state: 'unasked' };
    const { state, found, tally, isStale } = this.run;
    return {
      state,
      callers: found.map(({ file, members }) => {
        const names = members.map(({ fileName }) => fileName);
        const name = names.pop();
        return name === undefined
          ? { name: fileNameOf(file), folder: shownFolder(file) }
          : { name, folder: [shownPath(file), ...names].join('/') };
      }),
      progress: progressOf(this.run),
      unreadable: tally.problems.map(({ uri, text }) => `${shownPath(uri)}: ${text}`),
      isStale,
    };
  }

  /** Errors are sentences for the user. */
  async find(): Promise<void> {
    const { scanner, documents } = this.services;
    const callee = this.callee();
    const roots = workspaceRoots();
    if (!callee) return;
    if (roots.length === 0) throw new Error('No folder is open. Open the folder of your project first.');
    const run = this.begin(roots);
    const { token } = run.cancellation;
    const finder = finderInWorkspace(callee, documents, token);
    const reporting = setInterval(() => this.changes.fire(), REPORT_MILLISECONDS);
    try {
      await scanner.scan({
        roots,
        job: 'links',
        question: { fileName: callee.fileName },
        token,
        tally: run.tally,
        async onFile(file, findings) {
          for (const { members, dependencies } of findings) {
            const summary = { dependencies: () => ({ list: dependencies }) };
            const link = await linkTo(callee, { place: file, member: members[0]?.fileName, summary }, finder);
            if (link) run.found.push({ file, members, calledName: link.name });
          }
        },
      });
      const { contents } = this.document;
      if (token.isCancellationRequested) return;
      const dependencies = isContainer(contents) ? await locateDependencies(contents, callee, finder) : [];
      if (run.state !== 'looking') return;
      run.dependencies = dependencies;
      run.state = 'done';
    } catch (error) {
      run.state = 'stopped';
      throw new Error(`The workspace could not be scanned: ${messageOf(error)}.`, { cause: error });
    } finally {
      clearInterval(reporting);
      this.changes.fire();
    }
  }

  stop(): void {
    if (this.run?.state !== 'looking') return;
    this.run.state = 'stopped';
    this.run.cancellation.cancel();
    this.changes.fire();
  }

  async open(index: number): Promise<void> {
    const caller = this.run?.found[index];
    if (!caller) return;
    const sought = this.isControl ? undefined : { call: caller.calledName };
    await this.services.navigator.open(caller.file, caller.members, sought, { preview: false });
  }

  private callee(): Callee<vscode.Uri> | undefined {
    const { uri, contents } = this.document;
    const site = siteOf(uri);
    const summary = isContainer(contents) ? summaryOf(contents) : undefined;
    return site && summary && { ...site, fileName: fileNameOf(uri), owner: summary.owner() };
  }

  private begin(roots: readonly vscode.Uri[]): Run {
    this.drop();
    const run: Run = {
      cancellation: new vscode.CancellationTokenSource(),
      watcher: this.services.scanner.watch(roots, () => {
        run.isStale = true;
        run.watcher.dispose();
        this.changes.fire();
      }),
      tally: new Tally(),
      found: [],
      state: 'looking',
      isStale: false,
    };
    this.run = run;
    this.changes.fire();
    return run;
  }

  private drop(): void {
    this.run?.cancellation.cancel();
    this.run?.watcher.dispose();
    this.run = undefined;
  }
}

function progressOf({ state, found, tally }: Run): string {
  if (state === 'looking')
    return tally.total === undefined ? 'Listing the files…' : `Looking: ${shareDone(tally)}…`;
  if (state === 'stopped') return `Stopped after ${shareDone(tally)}, so there may be more.`;
  return `${found.length === 0 ? 'None' : found.length} found in the workspace’s ${counted(tally.ours, 'resource file')}.`;
}
