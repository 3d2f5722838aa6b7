/** Boxes, frames, lines and pictures. LabVIEW's own shapes are not in the file, and are known only by an id. */
import { inset } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { Colour, SceneItem, Shape } from '../../../../previews/scene/scene';
import { ellipse, mixed, path, rectangle } from '../../../../previews/scene/shapes';
import type { Decoration } from '../../vi/label';
import { BLACK, heapColour, WHITE } from '../colours';
import type { DrawingContext } from '../drawing-context';
import { drawLine } from './lines';
import { drawShapeImage, imageIdOf } from './pictures';

export function drawDecoration(decoration: Decoration, context: DrawingContext): SceneItem[] {
  if (decoration.isHidden) return [];
  return drawShapeImage(decoration, context) ?? drawLine(decoration, context.vi) ?? drawBuiltIn(decoration);
}

/** The cases are LabVIEW's ids of its frames, boxes and circle. 0 is no shape. */
function drawBuiltIn({ record, box }: Decoration): Shape[] {
  const [front, back] = [heapColour(record, 'fgColor'), heapColour(record, 'bgColor')];
  const edge = front && mixed(front, BLACK, 0.35);
  switch (imageIdOf(record)) {
    case 0:
      return [];
    case -35:
      return [rectangle(box, { stroke: front, strokeWidth: 3 }), rectangle(inset(box, 1), { stroke: back })];
    case -303:
      return bevel(box, front, 'sunken').concat(bevel(inset(box, 1), front, 'raised'));
    case -11:
    case -619:
      return [rectangle(box, { fill: back, stroke: front })];
    case -239:
      return [rectangle(box, { fill: back })];
    case -9:
    case -428:
      return [rectangle(box, { fill: front }), ...bevel(box, front, 'raised')];
    case -10:
    case -33:
    case -412:
      return [rectangle(box, { fill: back }), ...bevel(box, front, 'sunken')];
    case -445:
    case -766:
      return [rectangle(box, { fill: back, stroke: edge }, 4)];
    case -111:
      return [ellipse(box, { stroke: front })];
    default:
      // Only an outline, since an unknown shape may be a frame that lies over other things.
      return [rectangle(box, { stroke: edge })];
  }
}

function bevel({ x, y, width, height }: Box, colour: Colour | undefined, form: 'raised' | 'sunken'): Shape[] {
  if (!colour) return [];
  const [light, dark] = [mixed(colour, WHITE, 0.6), mixed(colour, BLACK, 0.4)];
  const corner = `M${x + 0.5} ${y + height - 0.5}`;
  return [
    path(`${corner}v${1 - height}h${width - 1}`, { stroke: form === 'raised' ? light : dark }),
    path(`${corner}h${width - 1}v${1 - height}`, { stroke: form === 'raised' ? dark : light }),
  ];
}
