import * as vscode from 'vscode';
import type { CodePage } from '../binary/code-pages';
import { messageOf } from '../binary/format-error';
import { listDelta } from '../model/shared-list';
import type { HostMessage, RequestMessage } from '../protocol';
import type { ResourceDocument } from './document';
import { fileStateOf, unreadableMessageOf } from './file-state';
import { validateMessage } from './message-validation';
import { withOwnBuffers } from './own-buffers';
import type { Previews } from './previews';
import { answer } from './requests';
import { columnsOf } from './row-columns';
import { labelsOf, rowOf } from './rows';
import type { Version } from './version';
import type { Workbench } from './workbench';

/** One panel of a document. It keeps the page in step, and passes its requests on. */
export class ResourceView {
  /** What the page holds. A hidden page is destroyed, and holds nothing until it says `ready` again. */
  private shown: { version: Version; codePage: CodePage | undefined } | undefined;

  constructor(
    readonly workbench: Workbench,
    readonly document: ResourceDocument,
    readonly panel: vscode.WebviewPanel,
    readonly previews: Previews,
  ) {}

  start(pageIsReady: boolean): void {
    const { document, panel } = this;
    const refresh = (): void => {
      if (this.shown) this.update();
    };
    const subscriptions = vscode.Disposable.from(
      document.onDidChange(refresh),
      this.previews.onDidChangeLoan(refresh),
      panel.webview.onDidReceiveMessage((message: unknown) => {
        this.receive(message);
      }),
    );
    panel.onDidDispose(() => {
      this.shown = undefined;
      subscriptions.dispose();
    });
    if (pageIsReady) this.update();
  }

  private receive(untrusted: unknown): void {
    const message = validateMessage(untrusted);
    if (message?.kind === 'ready') {
      this.shown = undefined;
      this.update();
    } else if (message?.kind === 'request') {
      void this.reply(message);
    } else if (message) {
      this.post(message);
    }
  }

  private async reply(request: RequestMessage): Promise<void> {
    const { requestId } = request;
    try {
      this.post({ kind: 'reply', requestId, result: withOwnBuffers(await answer(request, this)) });
    } catch (error) {
      this.post({ kind: 'failure', requestId, message: messageOf(error) });
    }
  }

  private update(): void {
    const { document, shown } = this;
    const { version, contents } = document;
    this.shown = { version, codePage: contents?.codePage };
    if (!contents) {
      this.post(unreadableMessageOf(document));
      return;
    }
    const file = fileStateOf(document, contents);
    if (shown?.version.reading === version.reading && shown.codePage === contents.codePage) {
      const { removed, inserted } = listDelta(shown.version.list, version.list);
      this.post({
        kind: 'update',
        file,
        removedKeys: removed.map(({ key }) => key),
        inserted: inserted.map(({ index, resource }) => ({ index, row: rowOf(contents, resource) })),
        labels: labelsOf(
          contents,
          inserted.map(({ resource }) => resource),
        ),
      });
    } else {
      const rows = columnsOf(contents.resources.map((resource) => rowOf(contents, resource)));
      const labels = labelsOf(contents, contents.resources);
      this.post({ kind: 'contents', generation: version.reading.generation, file, rows, labels });
    }
  }

  post(message: HostMessage): void {
    if (this.shown) void this.panel.webview.postMessage(message);
  }
}
