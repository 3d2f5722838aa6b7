import type { Scene, SceneItem, SceneObject } from '../../../../previews/scene/scene';
import type { DiagramItem, Frame, Port, Wire } from '../../vi/diagram/diagram';
import { wiresByPort } from '../../vi/diagram/port-roles';
import { diagramOf } from '../../vi/diagram/read-diagram';
import { WHITE } from '../colours';
import { drawConstant } from '../constants/draw-constant';
import { drawDecoration } from '../decorations/draw-decoration';
import { DrawingContext } from '../drawing-context';
import { drawNode } from '../nodes/draw-node';
import { drawTerminal } from '../nodes/draw-terminal';
import { drawComment } from '../text/draw-comment';
import { groundOf } from './borders';
import { drawCoercionDots } from './coercion-dots';
import { drawBanner, isBanner } from './draw-banner';
import { drawStructure } from './draw-structure';
import { drawWire } from './draw-wire';

export function drawDiagram(context: DrawingContext): Scene {
  return context.toScene('Block diagram', WHITE, drawFrame(diagramOf(context.vi), context));
}

function drawFrame(frame: Frame, context: DrawingContext): SceneItem[] {
  const { wires } = frame;
  const items = frame.items.filter(({ isHidden }) => !isHidden);
  const portWires = wiresByPort(wires);
  const draw = (item: DiagramItem): SceneObject => drawItem(item, portWires, context);
  return [
    ...items.filter(isBackdrop).map(draw),
    // The first wire is the one on top.
    ...wires.map((wire) => drawWire(wire, groundOf(frame))).reverse(),
    ...items.filter((item) => !isBackdrop(item)).map(draw),
    ...wires.flatMap(({ label }) => (label && !label.isHidden && label.text ? draw(label) : [])),
    ...wires.flatMap(drawCoercionDots),
  ];
}

/** These would hide the wires that run over them. */
function isBackdrop(item: DiagramItem): boolean {
  return item.kind === 'decoration' || isBanner(item);
}

function drawItem(item: DiagramItem, portWires: Map<Port, Wire[]>, context: DrawingContext): SceneObject {
  const { uid, box } = item;
  switch (item.kind) {
    case 'structure':
      return drawStructure(item, portWires, context, (frame) => drawFrame(frame, context));
    case 'node':
      return drawNode(item, context);
    case 'terminal':
      return drawTerminal(item, context);
    case 'constant':
      return drawConstant(item, context);
    case 'label':
      if (isBanner(item)) return drawBanner(item, context);
      return drawComment(item, context);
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
