import type { Scene } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import { panesOf } from '../../vi/panel/read-panel';
import { DrawingContext } from '../drawing-context';

export function drawPanel(context: DrawingContext): Scene {
  const items = panesOf(context.vi).flatMap((pane) => pane.items);
  return context.toScene(
    'Front panel',
    '#dddddd',
    items.map(({ uid, box }) => ({
      kind: 'object',
      id: String(uid),
      title: 'Control',
      box,
      items: [rectangle(box, { stroke: '#000000' })],
    })),
  );
}
