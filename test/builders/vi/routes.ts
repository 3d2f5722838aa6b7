/** The table of a wire's route: a line for two ends, and else a tree. */
import { bigEndian, groupBy } from '../bytes';
import type { Point } from './heap';

const [UP, LEFT, DOWN, RIGHT] = [1, 2, 4, 8];
const OPPOSITE: Record<number, number> = { [UP]: DOWN, [LEFT]: RIGHT, [DOWN]: UP, [RIGHT]: LEFT };
const [STRAIGHT, RESUME, FIRST_FORK] = [2, 3, 4];
const FORKS = [
  [UP, DOWN, RIGHT],
  [DOWN, RIGHT],
  [UP, RIGHT],
  [UP, DOWN],
];

interface Step {
  direction: number;
  length: number;
}

/** Each branch runs across to its `bend`, then up or down, then across to its end. */
export function routeTable(source: Point, sinks: readonly { at: Point; bend: number }[]): Uint8Array {
  const branches = sinks.map(({ at, bend }) => stepsOf(source, at, bend));
  const table = bigEndian();
  const addLength = (length: number) => (length < 0xff ? table.u8(length) : table.u8(0xff).u16(length));
  if (branches.length === 1) {
    const steps = branches[0]!;
    table.u8(
      steps.length + 1,
      ...steps.map(({ direction }, index) => (index ? turnTo(direction) : direction)),
    );
    for (const { length } of steps.slice(0, -1)) addLength(length);
  } else {
    const segments = treeSegments(branches);
    table.u8(segments.length + 1, 0, ...segments.map(({ code }) => code));
    for (const { length } of segments) addLength(length);
  }
  return table.finish();
}

function stepsOf([x, y]: Point, [endX, endY]: Point, bend: number): Step[] {
  const across = (distance: number) => ({
    direction: distance < 0 ? LEFT : RIGHT,
    length: Math.abs(distance),
  });
  const upright = { direction: endY < y ? UP : DOWN, length: Math.abs(endY - y) };
  const steps = y === endY ? [across(endX - x)] : [across(bend - x), upright, across(endX - bend)];
  return steps.filter(({ length }) => length > 0);
}

const turnTo = (direction: number) => Number(direction === UP || direction === LEFT);

/** Branches share a segment for as long as they run together. */
function treeSegments(branches: Step[][], arrival?: number): { code: number; length: number }[] {
  const groups = groupBy(
    branches.filter((steps) => steps.length > 0),
    ([first]) => first!.direction,
  );
  if (groups.size === 0) return [];
  const { code, order } = codeFor([...groups.keys()], arrival);
  return order.flatMap((direction, index) => {
    const group = groups.get(direction)!;
    const length = Math.min(...group.map(([first]) => first!.length));
    const rests = group.map(([first, ...rest]) =>
      first!.length > length ? [{ direction, length: first!.length - length }, ...rest] : rest,
    );
    return [{ code: index === 0 ? code : RESUME, length }, ...treeSegments(rests, direction)];
  });
}

function codeFor(directions: number[], arrival: number | undefined) {
  const bitsOf = (all: number[]) => all.reduce((bits, direction) => bits | direction);
  if (arrival === undefined) return { code: bitsOf(directions), order: directions.sort((a, b) => a - b) };
  if (directions.length === 1)
    return { code: directions[0] === arrival ? STRAIGHT : turnTo(directions[0]!), order: directions };
  const forks = FORKS.map((fork) => fork.map((each) => (each === OPPOSITE[arrival] ? LEFT : each)));
  const index = forks.findIndex((fork) => bitsOf(fork) === bitsOf(directions));
  if (index < 0) throw new Error('A branch of a wire runs back along itself');
  return { code: FIRST_FORK + index, order: forks[index]! };
}
