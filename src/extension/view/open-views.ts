import type * as vscode from 'vscode';
import { memoize } from '../../formats/shared/memo';
import type { CodePageChoices } from '../documents/code-page-choices';
import type { ResourceDocument } from '../documents/document';
import type { HostActions } from '../documents/host-actions';
import type { Renames } from '../documents/renames';
import type { ViewChoices } from '../documents/view-choices';
import type { FileAccess } from '../files/file-access';
import type { InnerFiles } from '../inner-files/inner-files';
import { CallerSearch, type ProjectServices } from '../project/caller-search';
import type { DiffRouter } from '../routing/diff-router';
import { PayloadService } from './payload-service';
import type { SoughtPlace } from './sought-place';
import { ResourceView } from './view';

interface ViewServices {
  readonly project: ProjectServices;
  readonly soughtPlace: SoughtPlace;
  readonly files: FileAccess;
  readonly innerFiles: InnerFiles;
  readonly actions: HostActions;
  readonly codePages: CodePageChoices;
  readonly viewChoices: ViewChoices;
  readonly renames: Renames;
  readonly diffRouter: DiffRouter;
}

/** The views of one document share what it has decoded, and the palette that was chosen. */
const payloadsOf = memoize((document: ResourceDocument) => new PayloadService(document));

/** Gives each panel its view, and knows which is active. */
export class OpenViews {
  private readonly views = new Map<vscode.WebviewPanel, ResourceView>();
  private readonly callersOf = memoize(
    (document: ResourceDocument) => new CallerSearch(document, this.services.project),
  );

  constructor(private readonly services: ViewServices) {}

  get active(): ResourceView | undefined {
    return [...this.views].find(([panel]) => panel.active)?.[1];
  }

  open(document: ResourceDocument, panel: vscode.WebviewPanel, pageIsReady: boolean): void {
    const { files, innerFiles, actions, codePages, viewChoices, renames, diffRouter } = this.services;
    const { project, soughtPlace } = this.services;
    const view = new ResourceView(panel, {
      document,
      payloads: payloadsOf(document),
      callers: this.callersOf(document),
      documents: project.documents,
      navigator: project.navigator,
      soughtPlace,
      files,
      innerFiles,
      viewChoices,
      runAction: (action) => actions.run(action, document, panel.viewColumn),
      chooseCodePage(codePage) {
        document.setCodePage(codePage);
        return codePages.set(document.uri, codePage);
      },
    });
    this.views.set(panel, view);
    panel.onDidDispose(() => this.views.delete(panel));
    view.start(pageIsReady);
    renames.follow(document);
    const reviewDiffs = (): void => diffRouter.reviewEditors(this.visibleFiles.bind(this));
    panel.onDidChangeViewState(reviewDiffs);
    reviewDiffs();
  }

  private visibleFiles(viewColumn: vscode.ViewColumn): vscode.Uri[] {
    const visible = [...this.views].filter(([panel]) => panel.visible && panel.viewColumn === viewColumn);
    return visible.map(([, view]) => view.context.document.uri);
  }
}
