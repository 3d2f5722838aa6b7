/** Questions about a scene: what it holds, where, and in which frames. */
import type { FrameSet, Scene, SceneItem, SceneObject } from './scene';

/** The index of the frame to show, by the id of its set. A set that is absent shows its own choice. */
export type ShownFrames = Readonly<Record<string, number>>;

/** One frame of a set, inside the frames around it. */
export interface FramePlace {
  readonly set: FrameSet;
  readonly index: number;
  readonly outer: FramePlace | undefined;
}

export interface PlacedObject {
  readonly object: SceneObject;
  readonly parent: PlacedObject | undefined;
  /** The innermost frame that holds it. */
  readonly frame: FramePlace | undefined;
  /** Its own frames, if it has any. */
  frames?: FrameSet;
}

/** Every object of every frame, by id, in the order of painting. */
export type SceneIndex = ReadonlyMap<string, PlacedObject>;

export function indexScene(scene: Scene): SceneIndex {
  const objects = new Map<string, PlacedObject>();
  const walk = (items: readonly SceneItem[], parent?: PlacedObject, frame?: FramePlace): void => {
    for (const item of items) {
      if (item.kind === 'layer') walk(item.items, parent, frame);
      else if (item.kind === 'object') {
        const placed = { object: item, parent, frame };
        if (!objects.has(item.id)) objects.set(item.id, placed);
        walk(item.items, placed, frame);
      } else if (item.kind === 'frames') {
        if (parent) parent.frames ??= item;
        item.frames.forEach(({ items }, index) => walk(items, parent, { set: item, index, outer: frame }));
      }
    }
  };
  walk(scene.items);
  return objects;
}

export function shownFrameOf(set: FrameSet, shown: ShownFrames = {}): number {
  const chosen = shown[set.id];
  return chosen !== undefined && set.frames[chosen] ? chosen : set.shown;
}

/** The frames that must show for this one to be seen. */
export function framesLeadingTo(frame: FramePlace | undefined): ShownFrames {
  return frame ? { ...framesLeadingTo(frame.outer), [frame.set.id]: frame.index } : {};
}

export function isFrameShown(frame: FramePlace | undefined, shown: ShownFrames): boolean {
  return !frame || (shownFrameOf(frame.set, shown) === frame.index && isFrameShown(frame.outer, shown));
}

/** An object, or the name of one of its frames. `frame` must show for it to be seen. */
export interface TextMatch {
  readonly id: string;
  readonly frame: FramePlace | undefined;
}

/** Finds the objects that hold all the words, in any case. Wires come last, since they repeat what they carry. */
export function findText(index: SceneIndex, query: string): TextMatch[] {
  const fold = (text: string): string => text.normalize().toLowerCase();
  const words = fold(query).match(/\S+/g);
  if (!words) return [];
  const holdsAll = (folded: string): boolean => words.every((word) => folded.includes(word));
  const isWire = ({ object }: PlacedObject): number => Number(object.route !== undefined);
  const inOrder = [...index.values()].sort((first, second) => isWire(first) - isWire(second));
  return inOrder.flatMap(({ object: { id, title, text = '' }, frame, frames: set }) => {
    const named = (set?.frames ?? []).flatMap(({ name }, index) =>
      set && holdsAll(fold(name)) ? { id, frame: { set, index, outer: frame } } : [],
    );
    return named.length === 0 && holdsAll(fold(`${title}\n${text}`)) ? { id, frame } : named;
  });
}

/** The first object that leads to a file. Of files with one name, the one whose title has the whole `Owner:name` wins. */
export function findCall(
  { files }: Scene,
  index: SceneIndex,
  qualifiedName: string,
): PlacedObject | undefined {
  const wanted = qualifiedName.toLowerCase();
  const fileName = wanted.split(':').at(-1);
  const calls = [...index.values()].filter(
    ({ object: { link } }) => link?.to === 'file' && files[link.file]?.name.toLowerCase() === fileName,
  );
  const isNamed = ({ object: { title, details = [] } }: PlacedObject): boolean =>
    [title, ...details].some((line) => line.toLowerCase().includes(wanted));
  return calls.find(isNamed) ?? calls[0];
}
