/**
 * A model is a program of u16 opcodes, which carry no lengths. Operands are u16, or 16.16 numbers where
 * marked with ′; a vector is three of those.
 *
 *   00        end of this branch              14  offset: call
 *   03        count, first index, vectors     06  2 vectors, 2 offsets: call both
 *   15, 16    index, vector (16: intensity)   04  n, n indexes: polygon
 *   0A to 0C  new, old, x′ or y′ or z′        26  texture, n, n indexes: textured polygon
 *   0D to 0F  new, old, xy′ or xz′ or yz′     02  2 indexes: line
 *   05        palette index                   1B, 1C  slot that the game fills with a colour (1C: shade)
 *
 * Offsets are signed and count from their opcode. The other opcodes change no shape and are skipped.
 */
import type { ByteReader } from '../../../binary/byte-reader';
import { damaged, FormatError } from '../../../binary/format-error';
import { grouped } from '../../../text/numbers';
import { readerOf, readFixed } from './block';

type Vector = [number, number, number];

export interface Paint {
  readonly material: string;
  /** Absent where the game decides the colour. */
  readonly paletteIndex?: number;
}

export interface Model {
  readonly points: Vector[];
  readonly faces: { points: number[]; paint: Paint }[];
  /** Where reading had to stop. */
  readonly unknownOpcode?: number;
}

/** Offsets have 16 bits, so real models are far smaller. */
const LARGEST_MODEL = 1024 * 1024;

/** Operand bytes. */
const SKIPPED: Readonly<Record<number, number>> = {
  ...{ 0x09: 2, 0x19: 2, 0x1a: 2, 0x1e: 2, 0x1f: 2, 0x20: 4, 0x22: 4, 0x23: 4 },
  ...{ 0x17: 6, 0x18: 6, 0x27: 6, 0x24: 10, 0x10: 18, 0x11: 18, 0x12: 18, 0x01: 26 },
};
/** Bytes per item, after a count. */
const SKIPPED_LISTS: Readonly<Record<number, number>> = { 0x08: 4, 0x1d: 10, 0x25: 10 };
const MOVED_AXES: Readonly<Record<number, readonly (0 | 1 | 2)[]>> = {
  ...{ 0x0a: [0], 0x0b: [1], 0x0c: [2] },
  ...{ 0x0d: [0, 1], 0x0e: [0, 2], 0x0f: [1, 2] },
};
const [END, SORT, CALL] = [0x00, 0x06, 0x14];

/** Each instruction runs once, which ends cycles and keeps shared branches from multiplying. */
export function parseModel(bytes: Uint8Array): Model {
  if (bytes.length > LARGEST_MODEL) {
    throw new FormatError('limit', `the model is over the limit of ${grouped(LARGEST_MODEL)} bytes`);
  }
  const reader = readerOf(bytes, 'an instruction of the model');
  const shape = new Shape(reader);
  const visited = new Set<number>();
  const pending = [0];
  let bytesRead = 0;
  for (let start = pending.pop(); start !== undefined; start = pending.pop()) {
    if (visited.has(start)) continue;
    visited.add(start);
    const opcode = reader.seek(start).u16();
    if (opcode === END) continue;
    let calls: number[] = [];
    if (opcode === SORT) calls = [reader.skip(24).i16(), reader.i16()];
    else if (opcode === CALL) calls = [reader.i16()];
    else if (!shape.run(opcode)) return { points: shape.points, faces: shape.faces, unknownOpcode: opcode };
    bytesRead += reader.offset - start;
    if (bytesRead > bytes.length) throw damaged('instructions of the model overlap');
    if (reader.remaining > 0) pending.push(reader.offset);
    for (const offset of calls.reverse()) pending.push(start + offset);
  }
  return { points: shape.points, faces: shape.faces };
}

class Shape {
  readonly points: Model['points'] = [];
  readonly faces: Model['faces'] = [];
  /** A model may give an index a new point after faces have used the old one. */
  private readonly pointByIndex = new Map<number, number>();
  private paint: Paint = { material: 'plain' };

  constructor(private readonly reader: ByteReader) {}

  /** Whether the opcode is known. */
  run(opcode: number): boolean {
    const { reader } = this;
    const [skipped, itemSize, axes] = [SKIPPED[opcode], SKIPPED_LISTS[opcode], MOVED_AXES[opcode]];
    if (skipped) reader.skip(skipped);
    else if (itemSize) reader.skip(reader.u16() * itemSize);
    else if (axes) this.readMovedPoint(axes);
    else if (opcode === 0x03) this.readPoints(reader.u16());
    else if (opcode === 0x15) this.readPoints(1);
    else if (opcode === 0x16) this.readPoints(1).skip(2);
    else if (opcode === 0x02) this.readFace(this.paint, 2);
    else if (opcode === 0x04) this.readFace(this.paint, reader.u16());
    else if (opcode === 0x26) this.readFace({ material: `texture_${reader.u16()}` }, reader.u16());
    else if (opcode === 0x05) this.useColour(reader.u16() & 0xff);
    else if (opcode === 0x1b) this.paint = { material: `slot_${reader.u16()}` };
    else if (opcode === 0x1c) this.paint = { material: `slot_${reader.u16()}_shade_${reader.u16()}` };
    else return false;
    return true;
  }

  private useColour(paletteIndex: number): void {
    this.paint = { material: `colour_${paletteIndex}`, paletteIndex };
  }

  private readPoints(count: number): ByteReader {
    const { reader } = this;
    const first = reader.u16();
    for (let index = first; index < first + count; index++) {
      this.define(index, [readFixed(reader), readFixed(reader), readFixed(reader)]);
    }
    return reader;
  }

  private readMovedPoint(axes: readonly (0 | 1 | 2)[]): void {
    const index = this.reader.u16();
    const point: Vector = [...this.points[this.readPointIndex()]!];
    for (const axis of axes) point[axis] += readFixed(this.reader);
    this.define(index, point);
  }

  private readFace(paint: Paint, count: number): void {
    this.reader.need(2 * count);
    const points = Array.from({ length: count }, () => this.readPointIndex());
    if (count >= 2) this.faces.push({ points, paint });
  }

  private define(index: number, point: Vector): void {
    this.pointByIndex.set(index, this.points.push(point) - 1);
  }

  private readPointIndex(): number {
    const index = this.reader.u16();
    const point = this.pointByIndex.get(index);
    if (point === undefined) throw damaged(`the model uses point ${index} before it defines it`);
    return point;
  }
}
