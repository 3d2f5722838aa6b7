import * as vscode from 'vscode';
import { withOwnBuffers } from '../../protocol/own-buffers';
import { both, type DrawingAddress, type ReviewHostMessage, VERSIONS } from '../../protocol/review-messages';
import { validateReviewMessage } from '../../protocol/validation';
import { messageOf } from '../../text/error-message';
import type { FileAccess } from '../files/file-access';
import { finderAt } from '../view/drawings';
import { fileNameOf } from '../vscode/uri-names';
import { type ComparedFiles, textAddressOf } from './address';
import type { ComparisonFiles } from './comparison-files';
import { workingFileOf } from './live-comparison';
import { showTexts } from './opening';
import { type FileUnderReview, sceneOrAbsence } from './reviewed-files';
import { versionLabels } from './version-labels';

/** The host's side of one side-by-side review. It keeps the page in step with both versions. */
export class ReviewPanel {
  private shown: { generation: number; files: readonly FileUnderReview[] } | undefined;
  private isOpen = true;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    private readonly uri: vscode.Uri,
    private readonly comparisons: ComparisonFiles,
    private readonly files: FileAccess,
  ) {}

  start(): void {
    const sources = textAddressOf(this.uri);
    const run = (task: (sources: ComparedFiles) => Promise<void>): void =>
      void (sources ? task(sources) : Promise.reject(new Error('this file is no comparison'))).catch(
        (error: unknown) =>
          this.post({ kind: 'failure', message: `The comparison failed: ${messageOf(error)}` }),
      );
    const update = this.update.bind(this);
    const following = sources && this.comparisons.follow(sources, () => run(update));
    this.panel.webview.onDidReceiveMessage((untrusted: unknown) => {
      const message = validateReviewMessage(untrusted);
      if (message?.kind === 'ready') run(update);
      else if (message?.kind === 'draw') run((compared) => this.draw(compared, message));
      else if (message) run((compared) => showTexts(compared, fileNameOf(this.uri), { preview: false }));
    });
    this.panel.onDidDispose(() => {
      this.isOpen = false;
      following?.dispose();
    });
  }

  private async update(sources: ComparedFiles): Promise<void> {
    const { generation, files } = (this.shown = await this.comparisons.reviewOf(sources));
    this.post({
      kind: 'review',
      generation,
      labels: versionLabels(sources),
      files: files.map(({ list }) => list()),
    });
  }

  private async draw(sources: ComparedFiles, address: DrawingAddress): Promise<void> {
    const file = this.shown?.generation === address.generation && this.shown.files[address.file];
    if (!file) return;
    const scenes = both((version) => sceneOrAbsence(file.versions[version], address.drawing));
    this.post({ kind: 'scenes', address, scenes });
    for (const version of VERSIONS) {
      const [scene, contents] = [scenes[version], file.versions[version]];
      if (typeof scene === 'string' || typeof contents === 'string') continue;
      const caller = { contents, library: file.library?.[version], place: workingFileOf(sources[version]) };
      const icons = await finderAt(this.files, caller).icons(scene.files);
      if (icons.size > 0) this.post({ kind: 'icons', address, version, icons: [...icons] });
    }
  }

  private post(message: ReviewHostMessage): void {
    if (this.isOpen) void this.panel.webview.postMessage(withOwnBuffers(message));
  }
}
