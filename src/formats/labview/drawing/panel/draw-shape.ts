/** A part that is a shape, or one of a table of shapes. */
import type { SceneItem } from '../../../../previews/scene/scene';
import type { HeapRecord } from '../../heap/heap-record';
import type { Part } from '../../vi/panel/control';
import { heapColour } from '../colours';
import { drawShapeImage, imageIdOf } from '../decorations/pictures';
import type { DrawingContext } from '../drawing-context';
import { lookOf } from './looks/image-looks';
import type { LookState } from './looks/look';

export interface PartShape extends LookState {
  /** Negative if it is built into LabVIEW, positive if the file holds it, and 0 for none. */
  readonly image: number;
  /** Its place in the part's table. */
  readonly state: number;
}

export function shapeOf(record: HeapRecord, index = record.integer('index')): PartShape {
  const table = record.field('table')?.children;
  const entry = table?.[index] ?? table?.[0];
  const state = entry?.index ?? 0;
  const hasColours = entry?.className === 'SubCosm';
  return {
    state,
    image: imageIdOf(record, state),
    fore: hasColours ? heapColour(entry, 'FGColor') : heapColour(record, 'fgColor'),
    back: hasColours ? heapColour(entry, 'BGColor') : heapColour(record, 'bgColor'),
    isOn: index % 2 === 1,
  };
}

export function drawShape({ record, box, role }: Part, context: DrawingContext, index?: number): SceneItem[] {
  const shape = shapeOf(record, index);
  if (shape.image === 0 || box.width === 0 || box.height === 0) return [];
  return drawShapeImage({ record, box }, context, shape.state) ?? lookOf(shape.image, role)(box, shape);
}
