import type { VNode } from 'preact';
import { middleOfLongestLine } from '../../../src/previews/scene/marks';
import { isFrameShown, type SceneIndex, type ShownFrames } from '../../../src/previews/scene/queries';
import type { Box } from '../../../src/protocol/messages';

/** Sets an object off. `look` is a class of the style sheet. */
export interface Mark {
  id: string;
  look: string;
  /** A character on a badge, which keeps its size at any zoom. */
  sign?: string;
}

interface MarksProps {
  bounds: Box;
  index: SceneIndex;
  shownFrames: ShownFrames;
  marks: readonly Mark[];
}

const GAP = 2;
/** Leaves the object's own border to be seen. */
const GAP_WITH_SIGN = 4;
/** Its broad stroke must not cover a small object. */
const GAP_OF_HALO = 8;
const BADGE_RADIUS = 7;

/** Lies over the drawing, so that marking changes nothing in it. */
export function Marks({ bounds, index, shownFrames, marks }: MarksProps): VNode {
  const shapes = marks.map(({ id, look, sign }) => {
    const placed = index.get(id);
    if (!placed || !isFrameShown(placed.frame, shownFrames)) return null;
    const { route, box } = placed.object;
    const common = { class: `mark ${look}`, 'data-marked': id };
    if (route) return <path {...common} d={route} />;
    const gap = look === 'sought' ? GAP_OF_HALO : sign === undefined ? GAP : GAP_WITH_SIGN;
    const size = { width: box.width + 2 * gap, height: box.height + 2 * gap };
    return <rect {...common} x={box.x - gap} y={box.y - gap} {...size} rx={GAP} />;
  });
  const badges = marks.map(({ id, look, sign }) => {
    const placed = index.get(id);
    if (sign === undefined || !placed || !isFrameShown(placed.frame, shownFrames)) return null;
    const { route, box } = placed.object;
    const { x, y } = middleOfLongestLine(route ?? '') ?? box;
    // Beside an object's corner, so that it covers nothing of a small one.
    const middle = route ? 0 : -BADGE_RADIUS - GAP;
    return (
      <g class={`mark-badge ${look}`} style={{ translate: `${x}px ${y}px` }}>
        <circle cx={middle} cy={middle} r={BADGE_RADIUS} />
        <text x={middle} y={middle}>
          {sign}
        </text>
      </g>
    );
  });
  return (
    <svg class="marks" viewBox={`${bounds.x} ${bounds.y} ${bounds.width} ${bounds.height}`}>
      {shapes}
      {badges}
    </svg>
  );
}
