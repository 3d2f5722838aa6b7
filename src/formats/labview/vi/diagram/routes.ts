/**
 * A wire's route starts at its source.
 *
 *   line   n points; the first direction; n - 2 turns; n - 2 lengths. The last segment runs to the other end.
 *   tree   n points; m and m marks (segments that pass a terminal); n - 1 codes; n - 1 lengths
 *   loose  a tree without terminals: the x and y of its start, as i16, stand between the codes and the lengths
 *   length u8; 0xFF: a u16 follows
 *
 * Before 8.6 it is a list of joints instead, each with its place and its four neighbours.
 */
import { ByteReader } from '../../../../binary/byte-reader';
import { unlessFaulty } from '../../../../binary/format-error';
import { moved } from '../../../../media/geometry';
import type { Point } from '../../../../media/media-types';
import type { HeapRecord } from '../../heap/heap-record';
import type { Route } from './diagram';

const [UP, LEFT, DOWN, RIGHT] = [1, 2, 4, 8];
const DIRECTIONS = [UP, LEFT, DOWN, RIGHT];
/** 0 and 1 are turns. `resume` goes back to the last branch that was put off. */
const CODE = { straight: 2, resume: 3 };
/** Of a wire that misses an end. A hostile one could have many ends and many points. */
const MOST_POINTS_TRIED = 256;
/** By their codes, the directions in which a tree's branches leave a junction. */
const FORKS: Readonly<Record<number, number[]>> = {
  4: [UP, DOWN, RIGHT],
  5: [DOWN, RIGHT],
  6: [UP, RIGHT],
  7: [UP, DOWN],
};

interface Tracks {
  lines: Point[][];
  junctions: Point[];
}

export function readRoute(signal: HeapRecord, ends: readonly Point[], origin: Point): Route {
  const { lines, junctions } = storedTracks(signal, ends, origin) ?? { lines: [], junctions: [] };
  const points = lines.length > 0 ? lines.flat() : ends.slice(0, 1);
  const reached = new Set(points.map(keyOf));
  const missed = ends.filter((end) => !reached.has(keyOf(end)));
  return {
    lines: [...lines, ...missed.map((end) => elbowTo(end, points))],
    junctions,
    isExact: missed.length === 0,
  };
}

function storedTracks(
  signal: HeapRecord,
  [source, ...sinks]: readonly Point[],
  origin: Point,
): Tracks | undefined {
  if (signal.field('wireTable')) return jointTracks(signal.objectsIn('wireTable'));
  const table = signal.bytes('compressedWireTable');
  if (!table) return undefined;
  const attempt = (read: (reader: ByteReader, count: number) => Tracks | undefined): Tracks | undefined =>
    unlessFaulty(() => {
      const reader = new ByteReader(table, 'big');
      const count = readLength(reader);
      const tracks = count < 2 ? { lines: [], junctions: [] } : read(reader, count);
      return reader.remaining === 0 ? tracks : undefined;
    });
  const tree = (): Tracks | undefined =>
    attempt((reader, count) =>
      treeTracks(
        skipMarks(reader),
        count,
        () => source ?? moved({ x: reader.i16(), y: reader.i16() }, origin),
      ),
    );
  if (!source || sinks.length !== 1) return tree();
  // Only a broken line has marks, and nothing but the table's length says so.
  return (
    attempt((reader, count) => lineTracks(reader, count, source, sinks[0]!)) ??
    attempt((reader, count) => lineTracks(skipMarks(reader), count, source, sinks[0]!)) ??
    tree()
  );
}

function lineTracks(reader: ByteReader, count: number, source: Point, sink: Point): Tracks | undefined {
  let direction = reader.u8();
  if (!DIRECTIONS.includes(direction)) return undefined;
  const line = [source];
  for (const turn of reader.bytes(count - 2)) {
    line.push(stepped(line.at(-1)!, direction, readLength(reader)));
    direction = turned(direction, turn);
  }
  const { x, y } = line.at(-1)!;
  line.push(direction & (LEFT | RIGHT) ? { x: sink.x, y } : { x, y: sink.y });
  return { lines: [line], junctions: [] };
}

function treeTracks(reader: ByteReader, count: number, start: () => Point): Tracks | undefined {
  const codes = reader.bytes(count - 1);
  const tracks: Tracks = { lines: [[start()]], junctions: [] };
  const waiting: { point: Point; direction: number }[] = [];
  let direction = 0;
  for (const [index, code] of codes.entries()) {
    const point = tracks.lines.at(-1)!.at(-1)!;
    if (index > 0 && code === CODE.resume) {
      const branch = waiting.pop();
      if (!branch) return undefined;
      tracks.lines.push([branch.point]);
      direction = branch.direction;
    } else {
      const [first, ...others] =
        index === 0 ? DIRECTIONS.filter((each) => code & each) : directionsAfter(direction, code);
      if (first === undefined) return undefined;
      if (others.length > 0) tracks.junctions.push(point);
      for (const other of others.reverse()) waiting.push({ point, direction: other });
      direction = first;
    }
    const line = tracks.lines.at(-1)!;
    line.push(stepped(line.at(-1)!, direction, readLength(reader)));
  }
  return tracks;
}

function jointTracks(joints: readonly HeapRecord[]): Tracks {
  const tracks: Tracks = { lines: [], junctions: [] };
  const byNumber = new Map(joints.map((joint) => [joint.index + 1, joint.point('position')]));
  for (const joint of joints) {
    const point = joint.point('position');
    const neighbours = (joint.field('neighbours')?.children ?? []).map(({ value }) => value).filter(Boolean);
    if (!point) continue;
    if (neighbours.length > 2) tracks.junctions.push(point);
    for (const number of neighbours) {
      const other = number > joint.index + 1 ? byNumber.get(number) : undefined;
      if (other) tracks.lines.push([point, other]);
    }
  }
  return tracks;
}

/** No branch leads back the way it came: that one goes left instead. */
function directionsAfter(direction: number, code: number): number[] {
  if (code < CODE.straight) return [turned(direction, code)];
  if (code === CODE.straight) return [direction];
  const back = direction < DOWN ? direction << 2 : direction >> 2;
  return (FORKS[code] ?? []).map((each) => (each === back ? LEFT : each));
}

function turned(direction: number, turn: number): number {
  if (direction & (LEFT | RIGHT)) return turn ? UP : DOWN;
  return turn ? LEFT : RIGHT;
}

function stepped({ x, y }: Point, direction: number, length: number): Point {
  const signed = direction & (UP | LEFT) ? -length : length;
  return direction & (LEFT | RIGHT) ? { x: x + signed, y } : { x, y: y + signed };
}

function elbowTo(end: Point, points: readonly Point[]): Point[] {
  const distance = ({ x, y }: Point): number => Math.abs(x - end.x) + Math.abs(y - end.y);
  const nearest = points
    .slice(0, MOST_POINTS_TRIED)
    .reduce((best, point) => (distance(point) < distance(best) ? point : best), points[0] ?? end);
  return [nearest, { x: nearest.x, y: end.y }, end];
}

function skipMarks(reader: ByteReader): ByteReader {
  return reader.skip(reader.u8());
}

function readLength(reader: ByteReader): number {
  const first = reader.u8();
  return first === 0xff ? reader.u16() : first;
}

function keyOf({ x, y }: Point): string {
  return `${x},${y}`;
}
