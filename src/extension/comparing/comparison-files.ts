import * as vscode from 'vscode';
import { memoize } from '../../formats/shared/memo';
import type { DocumentRegistry } from '../documents/registry';
import { type ComparedFiles, textAddressOf, textUri } from './address';
import { LiveComparison, type Snapshot } from './live-comparison';
import { type ShowComparison, showDrawings, showTexts } from './opening';
import { filesUnderReview, type FileUnderReview } from './reviewed-files';

const reviewedIn = memoize(filesUnderReview);

/** Serves the texts to the diff editor. They are files, since VS Code restores no other kind of text after a reload. */
export class ComparisonFiles implements vscode.Disposable {
  private readonly comparisons = new Map<string, LiveComparison>();
  private readonly followers = new Set<{ key: string; onChange: () => void }>();
  /** The comparison whose tab is about to open, perhaps in place of one that closes first. */
  private expected: string | undefined;
  private readonly subscription = vscode.window.tabGroups.onDidChangeTabs(this.dropUnused.bind(this));

  constructor(
    private readonly documents: DocumentRegistry,
    private readonly announce: (events: vscode.FileChangeEvent[]) => void,
  ) {}

  dispose(): void {
    vscode.Disposable.from(this.subscription, ...this.comparisons.values()).dispose();
  }

  async stat(uri: vscode.Uri): Promise<vscode.FileStat> {
    if (uri.query === '') return { type: vscode.FileType.Directory, ctime: 0, mtime: 0, size: 0 };
    const { text, time } = await this.find(uri);
    return { type: vscode.FileType.File, ctime: 0, mtime: time, size: text.length };
  }

  async read(uri: vscode.Uri): Promise<Uint8Array> {
    return (await this.find(uri)).text;
  }

  write(uri: vscode.Uri): Promise<void> {
    return Promise.reject(vscode.FileSystemError.NoPermissions(uri));
  }

  snapshotOf(sources: ComparedFiles): Promise<Snapshot> {
    let comparison = this.comparisons.get(keyOf(sources));
    if (!comparison) {
      const uris = [textUri(sources, 'before'), textUri(sources, 'after')];
      const events = uris.map((uri) => ({ uri, type: vscode.FileChangeType.Changed }));
      comparison = new LiveComparison(this.documents, sources, () => {
        this.announce(events);
        for (const { key, onChange } of this.followers) if (key === keyOf(sources)) onChange();
      });
      this.comparisons.set(keyOf(sources), comparison);
    }
    return comparison.snapshot;
  }

  async reviewOf(sources: ComparedFiles): Promise<{ generation: number; files: FileUnderReview[] }> {
    const snapshot = await this.snapshotOf(sources);
    return { generation: snapshot.time, files: reviewedIn(snapshot) };
  }

  /** Side by side if there is something to draw, and otherwise as text. */
  async wayToShow(sources: ComparedFiles): Promise<ShowComparison> {
    this.expected = keyOf(sources);
    return (await this.reviewOf(sources)).files.length > 0 ? showDrawings : showTexts;
  }

  follow(sources: ComparedFiles, onChange: () => void): vscode.Disposable {
    const follower = { key: keyOf(sources), onChange };
    this.followers.add(follower);
    return new vscode.Disposable(() => {
      this.followers.delete(follower);
      this.dropUnused();
    });
  }

  private async find(uri: vscode.Uri): Promise<{ text: Uint8Array; time: number }> {
    const address = textAddressOf(uri);
    if (!address) throw vscode.FileSystemError.FileNotFound(uri);
    const { texts, time } = await this.snapshotOf(address);
    return { text: texts[address.side], time };
  }

  private dropUnused(event?: vscode.TabChangeEvent): void {
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    const open = new Set(tabs.flatMap((tab) => sourcesOfTab(tab) ?? []).map(keyOf));
    if (this.expected !== undefined && open.has(this.expected)) this.expected = undefined;
    if (event?.closed.length === 0) return;
    for (const { key } of this.followers) open.add(key);
    for (const [key, comparison] of this.comparisons) {
      if (open.has(key) || key === this.expected) continue;
      comparison.dispose();
      this.comparisons.delete(key);
    }
  }
}

export function sourcesOfTab({ input }: vscode.Tab): ComparedFiles | undefined {
  if (input instanceof vscode.TabInputTextDiff) return textAddressOf(input.modified);
  const hasFile = input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom;
  return hasFile ? textAddressOf(input.uri) : undefined;
}

function keyOf({ before, after }: ComparedFiles): string {
  return JSON.stringify([before, after]);
}
