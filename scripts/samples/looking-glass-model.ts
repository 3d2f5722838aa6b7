import { littleEndian } from '../../test/builders/bytes';
import { PAINTS, PALETTE } from './artwork';
import { blend, type Paint, range } from './drawing';
import { nearestIndex } from './pixel-formats';

/** x right, y down, z forward. */
type Vector = readonly [x: number, y: number, z: number];

/** A box when both widths are equal, a pyramid when the upper one is almost nothing. */
type Block = readonly [paint: Paint, base: Vector, height: number, lowerWidth: number, upperWidth: number];

const STATION: Block[] = [
  [PAINTS.farHill, [0, 0.6, 0], 0.12, 2, 1.8],
  [PAINTS.cloud, [-0.25, 0.48, 0], 0.55, 0.8, 0.8],
  [PAINTS.red, [-0.25, -0.07, 0], 0.45, 1, 0.02],
  [PAINTS.darkCloud, [0.6, 0.48, 0], 1.3, 0.16, 0.05],
  [PAINTS.sun, [0.6, -0.82, 0], 0.1, 0.05, 0.22],
  [PAINTS.sun, [0.6, -0.92, 0], 0.12, 0.22, 0.02],
];

const OPCODE = { end: 0, facing: 1, points: 3, polygon: 4, colour: 5, header: 0x27 };

const fixed = (vector: Vector): number[] => vector.map((value) => Math.round(value * 65536));

/** The four lower corners, then the four upper ones. */
function corners([, [x, y, z], height, lowerWidth, upperWidth]: Block): Vector[] {
  const square = (level: number, half: number): Vector[] => [
    [x - half, level, z - half],
    [x + half, level, z - half],
    [x + half, level, z + half],
    [x - half, level, z + half],
  ];
  return [...square(y, lowerWidth / 2), ...square(y - height, upperWidth / 2)];
}

/** Corners run clockwise as seen from outside; `shade` picks a step of the block's paint. */
function faces([, , height, lowerWidth, upperWidth]: Block): {
  indexes: number[];
  normal: Vector;
  shade: number;
}[] {
  const inset = (lowerWidth - upperWidth) / 2;
  const slope = Math.sqrt(height * height + inset * inset);
  const [out, up] = [height / slope, -inset / slope];
  const normals: Vector[] = [
    [0, up, -out],
    [out, up, 0],
    [0, up, out],
    [-out, up, 0],
  ];
  return [
    ...normals.map((normal, side) => {
      const next = (side + 1) % 4;
      return { indexes: [side, side + 4, next + 4, next], normal, shade: side % 2 ? 0.8 : 0.3 };
    }),
    { indexes: [7, 6, 5, 4], normal: [0, -1, 0], shade: 0 },
    { indexes: range(4), normal: [0, 1, 0], shade: 1 },
  ];
}

export function stationModel(): Uint8Array {
  const points = STATION.flatMap(corners);
  const code = littleEndian().u16(OPCODE.header, 8, 2, STATION.flatMap(faces).length);
  code.u16(OPCODE.points, points.length, 0).u32(...points.flatMap(fixed));
  STATION.forEach((block, position) => {
    for (const face of faces(block)) {
      const indexes = face.indexes.map((index) => 8 * position + index);
      const colour = nearestIndex(PALETTE, blend(block[0], face.shade));
      const drawing = [OPCODE.colour, colour, OPCODE.polygon, indexes.length, ...indexes];
      const pointOnFace = points.filter((_, index) => index === indexes[0]).flatMap(fixed);
      code
        .u16(OPCODE.facing, 28 + 2 * drawing.length)
        .u32(...fixed(face.normal), ...pointOnFace)
        .u16(...drawing);
    }
  });
  return code.u16(OPCODE.end).finish();
}
