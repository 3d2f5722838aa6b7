import type { Scene, SceneItem, SceneObject } from '../../../../previews/scene/scene';
import type { DiagramItem, Frame } from '../../vi/diagram/diagram';
import { diagramOf } from '../../vi/diagram/read-diagram';
import type { Decoration } from '../../vi/label';
import { drawConstant } from '../constants/draw-constant';
import { drawDecoration } from '../decorations/draw-decoration';
import { DrawingContext } from '../drawing-context';
import { drawNode } from '../nodes/draw-node';
import { drawTerminal } from '../nodes/draw-terminal';
import { drawLabel } from '../text/draw-label';
import { drawStructure } from './draw-structure';
import { drawWire } from './draw-wire';

export function drawDiagram(context: DrawingContext): Scene {
  return context.toScene('Block diagram', '#ffffff', drawFrame(diagramOf(context.vi), context));
}

function drawFrame({ wires, items }: Frame, context: DrawingContext): SceneItem[] {
  return [
    ...wires.map(drawWire),
    ...items.filter(({ isHidden }) => !isHidden).map((item) => drawItem(item, context)),
  ];
}

function drawItem(item: DiagramItem, context: DrawingContext): SceneObject {
  const { uid, box } = item;
  switch (item.kind) {
    case 'structure':
      return drawStructure(item, context, (frame) => drawFrame(frame, context));
    case 'node':
      return drawNode(item, context);
    case 'terminal':
      return drawTerminal(item, context);
    case 'constant':
      return drawConstant(item, context);
    case 'label':
      return {
        kind: 'object',
        id: String(uid),
        title: 'Comment',
        text: item.text,
        box,
        items: drawLabel(item, context),
      };
    case 'decoration':
      return {
        kind: 'object',
        id: String(uid),
        title: 'Decoration',
        box,
        items: drawDecoration(item, context),
      };
  }
}
