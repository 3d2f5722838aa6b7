/** Marks objects as added, removed or changed. Each kind has its own sign and line, so that colour is not needed. */
import { inset } from '../../media/geometry';
import type { Box } from '../../media/media-types';
import type { ChangeKind } from '../review';
import { framesLeadingTo, indexScene, type SceneIndex, type ShownFrames } from './queries';
import type { Colour, Paint, Scene, SceneFrame, SceneItem, SceneObject, Shape } from './scene';
import { layer, path, rectangle } from './shapes';

/** By the ids of objects. */
export type SceneMarks = ReadonlyMap<string, ChangeKind>;

interface MarkStyle {
  /** For a list or a legend. */
  readonly sign: string;
  readonly line: 'solid' | 'dashed' | 'dotted';
  readonly colour: Colour;
}

export const MARK_STYLES: Readonly<Record<ChangeKind, MarkStyle>> = {
  added: { sign: '+', line: 'solid', colour: '#1a7f37' },
  removed: { sign: '−', line: 'dashed', colour: '#cf222e' },
  changed: { sign: '~', line: 'dotted', colour: '#8250df' },
};

const DASHES = { solid: undefined, dashed: [6, 3], dotted: [2, 2] };
/** From the middle of the badge. They are lines, so that they need no font. */
const SIGNS = { added: 'm-3 0h6m-3-3v6', removed: 'm-3 0h6', changed: 'm-3.5 1q1.5-4 3.5-1t3.5-1' };
const GAP = 4;
const BADGE = 12;

/** The marks lie on top of their object's frame and turn with it. The bounds grow by the same margin with or without marks. */
export function withMarks(scene: Scene, marks: SceneMarks): Scene {
  const index = indexScene(scene);
  const byFrame = new Map<SceneFrame | undefined, SceneItem[]>();
  for (const [id, kind] of marks) {
    const placed = index.get(id);
    if (!placed) continue;
    const frame = placed.frame?.set.frames[placed.frame.index];
    const mark = markOf(placed.object, kind);
    if (!byFrame.get(frame)?.push(mark)) byFrame.set(frame, [mark]);
  }
  const marked = (items: readonly SceneItem[], frame?: SceneFrame): SceneItem[] => [
    ...items.map(withMarkedFrames),
    ...(byFrame.get(frame) ?? []),
  ];
  const withMarkedFrames = (item: SceneItem): SceneItem => {
    if (item.kind === 'frames')
      return {
        ...item,
        frames: item.frames.map((frame) => ({ ...frame, items: marked(frame.items, frame) })),
      };
    if (item.kind !== 'layer' && item.kind !== 'object') return item;
    const band = item.kind === 'object' ? bandOf(item, marks.get(item.id)) : [];
    return { ...item, items: [...band, ...item.items.map(withMarkedFrames)] };
  };
  return { ...scene, bounds: inset(scene.bounds, -BADGE), items: marked(scene.items) };
}

/** The frames to turn so that these objects show. One that an earlier object's frames hide is passed over. */
export function framesShowing(index: SceneIndex, ids: Iterable<string>): ShownFrames {
  const shown: Record<string, number> = {};
  for (const id of ids) {
    const needed = framesLeadingTo(index.get(id)?.frame);
    if (Object.entries(needed).every(([set, frame]) => (shown[set] ?? frame) === frame))
      Object.assign(shown, needed);
  }
  return shown;
}

function markOf({ box, route }: SceneObject, kind: ChangeKind): SceneItem {
  if (route !== undefined) return layer(badge(middleOfLongestLine(route) ?? box, kind), {});
  const around = inset(box, -GAP);
  return layer([rectangle(around, lineOf(kind, 2), 3), ...badge(around, kind)], {});
}

/** It lies under its wire, whose ends run under the nodes. */
function bandOf({ route }: SceneObject, kind: ChangeKind | undefined): SceneItem[] {
  return route !== undefined && kind ? [layer([path(route, lineOf(kind, 11))], { opacity: 0.45 })] : [];
}

function lineOf(kind: ChangeKind, strokeWidth: number): Paint {
  const { colour, line } = MARK_STYLES[kind];
  return { stroke: colour, strokeWidth, dashes: DASHES[line] };
}

/** A corner of a wire's box may be far from the wire. */
export function middleOfLongestLine(route: string): Pick<Box, 'x' | 'y'> | undefined {
  let [last, longest] = [{ x: 0, y: 0 }, 0];
  let middle: typeof last | undefined;
  for (const [, command, x, y] of route.matchAll(/([ML])(-?[\d.]+) (-?[\d.]+)/g)) {
    const point = { x: Number(x), y: Number(y) };
    const length = command === 'L' ? Math.hypot(point.x - last.x, point.y - last.y) : 0;
    if (length > longest)
      [longest, middle] = [length, { x: (point.x + last.x) / 2, y: (point.y + last.y) / 2 }];
    last = point;
  }
  return middle;
}

function badge({ x, y }: Pick<Box, 'x' | 'y'>, kind: ChangeKind): Shape[] {
  const box = { x: x - BADGE / 2, y: y - BADGE / 2, width: BADGE, height: BADGE };
  return [
    rectangle(box, { fill: MARK_STYLES[kind].colour }, BADGE / 2),
    path(`M${x} ${y}${SIGNS[kind]}`, { stroke: '#ffffff', strokeWidth: 1.6, isRounded: true }),
  ];
}
