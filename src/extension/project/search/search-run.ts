import * as vscode from 'vscode';
import { messageOf } from '../../../text/error-message';
import { counted, grouped } from '../../../text/numbers';
import { shareDone, shownPath } from '../progress-text';
import { type Scanner, Tally } from '../scanner';
import { workspaceRoots } from '../walk';
import { fileNode, problemsNode, problemsTitle, type ResultNode } from './result-tree';

/** VS Code fetches the whole tree anew whenever it grows. */
const MOST_RESULTS = 2000;

export interface Query {
  readonly text: string;
  /** Without any, the whole workspace as it is then. */
  readonly folders: readonly vscode.Uri[];
}

let lastRunId = 0;

/** One search, and what it has found so far. */
export class SearchRun implements vscode.Disposable {
  state: 'running' | 'done' | 'stopped' | 'capped' = 'running';
  resultCount = 0;
  private readonly id = ++lastRunId;
  private readonly files: ResultNode[] = [];
  private readonly tally = new Tally();
  private readonly cancellation = new vscode.CancellationTokenSource();
  private watcher: vscode.Disposable | undefined;
  private failure: string | undefined;
  private isStale = false;

  constructor(readonly query: Query) {}

  /** What could not be read comes last, so that no row moves under the mouse. */
  get nodes(): ResultNode[] {
    const { problems } = this.tally;
    return problems.length > 0 ? [...this.files, problemsNode(`${this.id} problems`, problems)] : this.files;
  }

  get message(): string {
    const { problems } = this.tally;
    if (this.state === 'running') return this.outcome;
    const remarks = [
      problems.length > 0 && `${problemsTitle(problems)}.`,
      this.isStale && 'Files have changed since.',
    ];
    return [this.outcome, ...remarks].filter(Boolean).join(' ');
  }

  /** Never fails. */
  async run(scanner: Scanner, onStale: () => void): Promise<void> {
    const { text, folders } = this.query;
    const roots = folders.length > 0 ? folders : workspaceRoots();
    this.watcher = scanner.watch(roots, () => {
      this.isStale = true;
      this.watcher?.dispose();
      onStale();
    });
    try {
      await scanner.scan({
        roots,
        job: 'search',
        // One more shows that the cap has cut something off.
        question: { text, most: MOST_RESULTS + 1 },
        token: this.cancellation.token,
        tally: this.tally,
        onFile: (file, matches) => {
          const kept = matches.slice(0, MOST_RESULTS - this.resultCount);
          if (kept.length > 0) this.files.push(fileNode(`${this.id} ${this.files.length}`, file, kept));
          this.resultCount += kept.length;
          if (kept.length < matches.length) this.end('capped');
        },
      });
    } catch (error) {
      this.failure = messageOf(error);
      this.end('stopped');
    }
    this.end('done');
  }

  end(state: 'done' | 'stopped' | 'capped'): void {
    if (this.state === 'running') this.state = state;
    this.cancellation.cancel();
  }

  dispose(): void {
    this.end('stopped');
    this.watcher?.dispose();
  }

  private get outcome(): string {
    const { query, tally, resultCount, files, failure } = this;
    const scope = query.folders.length > 0 ? ` under ${query.folders.map(shownPath).join(', ')}` : '';
    const sought = `for “${query.text}”`;
    const found =
      resultCount === 0
        ? `No results ${sought}${scope}`
        : `${counted(resultCount, 'result')} ${sought} in ${counted(files.length, 'file')}${scope}`;
    switch (this.state) {
      case 'running':
        return `Searching ${sought}${tally.total === undefined ? '' : `: ${shareDone(tally)}`}…`;
      case 'capped':
        return `The first ${grouped(MOST_RESULTS)} results ${sought}${scope}. There are more: search for a longer text, or in one folder.`;
      case 'stopped':
        return `Stopped after ${shareDone(tally)}${failure ? `, because ${failure}` : ''}. ${found} so far.`;
      case 'done':
        if (resultCount > 0) return `${found}.`;
        return tally.ours === 0
          ? `There are no resource files${scope || ' in the workspace'}, apart from any that your settings exclude.`
          : `No results ${sought} in ${counted(tally.ours, 'resource file')}${scope}.`;
    }
  }
}
