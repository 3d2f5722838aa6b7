import { unionOf } from '../../../../media/geometry';
import type { Scene } from '../../../../previews/scene/scene';
import { layer } from '../../../../previews/scene/shapes';
import { PART, partOf } from '../../vi/panel/control';
import { panesOf } from '../../vi/panel/read-panel';
import type { DrawingContext } from '../drawing-context';
import { drawPaneBackground } from './draw-cluster';
import { shapeOf } from './draw-shape';
import { FACE } from './looks/look';
import { scrollBar } from './looks/marks';
import { PanelPainter } from './panel-painter';

const TITLE = 'Front panel';
/** Shows between the panes. */
const SPLITTER_COLOUR = '#b4b4b4';

/** A single pane is drawn whole, whatever its window shows. Several are each cut to their part of the window. */
export function drawPanel(context: DrawingContext): Scene {
  const painter = new PanelPainter(context);
  const panes = panesOf(context.vi);
  const contents = panes.map((pane) => pane.items.flatMap((item) => painter.item(item, {})));
  if (panes.length <= 1) {
    const background = panes[0] && partOf(panes[0], PART.content);
    return context.toScene(TITLE, (background && shapeOf(background.record).back) ?? FACE, contents.flat());
  }
  const items = panes.map((pane, index) => {
    const bars = pane.parts.filter(
      ({ role, isHidden }) => !isHidden && (role === PART.xScrollBar || role === PART.yScrollBar),
    );
    const shapes = [
      ...drawPaneBackground(pane, painter),
      ...contents[index]!,
      ...bars.flatMap(({ box }) => scrollBar(box, {})),
    ];
    return layer(shapes, { clip: pane.box });
  });
  return { ...context.toScene(TITLE, SPLITTER_COLOUR, items), bounds: unionOf(panes.map(({ box }) => box))! };
}
