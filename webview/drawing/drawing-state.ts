/** What the saved view state holds about drawings. */
import type { ShownFrames } from '../../src/previews/scene/queries';
import { fieldsOf, isText, isWholeNumber } from '../app/stored-values';
import { type Camera, GREATEST_ZOOM, LEAST_ZOOM } from './canvas/camera';

export interface Viewpoint {
  /** Null fits the whole drawing, whatever the size of the editor. */
  camera: Camera | null;
  frames: ShownFrames;
  selected: string | null;
}

export interface DrawingState {
  /** The id of the drawing that fills the editor. Null stands for the resources. */
  view: string | null;
  outlineShown: boolean;
  /** In a dark theme too. */
  keepsColours: boolean;
  /** By the id of the drawing. */
  viewpoints: Record<string, Viewpoint>;
}

export const FIRST_VIEWPOINT: Viewpoint = { camera: null, frames: {}, selected: null };

export function parseDrawingState(fields: Record<string, unknown>): DrawingState {
  return {
    view: isText(fields.view) ? fields.view : null,
    outlineShown: fields.outlineShown === true,
    keepsColours: fields.keepsColours === true,
    viewpoints: Object.fromEntries(
      Object.entries(fieldsOf(fields.viewpoints)).map(([id, stored]) => [
        id,
        parseViewpoint(fieldsOf(stored)),
      ]),
    ),
  };
}

export function parseViewpoint({ camera, frames, selected }: Record<string, unknown>): Viewpoint {
  const { x, y, zoom } = fieldsOf(camera);
  const isCamera =
    isNumber(x) && isNumber(y) && isNumber(zoom) && zoom >= LEAST_ZOOM && zoom <= GREATEST_ZOOM;
  return {
    camera: isCamera ? { x, y, zoom } : null,
    frames: Object.fromEntries(
      Object.entries(fieldsOf(frames)).filter((entry): entry is [string, number] => isWholeNumber(entry[1])),
    ),
    selected: isText(selected) ? selected : null,
  };
}

function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}
