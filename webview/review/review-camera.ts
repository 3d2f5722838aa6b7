import type { Box } from '../../src/protocol/messages';
import { type Camera, filling, fitted, revealing } from '../drawing/canvas/camera';
import type { Size } from '../widgets/use-client-size';

/** Room for the marks' badges. */
const MARGIN = 16;
/** A change is shown whole if that takes no smaller a zoom, and otherwise by its first object. */
const LEAST_FOR_WHOLE = 0.5;

/** The same camera if the change can be read already. `whole` holds all its objects. */
export function showingChange(camera: Camera, first: Box, whole: Box, bounds: Box, room: Size): Camera {
  const box = withMargin(fitted(withMargin(whole), room).zoom >= LEAST_FOR_WHOLE ? whole : first);
  const zoom = Math.min(camera.zoom, Math.max(fitted(box, room).zoom, LEAST_FOR_WHOLE));
  const start = zoom < camera.zoom ? { ...camera, zoom } : camera;
  const moved = revealing(start, box, room);
  return moved === camera ? camera : filling(moved, bounds, room);
}

function withMargin({ x, y, width, height }: Box): Box {
  return { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
}
