/** What keys and the wheel do to a camera. */
import type { Box, Point } from '../../../src/protocol/messages';
import { hasCommandKey } from '../../input/keyboard';
import { type Camera, panned, zoomed, zoomStep } from './camera';

const KEY_STEP = 48;
const LONG_STEPS = 6;
const LINE_HEIGHT = 16;
/** A notch of a wheel reports far more than a pinch does. */
const MOST_PER_NOTCH = 25;
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Null asks for the fit, and nothing says that the key is not ours. */
export function cameraAfterKey(event: KeyboardEvent, camera: Camera, bounds: Box): Camera | null | undefined {
  if (hasCommandKey(event) || event.altKey) return undefined;
  const { key, shiftKey } = event;
  const arrow = ARROWS[key];
  const step = KEY_STEP * (shiftKey ? LONG_STEPS : 1);
  if (arrow) return panned(camera, { x: arrow.x * step, y: arrow.y * step }, bounds);
  if (['+', '=', '-'].includes(key)) return zoomed(camera, zoomStep(camera.zoom, key === '-' ? -1 : 1));
  if (key === '1') return zoomed(camera, 1);
  return key === '0' ? null : undefined;
}

/** `pivot` is the pointer, from the middle of the canvas. */
export function cameraAfterWheel(event: WheelEvent, camera: Camera, bounds: Box, pivot: Point): Camera {
  const unit = event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : LINE_HEIGHT;
  const [x, y] = [event.deltaX * unit, event.deltaY * unit];
  if (!hasCommandKey(event))
    return panned(camera, event.shiftKey && x === 0 ? { x: y, y: 0 } : { x, y }, bounds);
  const amount = Math.sign(y) * Math.min(Math.abs(y), MOST_PER_NOTCH);
  return zoomed(camera, camera.zoom * 2 ** (-amount / 100), pivot);
}
