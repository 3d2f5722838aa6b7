/** The host's side of each request in the protocol. */
import type { RequestMessage, RequestName, Requests } from '../../protocol/messages';
import type { CodePage } from '../../text/code-pages';
import { runSelectionCommand } from '../commands/all-commands';
import { editCell, editText, verdictOf } from './cell-edits';
import { detailsOf, summariesOf } from './details';
import { chooseType, interpret } from './interpreting';
import { openLink, overviewOf } from './links';
import type { ResourceView } from './view';

type Result = Requests[RequestName]['result'];
type ContentsRequest = Exclude<
  RequestMessage,
  { name: 'checkEdit' | 'applyEdit' | 'editText' | 'setEncoding' | 'runAction' }
>;

export async function answer(request: RequestMessage, view: ResourceView): Promise<Result> {
  const { document, workbench, panel } = view;
  const { name, params, generation } = request;
  switch (name) {
    case 'checkEdit':
      return verdictOf(document.plan(generation, (container) => editCell(container, params)));
    case 'applyEdit':
      return verdictOf(await document.edit(generation, (container) => editCell(container, params)));
    case 'editText':
      return verdictOf(await document.edit(generation, (container) => editText(container, params)));
    case 'setEncoding':
      await workbench.chooseCodePage(document, params.encoding as CodePage);
      return null;
    case 'runAction':
      await workbench.run(params.action, document, panel.viewColumn);
      return null;
    default:
      return answerAboutContents(request, view);
  }
}

async function answerAboutContents(request: ContentsRequest, view: ResourceView): Promise<Result> {
  const { document, previews } = view;
  const { name, params, generation } = request;
  if (generation !== document.revision.parsed.generation)
    throw new Error('The file has just been read again.');
  switch (name) {
    case 'details':
      return detailsOf(view, params);
    case 'bytes':
      return (await previews.bytesFrom(params)).subarray(0, params.length);
    case 'summaries':
      return summariesOf(view, params.keys);
    case 'frame':
      return previews.frame(params, params.index);
    case 'search':
      return previews.search(params.text, params.from);
    case 'overview':
      return overviewOf(view);
    case 'chooseType':
      return chooseType((await previews.context()).contents);
    case 'interpret':
      return interpret((await previews.context()).contents, params.type, await previews.bytesFrom(params));
    case 'runCommand':
      await runSelectionCommand(view, params.command, params.targets);
      return null;
    case 'openLink':
      await openLink(params.link, view);
      return null;
    case 'chooseCompanion':
      await previews.chooseCompanion();
      return null;
  }
}
