import type { SceneItem, SceneObject } from '../../../../previews/scene/scene';
import { layer, rectangle } from '../../../../previews/scene/shapes';
import type { Frame, Structure } from '../../vi/diagram/diagram';
import { DrawingContext } from '../drawing-context';
import { drawLabel } from '../text/draw-label';
import { colourOfType } from '../type-colours';

export function drawStructure(
  structure: Structure,
  context: DrawingContext,
  drawFrame: (frame: Frame) => SceneItem[],
): SceneObject {
  const { uid, name, box, inside, frames, shownFrame, ports, sections } = structure;
  const id = String(uid);
  const drawn = frames.map((frame) => ({
    name: frame.name,
    items: [layer(drawFrame(frame), { clip: inside })],
  }));
  const items: SceneItem[] = [
    rectangle(box, { fill: '#ffffff', stroke: '#7f7f7f', strokeWidth: 4 }),
    { kind: 'frames', id, frames: drawn, shown: shownFrame, buttons: [] },
    ...sections.map((section) => drawStructure(section, context, drawFrame)),
    ...ports.map((port) => rectangle(port.box, { fill: colourOfType(port.type), stroke: '#000000' })),
    ...drawLabel(structure.selector, context),
    ...drawLabel(structure.label, context),
  ];
  return { kind: 'object', id, title: name, box, items };
}
