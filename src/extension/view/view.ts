import * as vscode from 'vscode';
import type { Revision } from '../../model/history/revision';
import { listDelta } from '../../model/history/shared-list';
import type { HostMessage, RequestMessage } from '../../protocol/messages';
import { withOwnBuffers } from '../../protocol/own-buffers';
import { columnsOf } from '../../protocol/row-columns';
import { validateMessage } from '../../protocol/validation';
import type { CodePage } from '../../text/code-pages';
import { messageOf } from '../../text/error-message';
import { fileStateOf, unreadableMessageOf } from './file-state';
import { answer } from './requests';
import { labelsOf, rowOf } from './rows';
import type { ViewContext } from './view-context';

/** One panel of a document. It keeps the page in step, and passes its requests on. */
export class ResourceView {
  /** What the page holds. A hidden page is destroyed, and holds nothing until it says `ready` again. */
  private shown: { revision: Revision; codePage: CodePage | undefined } | undefined;

  readonly context: ViewContext;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    context: Omit<ViewContext, 'post'>,
  ) {
    this.context = { ...context, post: this.post.bind(this) };
  }

  start(pageIsReady: boolean): void {
    const { panel } = this;
    const { document, payloads, callers, soughtPlace } = this.context;
    document.onDidDispose(() => soughtPlace.forget(document));
    const refresh = (): void => {
      if (this.shown) this.update();
    };
    const subscriptions = vscode.Disposable.from(
      document.onDidChange(refresh),
      payloads.onDidChangeCompanion(refresh),
      callers.onDidChange(() => this.post({ kind: 'callers', callers: callers.state })),
      soughtPlace.onDidChange(() => panel.visible && this.revealSought()),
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
      this.post({ kind: 'reply', requestId, result: withOwnBuffers(await answer(request, this.context)) });
    } catch (error) {
      this.post({ kind: 'failure', requestId, message: messageOf(error) });
    }
  }

  private update(): void {
    const { shown } = this;
    const { document, viewChoices, callers } = this.context;
    const { revision, contents } = document;
    this.shown = { revision, codePage: contents?.codePage };
    if (!contents) {
      this.post(unreadableMessageOf(document));
      return;
    }
    const file = { ...fileStateOf(document, contents), lastView: viewChoices.get(document.uri) };
    if (shown?.revision.parsed === revision.parsed && shown.codePage === contents.codePage) {
      const { removed, inserted } = listDelta(shown.revision.list, revision.list);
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
      this.post({ kind: 'contents', generation: revision.parsed.generation, file, rows, labels });
      if (callers.state.state !== 'unasked') this.post({ kind: 'callers', callers: callers.state });
      this.revealSought();
    }
  }

  private revealSought(): void {
    const place = this.context.soughtPlace.in(this.context.document);
    if (place) this.post({ kind: 'reveal', place });
  }

  post(message: HostMessage): void {
    if (this.shown) void this.panel.webview.postMessage(message);
  }
}
