/** A slide, tank or thermometer, with its pointer and fill at its value. */
import { centreOf } from '../../../../media/geometry';
import { PART, partOf } from '../../vi/panel/control';
import { readScale } from '../../vi/panel/scale';
import { numberOf } from '../../vi/values/shown-text';
import { axisOf, drawScale } from './draw-scale';
import { drawShape } from './draw-shape';
import type { ControlDrawer } from './painter';

export const drawSlide: ControlDrawer = (slide, state, painter) => {
  const { context } = painter;
  const scale = partOf(slide, PART.scale)?.control;
  const housing = partOf(slide, PART.housing)?.box;
  if (!scale || !housing) return painter.parts(slide, state);
  const range = readScale(scale.record, context.vi);
  const axis = axisOf(scale, range, housing, scale.box.height > scale.box.width);
  const number = numberOf(state.value);
  const at = axis.pixelOf(number ?? range.from);
  return painter.parts(slide, state, (part) => {
    if (part.control === scale) return drawScale(axis, context);
    // A slide with several pointers has a cluster for its value. They stay where they were saved.
    if (number === undefined) return undefined;
    const { x, y, width, height } = part.box;
    if (part.role === PART.pointer) {
      const middle = centreOf(part.box);
      const corner = axis.isUpright ? { y: y + at - middle.y } : { x: x + at - middle.x };
      return drawShape({ ...part, box: { ...part.box, ...corner } }, context);
    }
    if (part.role !== PART.fill) return undefined;
    const filled = axis.isUpright
      ? { y: at, height: Math.max(y + height - at, 0) }
      : { width: Math.max(at - x, 0) };
    return drawShape({ ...part, box: { x, y, width, height, ...filled } }, context);
  });
};
