import {
  blend,
  type Capsule,
  type Colour,
  disc,
  type Drawing,
  line,
  type Paint,
  place,
  polygon,
  range,
  rectangle,
} from './drawing';

export const PAINTS = {
  sun: [0xffe866, 0xffa520],
  sunEdge: [0xf5a000, 0xd97400],
  cloud: [0xffffff, 0xcbe0f5],
  darkCloud: [0xb4c0d0, 0x6a7890],
  edge: [0x4a6f9c, 0x2c4668],
  water: [0x4cb0ff, 0x1870e0],
  red: [0xff6050, 0xcc2424],
  sky: [0x3c8ce0, 0xd4eeff],
  mountain: [0x7c94c0, 0xa8c4dc],
  farHill: [0x8ccc70, 0x2c7c44],
  nearHill: [0x5cb050, 0x0c4020],
  grey: [0xf0f0f0, 0x101010],
} as const satisfies Record<string, Paint>;

/** Black, then 21 steps along each paint, then white. */
export const PALETTE: readonly Colour[] = [
  0,
  ...Object.values(PAINTS).flatMap((paint) => range(21).map((step) => blend(paint, step / 20))),
  ...range(3).map(() => 0xffffff),
];

function outlined(paint: Paint, edge: Paint, figures: readonly Capsule[]): Drawing {
  return [
    { paint: edge, figures: figures.map((figure) => ({ ...figure, radius: figure.radius + 2 })) },
    { paint, figures },
  ];
}

function cloud(paint: Paint): Drawing {
  return outlined(paint, PAINTS.edge, [line(14, 33, 50, 33, 9), disc(27, 21, 13), disc(43, 25, 9)]);
}

const DIRECTIONS = [-1, 0, 1].flatMap((x) =>
  [-1, 0, 1]
    .filter((y) => x || y)
    .map((y) => (x && y ? ([x * 0.707, y * 0.707] as const) : ([x, y] as const))),
);

export const SUN: Drawing = [
  {
    paint: PAINTS.sunEdge,
    figures: DIRECTIONS.map(([x, y]) => line(32 + 22 * x, 32 + 22 * y, 32 + 28 * x, 32 + 28 * y, 2.5)),
  },
  ...outlined(PAINTS.sun, PAINTS.sunEdge, [disc(32, 32, 14)]),
];

export const FAIR: Drawing = [...place(SUN, 17, 1, 0.73), ...place(cloud(PAINTS.cloud), 0, 20, 0.9)];

/** `fall` moves the drops down; they repeat every 16 units. */
export function rain(fall = 0): Drawing {
  const drops = range(4).map((column) => {
    const drop = (fall + 8 * (column % 2) + 4) % 16;
    const x = 19 + 11 * column - drop / 3;
    return line(x, 42 + drop, x - 2, 48 + drop, 2);
  });
  return [{ paint: PAINTS.water, figures: drops }, ...place(cloud(PAINTS.cloud), 0, -3)];
}

export const STORM: Drawing = [
  ...place(cloud(PAINTS.darkCloud), 0, -3),
  { paint: PAINTS.sun, figures: [polygon(30, 26, 42, 26, 35, 40, 45, 40, 24, 64, 29, 47, 20, 47)] },
];

export const THERMOMETER: Drawing = [
  ...outlined(PAINTS.cloud, PAINTS.edge, [line(28, 10, 28, 46, 6), disc(28, 49, 11)]),
  { paint: PAINTS.red, figures: [line(28, 22, 28, 46, 2.5), disc(28, 49, 7.5)] },
  {
    paint: PAINTS.edge,
    figures: range(4).map((tick) => line(41, 9 + 8 * tick, tick % 2 ? 45 : 49, 9 + 8 * tick, 1.2)),
  },
];

export const WEATHER_SYMBOLS: readonly Drawing[] = [SUN, FAIR, rain(), STORM, THERMOMETER];

export const POINTER: Drawing = [
  { paint: [0, 0], figures: [polygon(0, 0, 26, 26, 16, 27, 22, 39, 13, 43, 8, 30, 0, 38)] },
  { paint: [0xffffff, 0xffffff], figures: [polygon(2, 5, 21, 24, 13, 25, 19, 38, 14, 40, 9, 26, 2, 33)] },
];

/** The station on its hill, 8 wide to 5 high. */
export const LANDSCAPE: Drawing = [
  { paint: PAINTS.sky, figures: [rectangle(0, 0, 103, 56)] },
  ...place(SUN, 6, 4, 0.36),
  ...place(cloud(PAINTS.cloud).slice(1), 21, 11, 0.36),
  ...place(cloud(PAINTS.cloud).slice(1), 80, 4, 0.26),
  {
    paint: PAINTS.mountain,
    figures: [polygon(0, 44, 14, 34, 24, 41, 42, 28, 58, 43, 90, 30, 103, 38, 103, 56, 0, 56)],
  },
  { paint: PAINTS.cloud, figures: [polygon(42, 28, 47.4, 33, 44, 32, 41.5, 34, 39, 32, 35, 33)] },
  { paint: PAINTS.farHill, figures: [line(10, 88, 14, 88, 42)] },
  { paint: PAINTS.nearHill, figures: [disc(72, 104, 58)] },
  { paint: PAINTS.edge, figures: [line(79, 23, 79, 47, 0.6), line(74.5, 28, 83.5, 28, 0.45)] },
  { paint: PAINTS.cloud, figures: [rectangle(59, 39, 74, 48.5)] },
  {
    paint: PAINTS.red,
    figures: [polygon(57, 39.5, 66.5, 32, 76, 39.5), disc(74.5, 28, 1.4), disc(83.5, 28, 1.4)],
  },
  { paint: PAINTS.sunEdge, figures: [polygon(79.6, 20.5, 88, 22.5, 79.6, 24.5)] },
  { paint: PAINTS.edge, figures: [rectangle(61.5, 42, 65, 48.5), rectangle(68, 42, 71.5, 45)] },
];
