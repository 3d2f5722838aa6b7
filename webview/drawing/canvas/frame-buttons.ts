import { type PlacedObject, shownFrameOf, type ShownFrames } from '../../../src/previews/scene/queries';
import type { FrameSet } from '../../../src/previews/scene/scene';
import type { Point } from '../../../src/protocol/messages';

export type FrameButton = FrameSet['buttons'][number] & { set: FrameSet };

/** The frames of an object and of all that hold it, innermost first. */
export function frameSetsAround(placed: PlacedObject | undefined): FrameSet[] {
  return placed ? [...(placed.frames ? [placed.frames] : []), ...frameSetsAround(placed.parent)] : [];
}

/** `placed` is what is painted at the point, so a button that something covers is not found. */
export function buttonAt(placed: PlacedObject | undefined, { x, y }: Point): FrameButton | undefined {
  return frameSetsAround(placed)
    .flatMap((set) => set.buttons.map((button) => ({ ...button, set })))
    .find(({ box }) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height);
}

/** After the last frame comes the first. */
export function turned(shown: ShownFrames, set: FrameSet, to: 'previous' | 'next' | number): ShownFrames {
  const count = Math.max(set.frames.length, 1);
  const index =
    typeof to === 'number' ? to : (shownFrameOf(set, shown) + (to === 'next' ? 1 : count - 1)) % count;
  return { ...shown, [set.id]: index };
}

export function frameCaption(set: FrameSet, index: number): string {
  return `${set.frames[index]?.name.trim() ?? ''} (${index + 1} of ${set.frames.length})`.trim();
}
