/** For a picture that cannot be flipped: every frame that does not show is laid out below the drawing. */
import { moved, unionOf } from '../../media/geometry';
import { type FramePlace, indexScene } from '../../previews/scene/queries';
import type { FrameSet, Scene, SceneItem, TextStyle } from '../../previews/scene/scene';
import { layer } from '../../previews/scene/shapes';
import { textLine } from '../../previews/scene/text-layout';

const MARGIN = 8;
const GAP = 16;
const HEADING_HEIGHT = 20;
const SHORTEST_ROW = 800;
const HEADING_STYLE: TextStyle = { size: 12, colour: '#000000', isBold: true };

/** Each structure gets a heading, and under it a copy of itself for each of its other frames. */
export function withHiddenFramesBelow(scene: Scene): Scene {
  const { bounds } = scene;
  const left = bounds.x + MARGIN;
  const rowWidth = Math.max(bounds.width - 2 * MARGIN, SHORTEST_ROW);
  const items = [...scene.items];
  const boxes = [bounds];
  let y = bounds.y + bounds.height + MARGIN;
  for (const { object, frame, frames: set } of indexScene(scene).values()) {
    if (!set || set.frames.length < 2) continue;
    const heading = { x: left, y, width: rowWidth, height: HEADING_HEIGHT };
    items.push(textLine(heading, object.title + placeText(frame), HEADING_STYLE, 'left'));
    y += HEADING_HEIGHT;
    const { width, height } = object.box;
    let x = left;
    for (const shown of set.frames.keys()) {
      if (shown === set.shown) continue;
      if (x > left && x + width > left + rowWidth) [x, y] = [left, y + height + GAP];
      const offset = { x: Math.round(x - object.box.x), y: Math.round(y - object.box.y) };
      items.push(layer(turned(object.items, set, shown), { offset }));
      boxes.push({ ...moved(object.box, offset), width: width + MARGIN, height: height + MARGIN });
      x += width + GAP;
    }
    boxes.push({ ...heading, width: rowWidth + MARGIN });
    y += height + GAP;
  }
  const whole = unionOf(boxes) ?? bounds;
  return {
    ...scene,
    items,
    bounds: { ...whole, width: Math.ceil(whole.width), height: Math.ceil(whole.height) },
  };
}

function placeText(frame: FramePlace | undefined): string {
  if (!frame) return '';
  const name = frame.set.frames[frame.index]?.name;
  return (name ? `, in ${name}` : '') + placeText(frame.outer);
}

function turned(items: readonly SceneItem[], set: FrameSet, shown: number): SceneItem[] {
  return items.map((item) => {
    if (item === set) return { ...set, shown };
    return item.kind === 'layer' ? { ...item, items: turned(item.items, set, shown) } : item;
  });
}
