import type { MeshPreview } from '../../../src/protocol/messages';

type Vector = [number, number, number];

/** In radians: about the upright axis, then towards the viewer. */
export interface Turn {
  yaw: number;
  pitch: number;
}

interface Raster {
  side: number;
  pixels: Uint8ClampedArray<ArrayBuffer>;
  depths: Float32Array;
}

/** In pixels. Of two faces in one plane the later wins, as a marking on a hull must. */
const DEPTH_TOLERANCE = 0.5;
const LIGHT: Vector = [0.37, 0.56, 0.74];
const AMBIENT = 0.45;

/** Draws a square of RGBA pixels with a depth buffer, since sorting whole faces gets the large ones wrong. */
export function drawMesh({ points, faces }: MeshPreview, turn: Turn, side: number): Raster['pixels'] {
  const raster = {
    side,
    pixels: new Uint8ClampedArray(side * side * 4),
    depths: new Float32Array(side * side).fill(Infinity),
  };
  const placed = place(points, turn, side);
  for (const { points: indexes, colour } of faces) {
    const corners = indexes.map((index) => placed[index]).filter((corner) => corner !== undefined);
    const [from, to] = corners;
    if (corners.length > 2) fillPolygon(raster, corners, colour);
    else if (from && to) drawLine(raster, from, to, colour);
  }
  return raster.pixels;
}

/** Centres the model, and scales it so that it stays in the square however it is turned. */
function place(points: readonly Vector[], { yaw, pitch }: Turn, side: number): Vector[] {
  const middle = (axis: 0 | 1 | 2): number =>
    (points.reduce((least, point) => Math.min(least, point[axis]), Infinity) +
      points.reduce((most, point) => Math.max(most, point[axis]), -Infinity)) /
    2;
  const [middleX, middleY, middleZ] = [middle(0), middle(1), middle(2)];
  const centred = points.map(([x, y, z]): Vector => [x - middleX, y - middleY, z - middleZ]);
  const radius = centred.reduce((most, point) => Math.max(most, Math.hypot(...point)), 0);
  const scale = (side * 0.48) / (radius || 1);
  return centred.map(([x, y, z]) => {
    const across = x * Math.cos(yaw) - z * Math.sin(yaw);
    const away = x * Math.sin(yaw) + z * Math.cos(yaw);
    const down = y * Math.cos(pitch) - away * Math.sin(pitch);
    const depth = y * Math.sin(pitch) + away * Math.cos(pitch);
    return [side / 2 + across * scale, side / 2 + down * scale, depth * scale];
  });
}

function fillPolygon(raster: Raster, corners: Vector[], colour: number): void {
  const edges = corners.map((corner, index): [Vector, Vector] => [corner, corners.at(index - 1) as Vector]);
  const shade = AMBIENT + (1 - AMBIENT) * lightOn(edges);
  const top = corners.reduce((least, [, y]) => Math.min(least, y), Infinity);
  const bottom = corners.reduce((most, [, y]) => Math.max(most, y), 0);
  for (let y = Math.ceil(top); y < bottom; y++) {
    const crossings = edges
      .filter(([from, to]) => from[1] <= y !== to[1] <= y)
      .map(([from, to]) => between(from, to, (y - from[1]) / (to[1] - from[1])))
      .sort((first, second) => first[0] - second[0]);
    for (let index = 0; index + 1 < crossings.length; index += 2) {
      const [left, , leftDepth] = crossings[index] as Vector;
      const [right, , rightDepth] = crossings[index + 1] as Vector;
      const slope = (rightDepth - leftDepth) / (right - left);
      for (let x = Math.ceil(left); x < right; x++)
        plot(raster, x, y, leftDepth + (x - left) * slope, colour, shade);
    }
  }
}

/** From 0 to 1, by Newell's normal. Both sides of a face are lit alike. */
function lightOn(edges: [Vector, Vector][]): number {
  let [x, y, z] = [0, 0, 0];
  for (const [from, to] of edges) {
    x += (from[1] - to[1]) * (from[2] + to[2]);
    y += (from[2] - to[2]) * (from[0] + to[0]);
    z += (from[0] - to[0]) * (from[1] + to[1]);
  }
  return Math.max(
    0,
    (Math.sign(z) * (x * LIGHT[0] + y * LIGHT[1] + z * LIGHT[2])) / (Math.hypot(x, y, z) || 1),
  );
}

function drawLine(raster: Raster, from: Vector, to: Vector, colour: number): void {
  const steps = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1])) || 1;
  for (let step = 0; step <= steps; step++) {
    const [x, y, depth] = between(from, to, step / steps);
    plot(raster, Math.round(x), Math.round(y), depth - 1, colour, 1);
  }
}

function between(from: Vector, to: Vector, share: number): Vector {
  const along = (axis: 0 | 1 | 2): number => from[axis] + (to[axis] - from[axis]) * share;
  return [along(0), along(1), along(2)];
}

function plot(
  { side, pixels, depths }: Raster,
  x: number,
  y: number,
  depth: number,
  colour: number,
  shade: number,
): void {
  const index = y * side + x;
  if (depth > (depths[index] ?? -Infinity) + DEPTH_TOLERANCE) return;
  depths[index] = depth;
  pixels[index * 4] = (colour >> 16) * shade;
  pixels[index * 4 + 1] = ((colour >> 8) & 0xff) * shade;
  pixels[index * 4 + 2] = (colour & 0xff) * shade;
  pixels[index * 4 + 3] = 0xff;
}
