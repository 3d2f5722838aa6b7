import { bigEndian, type ByteBuilder } from '../../test/builders/bytes';
import { type Capsule, channels, type Drawing, type Point, type Shape, verticalExtent } from './drawing';

const CLOSED = 2;
const NO_CURVES = 8;
/** How far the control points of a quarter circle lie from its ends, in radii. */
const HANDLE = 0.5523;

/** HVIF: one gradient per shape, one path per figure. */
export function vectorIcon(drawing: Drawing): Uint8Array {
  const icon = bigEndian().bytes('ncif').u8(drawing.length);
  for (const shape of drawing) addGradient(icon, shape);

  const figures = drawing.flatMap((shape) => shape.figures);
  icon.u8(figures.length);
  for (const figure of figures) {
    const points = 'corners' in figure ? figure.corners.map((corner) => [corner]) : capsuleCurve(figure);
    icon.u8('corners' in figure ? CLOSED | NO_CURVES : CLOSED, points.length);
    for (const coordinate of points.flat(2)) icon.u16(0x8000 | Math.round((coordinate + 128) * 102));
  }

  icon.u8(drawing.length);
  drawing.forEach((shape, style) => {
    icon.u8(10, style, shape.figures.length, ...shape.figures.map((figure) => figures.indexOf(figure)), 0);
  });
  return icon.finish();
}

/** A linear gradient runs along x from -64 to 64; the matrix turns it upright and fits it to the shape. */
function addGradient(icon: ByteBuilder, shape: Shape): void {
  const [top, bottom] = verticalExtent(shape);
  const [gradient, linear, hasMatrixAndNoAlpha, stopCount] = [2, 0, 6, 2];
  icon.u8(gradient, linear, hasMatrixAndNoAlpha, stopCount);
  icon.u24(...[0, (bottom - top) / 128, -1, 0, 32, (top + bottom) / 2].map(float24));
  icon.u8(0, ...channels(shape.paint[0]), 255, ...channels(shape.paint[1]));
}

/** A sign, 6 bits of exponent biased by 32, and 17 bits of mantissa. */
function float24(value: number): number {
  if (value === 0) return 0;
  const [bits = 0] = new Uint32Array(Float32Array.of(value).buffer);
  return ((bits >>> 31) << 23) | ((((bits >>> 23) & 0xff) - 127 + 32) << 17) | ((bits & 0x7fffff) >> 6);
}

/** Two half circles, clockwise. Each point comes with its incoming and outgoing control point. */
function capsuleCurve({ from, to, radius }: Capsule): Point[][] {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const length = Math.sqrt(dx * dx + dy * dy);
  const [x, y] = length ? [(radius * dx) / length, (radius * dy) / length] : [radius, 0];
  const halfCircle = ([centreX, centreY]: Point, sign: number): Point[][] => {
    const at = (along: number, across: number): Point => [
      centreX + sign * (along * x - across * y),
      centreY + sign * (along * y + across * x),
    ];
    return [
      [at(0, -1), at(0, -1), at(HANDLE, -1)],
      [at(1, 0), at(1, -HANDLE), at(1, HANDLE)],
      [at(0, 1), at(HANDLE, 1), at(0, 1)],
    ];
  };
  return [...halfCircle(to, 1), ...halfCircle(from, -1)];
}
