import { unionOf } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { SceneItem, SceneObject } from '../../../../previews/scene/scene';
import { layer, rectangle } from '../../../../previews/scene/shapes';
import { textLine } from '../../../../previews/scene/text-layout';
import { ignoresCase } from '../../vi/diagram/case-names';
import type { Frame, Port, Structure, Wire } from '../../vi/diagram/diagram';
import { roleOfPort, wiresByPort } from '../../vi/diagram/port-roles';
import { WHITE } from '../colours';
import type { DrawingContext } from '../drawing-context';
import { drawLabel } from '../text/draw-label';
import { colourOfType, TYPE_COLOURS } from '../type-colours';
import { drawBorder } from './borders';
import { drawPort } from './draw-port';
import { selectorOf } from './draw-selector';
import { styleOfWire } from './wire-styles';

const DISABLED_OPACITY = 0.35;

type FrameDrawer = (frame: Frame) => SceneItem[];

/** `outerWires` are those of the frame that holds it. */
export function drawStructure(
  structure: Structure,
  outerWires: ReadonlyMap<Port, Wire[]>,
  context: DrawingContext,
  drawFrame: FrameDrawer,
): SceneObject {
  const { uid, name, box, label, sections } = structure;
  const parts = [structure, ...sections];
  // The sections of a flat sequence overlap, so their tunnels come after all of them.
  const ports = parts.flatMap((part) => drawPorts(part, outerWires));
  const shownLabel = label?.isHidden ? undefined : label;
  const boxes: Box[] = [
    box,
    ...[...sections, ...ports, selectorOf(structure), shownLabel].flatMap((part) => part?.box ?? []),
  ];
  return {
    kind: 'object',
    id: String(uid),
    title: name,
    text: shownLabel?.text,
    box: unionOf(boxes)!,
    items: [
      ...parts.flatMap((part) => drawFrames(part, drawFrame)),
      ...(ignoresCase(structure) ? caseMark(box) : []),
      ...ports,
      ...drawLabel(label, context),
    ],
  };
}

function drawFrames(structure: Structure, drawFrame: FrameDrawer): SceneItem[] {
  const { uid, inside, frames, shownFrame } = structure;
  const selector = selectorOf(structure);
  const drawn = frames.map((frame) => ({
    name: frame.name,
    items: [
      ...drawBorder(structure, frame),
      layer(drawFrame(frame), {
        clip: inside,
        opacity: frame.role === 'disabled' ? DISABLED_OPACITY : undefined,
      }),
      ...(selector?.draw(frame.name) ?? []),
    ],
  }));
  if (!selector) return drawn[0]?.items ?? [];
  return [{ kind: 'frames', id: String(uid), frames: drawn, shown: shownFrame, buttons: selector.buttons }];
}

function drawPorts(structure: Structure, outerWires: ReadonlyMap<Port, Wire[]>): SceneObject[] {
  const innerWires = wiresByPort(structure.frames.flatMap(({ wires }) => wires));
  // A tunnel may overlap the selector, which must stay in sight.
  const layerOf = ({ record }: Port): number => Number(record.className === 'caseSel');
  return structure.ports
    .filter(({ isHidden }) => !isHidden)
    .sort((first, second) => layerOf(first) - layerOf(second))
    .map((port) => {
      const inner = innerWires.get(port) ?? [];
      // Before 2010 many ports have no type of their own.
      const wire = port.type ? undefined : (outerWires.get(port)?.[0] ?? inner[0]);
      const role = roleOfPort(port, structure, inner.length);
      return drawPort(
        port,
        role,
        wire ? styleOfWire(wire).colour : colourOfType(port.type),
        structure.inside,
      );
    });
}

/** Says that a case structure matches strings without regard to case. */
function caseMark({ x, y, height }: Box): SceneItem[] {
  const box = { x, y: y + height - 11, width: 23, height: 11 };
  const colour = TYPE_COLOURS.string;
  return [rectangle(box, { fill: WHITE }), textLine(box, 'A=a', { size: 10, colour })];
}
