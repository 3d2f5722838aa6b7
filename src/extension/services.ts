/** Puts together the parts that load with the first file. */
import type * as vscode from 'vscode';
import { registerSelectionCommands } from './commands/all-commands';
import { CodePageChoices } from './documents/code-page-choices';
import { HostActions } from './documents/host-actions';
import { KeptEdits } from './documents/kept-edits';
import { DocumentRegistry } from './documents/registry';
import { Renames } from './documents/renames';
import { ViewChoices } from './documents/view-choices';
import type { FileAccess } from './files/file-access';
import { InnerFiles } from './inner-files/inner-files';
import { Navigator } from './project/navigator';
import { Scanner } from './project/scanner';
import { SearchView } from './project/search/search-view';
import type { ThreadStarter } from './project/worker/thread';
import type { DiffRouter } from './routing/diff-router';
import type { TabRouter } from './routing/tab-router';
import { OpenViews } from './view/open-views';
import { SoughtPlace } from './view/sought-place';

/** What is there from the start of the window. */
interface StartUpParts {
  readonly context: vscode.ExtensionContext;
  readonly files: FileAccess;
  readonly router: TabRouter;
  readonly diffRouter: DiffRouter;
  readonly announceInnerFiles: (events: vscode.FileChangeEvent[]) => void;
  readonly startThread: ThreadStarter;
}

export interface Services {
  readonly documents: DocumentRegistry;
  readonly views: OpenViews;
  readonly innerFiles: InnerFiles;
  readonly search: SearchView;
}

export function startServices({
  context,
  files,
  router,
  diffRouter,
  announceInnerFiles,
  startThread,
}: StartUpParts): Services {
  const actions = new HostActions(files, router);
  const codePages = new CodePageChoices(context.workspaceState);
  const documents = new DocumentRegistry(files, codePages, actions);
  const innerFiles = new InnerFiles(files, (uri) => documents.documentAt(uri), announceInnerFiles);
  const renames = new Renames(files, router, new KeptEdits(context));
  const viewChoices = new ViewChoices(context.globalState);
  const soughtPlace = new SoughtPlace();
  const scanner = new Scanner(documents, context.extensionUri, startThread);
  const navigator = new Navigator(innerFiles, soughtPlace);
  const search = new SearchView(scanner, navigator);
  const project = { documents, scanner, navigator };
  const views = new OpenViews({
    project,
    soughtPlace,
    files,
    innerFiles,
    actions,
    codePages,
    viewChoices,
    renames,
    diffRouter,
  });
  context.subscriptions.push(
    renames,
    search,
    documents.onDidChangeDocument((uri) => innerFiles.refresh(uri)),
    ...registerSelectionCommands((command) => views.active?.post({ kind: 'command', command })),
  );
  return { documents, views, innerFiles, search };
}
