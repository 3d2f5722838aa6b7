/** The host's side of each request in the protocol. */
import type { RequestMessage, RequestName, Requests } from '../../protocol/messages';
import type { CodePage } from '../../text/code-pages';
import { runSelectionCommand } from '../commands/all-commands';
import { editCell, editText, verdictOf } from './cell-edits';
import { detailsOf, summariesOf } from './details';
import { exportDrawing, iconsOf, openDrawnFile, sceneOf } from './drawings';
import { chooseType, interpret } from './interpreting';
import { openLink } from './links';
import { overviewOf } from './overview';
import type { ViewContext } from './view-context';

type Result = Requests[RequestName]['result'];
type Handlers = {
  readonly [Name in RequestName]: (
    view: ViewContext,
    params: Requests[Name]['params'],
    generation: number,
  ) => Requests[Name]['result'] | Promise<Requests[Name]['result']>;
};

const HANDLERS: Handlers = {
  checkEdit: ({ document }, edit, generation) =>
    verdictOf(document.plan(generation, (container) => editCell(container, edit))),
  applyEdit: ({ document }, edit, generation) =>
    document.edit(generation, (container) => editCell(container, edit)).then(verdictOf),
  editText: async (view, edit, generation) => {
    const verdict = verdictOf(await view.document.edit(generation, (container) => editText(container, edit)));
    // Unlike a cell, a text is not judged while it is typed.
    const remarks = [
      ...(verdict.follows ? [`Also updated ${verdict.follows}.`] : []),
      ...(verdict.cautions ?? []),
    ];
    if (remarks.length > 0) view.post({ kind: 'outcome', text: remarks.join(' ') });
    return verdict;
  },
  setEncoding: (view, { encoding }) => done(view.chooseCodePage(encoding as CodePage)),
  runAction: (view, { action }) => done(view.runAction(action)),
  details: detailsOf,
  bytes: async ({ payloads }, place) => (await payloads.bytesFrom(place)).subarray(0, place.length),
  summaries: (view, { keys }) => summariesOf(view, keys),
  frame: ({ payloads }, target) => payloads.frame(target, target.index),
  search: ({ payloads }, { text, from }) => payloads.search(text, from),
  overview: overviewOf,
  drawing: (view, { drawing }) => sceneOf(view, drawing),
  icons: (view, { drawing, from }) => iconsOf(view, drawing, from),
  openDrawnFile: (view, { drawing, file }) => done(openDrawnFile(view, drawing, file)),
  exportDrawing: (view, picture) => done(exportDrawing(view, picture)),
  chooseView: ({ viewChoices, document }, { view }) => done(viewChoices.set(document.uri, view)),
  chooseType: ({ document }) => chooseType(document.contents),
  interpret: async ({ document, payloads }, place) =>
    interpret(document.contents, place, await payloads.bytesFrom(place)),
  runCommand: (view, { command, targets }) => done(runSelectionCommand(view, command, targets)),
  openLink: (view, { link }) => done(openLink(link, view)),
  findCallers: ({ callers }) => done(callers.find()),
  stopFindingCallers: ({ callers }) => done(callers.stop()),
  revealed: ({ soughtPlace, document }) => done(soughtPlace.forget(document)),
  chooseCompanion: ({ payloads }) => done(payloads.chooseCompanion()),
};

/** These hold no keys, or turn stale ones into a refusal of their own. */
const OF_ANY_GENERATION: readonly RequestName[] = [
  'checkEdit',
  'applyEdit',
  'editText',
  'setEncoding',
  'runAction',
  'stopFindingCallers',
];

export async function answer(
  { name, params, generation }: RequestMessage,
  view: ViewContext,
): Promise<Result> {
  const { contents, revision } = view.document;
  // A file that is no container has no keys.
  if (contents && generation !== revision.parsed.generation && !OF_ANY_GENERATION.includes(name))
    throw new Error('The file has just been read again.');
  return HANDLERS[name](view, params as never, generation);
}

async function done(work: Promise<void> | void): Promise<null> {
  await work;
  return null;
}
