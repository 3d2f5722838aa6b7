import type { VNode } from 'preact';
import type { SceneObject } from '../../../src/previews/scene/scene';
import type { Point } from '../../../src/protocol/messages';
import { visibleLines, visibleText } from '../../widgets/display-text';
import type { Size } from '../../widgets/use-client-size';

const DISTANCE = 16;
const LONGEST_DETAILS = 600;

/** Beside the pointer, on the side that has more room. */
export function Tooltip({ object, at, room }: { object: SceneObject; at: Point; room: Size }): VNode {
  const { title, details = [], link } = object;
  const lines = details.join('\n');
  const style = {
    ...(at.x < room.width * 0.6 ? { left: `${at.x + DISTANCE}px` } : { right: `${room.width - at.x}px` }),
    ...(at.y < room.height * 0.7
      ? { top: `${at.y + DISTANCE}px` }
      : { bottom: `${room.height - at.y + DISTANCE}px` }),
  };
  return (
    <div class="drawing-tooltip" style={style}>
      <strong>{visibleText(title)}</strong>
      {lines && (
        <p>{visibleLines(lines.length > LONGEST_DETAILS ? `${lines.slice(0, LONGEST_DETAILS)}…` : lines)}</p>
      )}
      {link && (
        <p class="secondary">
          Double-click to {link.to === 'file' ? 'open it' : `find it in the ${link.drawing}`}
        </p>
      )}
    </div>
  );
}
