/** The old and new version of a drawing side by side, with their marks. */
import { attempt, FormatError } from '../../binary/format-error';
import type { Contents } from '../../formats/contract/format';
import { unionOf } from '../../media/geometry';
import type { Box } from '../../media/media-types';
import { marksIn, type Version } from '../../model/comparison/whole-review';
import { drawingsIn } from '../../model/drawings/compared-drawings';
import { type Caller, FileFinder } from '../../model/drawings/file-finder';
import type { ReviewedChange } from '../../previews/review';
import { framesShowing, withMarks } from '../../previews/scene/marks';
import { element, escapeMarkup } from '../../previews/scene/markup';
import { indexScene, type SceneIndex, type ShownFrames } from '../../previews/scene/queries';
import type { DrawingInfo, Scene } from '../../previews/scene/scene';
import { DISK } from '../io/disk';
import { figureHtml } from './figure';

export type Callers = Readonly<Record<Version, Caller<string> | undefined>>;

export interface DrawingPair {
  readonly drawing: string;
  /** Its id in the page. */
  readonly anchor: string;
  readonly html: string;
  /** Old, then new. */
  readonly indexes: readonly (SceneIndex | undefined)[];
}

const VERSIONS = ['before', 'after'] as const;
export const VERSION_TITLES = { before: 'Old', after: 'New' };

/** A small drawing, such as a connector pane, is there only if a change is in it. */
export async function drawingPairs(
  callers: Callers,
  changes: readonly ReviewedChange[],
  prefix: string,
): Promise<DrawingPair[]> {
  const offered = VERSIONS.flatMap((version) => drawingsIn(callers[version]?.contents));
  const marked = new Set(changes.flatMap(({ marks }) => marks.map(({ drawing }) => drawing)));
  const pairs: DrawingPair[] = [];
  for (const info of new Map(offered.map((each) => [each.id, each])).values())
    if (!info.isSmall || marked.has(info.id)) pairs.push(await pairOf(callers, info, changes, prefix));
  return pairs;
}

/** For each version, the box of the change's first object and the frames that hide it. */
export function targetsOf(
  { marks }: Pick<ReviewedChange, 'marks'>,
  { drawing, indexes }: DrawingPair,
): ({ box: Box; frames: ShownFrames } | null)[] {
  return VERSIONS.map((version, side) => {
    const index = indexes[side];
    const ids = marks.flatMap((mark) => (mark.drawing === drawing ? (mark[version] ?? []) : []));
    const first = ids.map((id) => index?.get(id)).find(Boolean);
    return index && first ? { box: first.object.box, frames: framesShowing(index, ids) } : null;
  });
}

async function pairOf(
  callers: Callers,
  { id, title }: DrawingInfo,
  changes: readonly ReviewedChange[],
  prefix: string,
): Promise<DrawingPair> {
  const anchor = `${prefix}-${id}`;
  const behaviour = changes.filter(({ weight }) => weight === 'behaviour');
  const sides = VERSIONS.map((version) => {
    const [caller, marks] = [callers[version], marksIn(behaviour, id, version)];
    const drawn = caller && sceneOrReason(caller.contents, id);
    if (typeof drawn !== 'object') return { version, caller, marks, reason: drawn };
    return { version, caller, marks, scene: withMarks(drawn, marks), index: indexScene(drawn) };
  });
  // With the same bounds, what has not moved is level on both sides.
  const bounds = unionOf(sides.flatMap(({ scene }) => scene?.bounds ?? []));
  let panes = '';
  for (const { version, caller, marks, reason, scene, index } of sides) {
    if (!caller) continue;
    const content =
      scene && bounds
        ? figureHtml(
            { ...scene, bounds },
            {
              icons: await new FileFinder(caller, DISK).icons(scene.files),
              shownFrames: framesShowing(index, marks.keys()),
              idPrefix: `${anchor}-${version}`,
            },
          )
        : element('p', {}, escapeMarkup(reason ?? ''));
    const label = `${VERSION_TITLES[version]} ${title.toLowerCase()}`;
    const attributes = { class: 'pane', tabindex: 0, role: 'group', 'aria-label': label };
    const pane = element('div', { ...attributes, 'data-paper': scene?.background }, content);
    panes += element('div', {}, element('h3', {}, escapeMarkup(label)) + pane);
  }
  const html = element('div', { class: 'pair', id: anchor }, panes);
  return { drawing: id, anchor, html, indexes: sides.map(({ index }) => index) };
}

function sceneOrReason(contents: Contents, id: string): Scene | string {
  const { drawings } = contents.format;
  const info = drawingsIn(contents).find((each) => each.id === id);
  if (!drawings || !info || info.absence) return info?.absence ?? `This version has no ${id}.`;
  const scene = attempt(() => drawings.draw(contents, id));
  return scene instanceof FormatError ? `The ${id} cannot be drawn: ${scene.message}.` : scene;
}
