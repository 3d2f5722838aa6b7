export type Point = readonly [x: number, y: number];

/** 0xRRGGBB. */
export type Colour = number;

/** A vertical gradient over the height of a shape. */
export type Paint = readonly [top: Colour, bottom: Colour];

/** A line with round ends; a disc when both ends meet. */
export interface Capsule {
  from: Point;
  to: Point;
  radius: number;
}

/** Corners run clockwise, so that overlapping figures merge under the non-zero rule. */
export type Figure = Capsule | { corners: readonly Point[] };

export interface Shape {
  paint: Paint;
  figures: readonly Figure[];
}

/** Shapes from back to front, on a canvas 64 units high. */
export type Drawing = readonly Shape[];

export interface Picture {
  width: number;
  height: number;
  /** Top row first. */
  pixels: { colour: Colour; alpha: number }[];
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return range(Math.ceil(items.length / size)).map((index) => items.slice(index * size, (index + 1) * size));
}

export function line(x1: number, y1: number, x2: number, y2: number, radius: number): Capsule {
  return { from: [x1, y1], to: [x2, y2], radius };
}

export function disc(x: number, y: number, radius: number): Capsule {
  return line(x, y, x, y, radius);
}

export function polygon(...coordinates: number[]): Figure {
  return { corners: chunks(coordinates, 2).map(([x = 0, y = 0]) => [x, y]) };
}

export function rectangle(left: number, top: number, right: number, bottom: number): Figure {
  return polygon(left, top, right, top, right, bottom, left, bottom);
}

export function place(drawing: Drawing, left: number, top: number, scale = 1): Drawing {
  const move = ([x, y]: Point): Point => [left + x * scale, top + y * scale];
  return drawing.map(({ paint, figures }) => ({
    paint,
    figures: figures.map((figure) =>
      'corners' in figure
        ? { corners: figure.corners.map(move) }
        : { from: move(figure.from), to: move(figure.to), radius: figure.radius * scale },
    ),
  }));
}

export function verticalExtent({ figures }: Shape): [top: number, bottom: number] {
  const heights = figures.flatMap((figure) =>
    'corners' in figure
      ? figure.corners.map(([, y]) => y)
      : [figure.from, figure.to].flatMap(([, y]) => [y - figure.radius, y + figure.radius]),
  );
  return [Math.min(...heights), Math.max(...heights)];
}

export function channels(colour: Colour): [red: number, green: number, blue: number] {
  return [colour >> 16, (colour >> 8) & 0xff, colour & 0xff];
}

function combine(channel: (shift: number) => number): Colour {
  return [16, 8, 0].reduce((colour, shift) => colour | (Math.round(channel(shift)) << shift), 0);
}

export function blend([from, to]: Paint, share: number): Colour {
  return combine((shift) => ((from >> shift) & 0xff) * (1 - share) + ((to >> shift) & 0xff) * share);
}

function contains(figure: Figure, x: number, y: number): boolean {
  if ('corners' in figure) {
    return figure.corners.reduce((inside, [x1, y1], index, corners) => {
      const [x2, y2] = corners.at(index - 1) ?? [x1, y1];
      return inside !== (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1));
    }, false);
  }
  const { from, to, radius } = figure;
  const [dx, dy, px, py] = [to[0] - from[0], to[1] - from[1], x - from[0], y - from[1]];
  const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
  const [offX, offY] = [px - along * dx, py - along * dy];
  return offX * offX + offY * offY <= radius * radius;
}

/** `grid` samples per pixel in each direction smooth the edges; 1 keeps them hard. */
export function render(drawing: Drawing, width: number, height = width, grid = 4): Picture {
  const layers = drawing.map((shape) => ({ ...shape, extent: verticalExtent(shape) })).reverse();
  const unit = 64 / height;
  const sample = (x: number, y: number): Colour[] => {
    const hit = layers.find(
      ({ extent, figures }) => y >= extent[0] && y <= extent[1] && figures.some((one) => contains(one, x, y)),
    );
    return hit ? [blend(hit.paint, (y - hit.extent[0]) / (hit.extent[1] - hit.extent[0]))] : [];
  };
  const pixels = range(width * height).map((index) => {
    const hits = range(grid * grid).flatMap((cell) =>
      sample(
        ((index % width) + ((cell % grid) + 0.5) / grid) * unit,
        (Math.floor(index / width) + (Math.floor(cell / grid) + 0.5) / grid) * unit,
      ),
    );
    return {
      colour: combine((shift) => hits.reduce((sum, hit) => sum + ((hit >> shift) & 0xff) / hits.length, 0)),
      alpha: Math.round((255 * hits.length) / (grid * grid)),
    };
  });
  return { width, height, pixels };
}
