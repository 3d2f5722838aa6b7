import type { Box, Point } from '../../../src/protocol/messages';
import { clamp } from '../../widgets/scroll-geometry';
import type { Size } from '../../widgets/use-client-size';

/** The point of the scene that lies in the middle of the canvas, so that canvases of any size can share it. */
export interface Camera extends Point {
  zoom: number;
}

export const LEAST_ZOOM = 0.02;
export const GREATEST_ZOOM = 8;
const STEPS = [LEAST_ZOOM, 0.05, 0.1, 0.15, 0.25, 0.35, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, GREATEST_ZOOM];
const GREATEST_FIT = 1.5;
const LEAST_LEGIBLE = 0.7;
const MARGIN = 16;
/** Keeps an object at the edge clear of the tools that float there. */
const TOOLS_MARGIN = 56;
/** What the tools take of the bottom right corner. */
const TOOLS: Size = { width: 240, height: 44 };

/** A drawing that fits at its own size is enlarged by one step at most. */
export function fitted(bounds: Box, room: Size): Camera {
  const most = Math.min((room.width - MARGIN) / bounds.width, (room.height - MARGIN) / bounds.height);
  const zoom = most >= GREATEST_FIT ? GREATEST_FIT : clamp(most || 0, LEAST_ZOOM, 1);
  return { ...middleOf(bounds), zoom };
}

/** Like `fitted`, but higher and if need be smaller where the floating tools would cover the drawing's corner. */
export function fittedBesideTools(bounds: Box, room: Size): Camera {
  const whole = fitted(bounds, room);
  const corner = toCanvas(whole, { x: bounds.x + bounds.width, y: bounds.y + bounds.height }, room);
  if (corner.x <= room.width - TOOLS.width || corner.y <= room.height - TOOLS.height) return whole;
  const { x, y, zoom } = fitted(bounds, { ...room, height: room.height - TOOLS.height });
  return { x, y: y + TOOLS.height / 2 / zoom, zoom };
}

export function zoomStep(zoom: number, direction: 1 | -1): number {
  return (direction > 0 ? STEPS.find((step) => step > zoom) : STEPS.findLast((step) => step < zoom)) ?? zoom;
}

/** `pivot`, in pixels from the middle of the canvas, stays over the same point of the scene. */
export function zoomed(camera: Camera, wanted: number, pivot: Point = { x: 0, y: 0 }): Camera {
  const zoom = clamp(wanted, LEAST_ZOOM, GREATEST_ZOOM);
  const shift = 1 / camera.zoom - 1 / zoom;
  return { x: camera.x + pivot.x * shift, y: camera.y + pivot.y * shift, zoom };
}

/** By pixels of the screen. The middle stays on the drawing, so that it cannot be lost. */
export function panned({ x, y, zoom }: Camera, by: Point, bounds: Box): Camera {
  return {
    x: clamp(x + by.x / zoom, Math.min(x, bounds.x), Math.max(x, bounds.x + bounds.width)),
    y: clamp(y + by.y / zoom, Math.min(y, bounds.y), Math.max(y, bounds.y + bounds.height)),
    zoom,
  };
}

/** The same camera if the box can be read already. Of a box that is too large, the top is shown. */
export function revealing(camera: Camera, box: Box, room: Size): Camera {
  const zoom =
    camera.zoom < LEAST_LEGIBLE ? Math.max(camera.zoom, Math.min(1, fitted(box, room).zoom)) : camera.zoom;
  const { x, y } = toCanvas(camera, box, room);
  const isInSight =
    x >= 0 && y >= 0 && x + box.width * zoom <= room.width && y + box.height * zoom <= room.height;
  if (isInSight && zoom === camera.zoom) return camera;
  const middle = middleOf(box);
  return { x: middle.x, y: Math.min(middle.y, box.y + (room.height / 2 - MARGIN) / zoom), zoom };
}

/** Moved so that no room is left empty on one side while the drawing is cut off on the other. */
export function filling({ x, y, zoom }: Camera, bounds: Box, room: Size): Camera {
  const along = (place: number, start: number, length: number, seen: number): number => {
    const inset = clamp((seen / 2 - TOOLS_MARGIN) / zoom, 0, length / 2);
    return clamp(place, start + inset, start + length - inset);
  };
  return {
    x: along(x, bounds.x, bounds.width, room.width),
    y: along(y, bounds.y, bounds.height, room.height),
    zoom,
  };
}

export function toCanvas({ x, y, zoom }: Camera, point: Point, room: Size): Point {
  return { x: (point.x - x) * zoom + room.width / 2, y: (point.y - y) * zoom + room.height / 2 };
}

export function toScene({ x, y, zoom }: Camera, point: Point, room: Size): Point {
  return { x: (point.x - room.width / 2) / zoom + x, y: (point.y - room.height / 2) / zoom + y };
}

function middleOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}
