/** Both versions of a drawing, and how a place or a frame in one is found in the other. */
import type { ChangeMark } from '../../src/previews/review';
import { framesShowing } from '../../src/previews/scene/marks';
import {
  indexScene,
  type SceneIndex,
  shownFrameOf,
  type ShownFrames,
} from '../../src/previews/scene/queries';
import type { FrameSet, Scene } from '../../src/previews/scene/scene';
import type { Box, Picture, Point } from '../../src/protocol/messages';
import { type Both, both, type Version, VERSIONS } from '../../src/protocol/review-messages';

const OTHER: Both<Version> = { before: 'after', after: 'before' };
/** A part of the drawing that has moved no further than this is still in sight on both sides. */
const TOLERATED_DRIFT = 120;
const NO_SHIFT: Point = { x: 0, y: 0 };

export class DrawingPair {
  readonly indexes: Both<SceneIndex>;
  /** Add it to a point of the new version to get the same place in the old. A whole drawing can move. */
  shift: Point;
  private readonly usualShift: Point;
  readonly icons: Record<Version, ReadonlyMap<number, Picture>> = { before: new Map(), after: new Map() };
  /** The ids of objects that have another id in the other version. */
  private readonly renamed = both(() => new Map<string, string>());

  constructor(
    readonly scenes: Both<Scene | string>,
    changed: readonly ChangeMark[],
  ) {
    this.indexes = both((version) =>
      typeof scenes[version] === 'string' ? new Map() : indexScene(scenes[version]),
    );
    for (const { before, after } of changed) {
      if (before === undefined || after === undefined) continue;
      this.renamed.before.set(before, after);
      this.renamed.after.set(after, before);
    }
    this.shift = this.usualShift = this.commonestShift();
  }

  /** Around both, in the coordinates of the new version, like every box that this class gives. */
  get bounds(): Box {
    const boxes = VERSIONS.flatMap((version) => {
      const scene = this.scenes[version];
      return typeof scene === 'string' ? [] : this.placed(version, scene.bounds);
    });
    return around(boxes) ?? { ...NO_SHIFT, width: 1, height: 1 };
  }

  /** Lines the versions up by what is nearest to this object, since one part of a drawing can move far from the rest. */
  alignAt(changed: ChangeMark | undefined): void {
    const version = changed?.after === undefined ? 'before' : 'after';
    const box = this.indexes[version].get(changed?.[version] ?? '')?.object.box;
    if (!box) return;
    let [nearest, least] = [this.usualShift, Infinity];
    for (const boxes of this.keptBoxes()) {
      const distance = Math.hypot(boxes[version].x - box.x, boxes[version].y - box.y);
      if (distance < least) [nearest, least] = [shiftBetween(boxes), distance];
    }
    const drift = Math.hypot(nearest.x - this.usualShift.x, nearest.y - this.usualShift.y);
    this.shift = drift > TOLERATED_DRIFT ? nearest : this.usualShift;
  }

  boxAround(objects: readonly ChangeMark[]): Box | undefined {
    const boxesIn = (version: Version): Box[] =>
      objects.flatMap((object) => {
        const box = this.indexes[version].get(object[version] ?? '')?.object.box;
        return box ? this.placed(version, box) : [];
      });
    return around(VERSIONS.flatMap(boxesIn));
  }

  /** Turns both versions to the frames that hold these objects. */
  framesShowing(objects: readonly ChangeMark[], shown: Both<ShownFrames>): Both<ShownFrames> {
    const needed = both((version) =>
      framesShowing(
        this.indexes[version],
        objects.flatMap((each) => each[version] ?? []),
      ),
    );
    return both((version) => ({
      ...shown[version],
      ...this.counterparts(OTHER[version], needed[OTHER[version]]),
      ...needed[version],
    }));
  }

  /** After the user has turned frames in one version, the other follows. */
  turned(version: Version, frames: ShownFrames, shown: Both<ShownFrames>): Both<ShownFrames> {
    const turns = Object.entries(frames).filter(([id, frame]) => shown[version][id] !== frame);
    const following = this.counterparts(version, Object.fromEntries(turns));
    return both((each) => (each === version ? frames : { ...shown[each], ...following }));
  }

  /** The old version starts in the frames that the new one was saved with. */
  firstFrames(): Both<ShownFrames> {
    const sets = [...this.indexes.after.values()].flatMap(({ frames }) => frames ?? []);
    const saved = Object.fromEntries(sets.map((set) => [set.id, shownFrameOf(set)]));
    return { before: this.counterparts('after', saved), after: {} };
  }

  private counterparts(version: Version, frames: ShownFrames): ShownFrames {
    const found: Record<string, number> = {};
    for (const [id, frame] of Object.entries(frames)) {
      const set = this.indexes[version].get(id)?.frames;
      const other = this.indexes[OTHER[version]].get(this.renamed[version].get(id) ?? id)?.frames;
      const match = set && other ? this.matchingFrame(version, set, frame, other) : -1;
      if (other && match >= 0) found[other.id] = match;
    }
    return found;
  }

  /** By what it holds, since frames are renamed and reordered; an empty one by its name. */
  private matchingFrame(version: Version, set: FrameSet, frame: number, other: FrameSet): number {
    const votes = other.frames.map(() => 0);
    for (const [id, { frame: place }] of this.indexes[version]) {
      if (place?.set !== set || place.index !== frame) continue;
      const there = this.indexes[OTHER[version]].get(id)?.frame;
      if (there?.set === other) votes[there.index]!++;
    }
    const most = votes.reduce((one, next) => Math.max(one, next), 0);
    if (most > 0) return votes.indexOf(most);
    const named = other.frames.findIndex(({ name }) => name === set.frames[frame]?.name);
    return named < 0 && set.frames.length === other.frames.length ? frame : named;
  }

  private commonestShift(): Point {
    const counts = new Map<string, number>();
    let [commonest, most] = [NO_SHIFT, 0];
    for (const boxes of this.keptBoxes()) {
      const shift = shiftBetween(boxes);
      const key = `${shift.x} ${shift.y}`;
      const count = (counts.get(key) ?? 0) + 1;
      counts.set(key, count);
      if (count > most) [commonest, most] = [shift, count];
    }
    return commonest;
  }

  /** Of the objects that both versions have, other than wires. */
  private *keptBoxes(): Generator<Both<Box>> {
    for (const [id, { object }] of this.indexes.after) {
      const old = this.indexes.before.get(id)?.object;
      if (old?.title === object.title && object.route === undefined)
        yield { before: old.box, after: object.box };
    }
  }

  private placed(version: Version, box: Box): Box {
    return version === 'after' ? box : { ...box, x: box.x - this.shift.x, y: box.y - this.shift.y };
  }
}

function shiftBetween({ before, after }: Both<Box>): Point {
  return { x: before.x - after.x, y: before.y - after.y };
}

function around(boxes: readonly Box[]): Box | undefined {
  if (boxes.length === 0) return undefined;
  return boxes.reduce((one, other) => {
    const [x, y] = [Math.min(one.x, other.x), Math.min(one.y, other.y)];
    const right = Math.max(one.x + one.width, other.x + other.width);
    const bottom = Math.max(one.y + one.height, other.y + other.height);
    return { x, y, width: right - x, height: bottom - y };
  });
}
