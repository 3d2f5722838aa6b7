import type { VNode } from 'preact';
import { isFrameShown, type SceneIndex, type ShownFrames } from '../../../src/previews/scene/queries';
import type { Box } from '../../../src/protocol/messages';

/** Sets an object off. `look` is a class of the style sheet. */
export interface Mark {
  id: string;
  look: string;
}

interface MarksProps {
  bounds: Box;
  index: SceneIndex;
  shownFrames: ShownFrames;
  marks: readonly Mark[];
}

const GAP = 2;

/** Lies over the drawing, so that marking changes nothing in it. */
export function Marks({ bounds, index, shownFrames, marks }: MarksProps): VNode {
  const shapes = marks.map(({ id, look }) => {
    const placed = index.get(id);
    if (!placed || !isFrameShown(placed.frame, shownFrames)) return null;
    const { route, box } = placed.object;
    const common = { class: `mark ${look}`, 'data-marked': id };
    if (route) return <path {...common} d={route} />;
    const size = { width: box.width + 2 * GAP, height: box.height + 2 * GAP };
    return <rect {...common} x={box.x - GAP} y={box.y - GAP} {...size} rx={GAP} />;
  });
  return (
    <svg class="marks" viewBox={`${bounds.x} ${bounds.y} ${bounds.width} ${bounds.height}`}>
      {shapes}
    </svg>
  );
}
