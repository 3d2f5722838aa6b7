/** The wires from an icon at the origin to the names of its terminals, which stand in a column on each side. */
import { centreOf } from '../../../../media/geometry';
import type { Box, Point } from '../../../../media/media-types';
import type { PaneTerminal } from '../../vi/connector-pane';
import { ICON_SIZE } from './patterns';

export const ROW_HEIGHT = 14;
const SHORTEST_LEAD = 30;
const BEND_GAP = 5;
/** From the icon to the nearest wire that runs above or below it. */
const CLEARANCE = 6;

export interface Lead {
  readonly terminal: PaneTerminal;
  readonly isLeft: boolean;
  /** From the edge of the icon to the name. */
  readonly points: readonly Point[];
}

interface Start {
  readonly terminal: PaneTerminal;
  readonly isLeft: boolean;
  readonly edge: 'top' | 'side' | 'bottom';
  readonly centre: Point;
}

export function leadsOf(terminals: readonly PaneTerminal[], boxes: readonly Box[]): Lead[] {
  const starts = terminals.map((terminal) => startOf(terminal, boxes[terminal.index]!));
  return [true, false].flatMap((isLeft) =>
    leadsOfSide(
      starts.filter((start) => start.isLeft === isLeft),
      isLeft,
    ),
  );
}

/** A terminal that touches one side leads there. Any other leads left if it is an input. */
function startOf(terminal: PaneTerminal, box: Box): Start {
  const [touchesLeft, touchesRight] = [box.x === 0, box.x + box.width === ICON_SIZE];
  const { x, y } = centreOf(box);
  return {
    terminal,
    isLeft: touchesLeft === touchesRight ? !terminal.isOutput : touchesLeft,
    edge: touchesLeft || touchesRight ? 'side' : box.y === 0 ? 'top' : 'bottom',
    centre: { x: Math.floor(x), y: Math.floor(y) },
  };
}

/** Rows are handed out so that no two wires of a side cross. */
function leadsOfSide(starts: readonly Start[], isLeft: boolean): Lead[] {
  const outward = (distance: number): number => (isLeft ? -distance : ICON_SIZE - 1 + distance);
  const nearestFirst = (edge: Start['edge']): Start[] =>
    starts
      .filter((start) => start.edge === edge)
      .sort(({ centre: a }, { centre: b }) => (edge === 'side' ? a.y - b.y : isLeft ? a.x - b.x : b.x - a.x));
  const beside = nearestFirst('side');
  const end = outward(Math.max(SHORTEST_LEAD, (beside.length + 2) * BEND_GAP));

  let row = -Infinity;
  const sideLeads = beside.map(({ terminal, centre: { y } }, index): Lead => {
    row = Math.max(y, row + ROW_HEIGHT);
    const x = outward((beside.length - index) * BEND_GAP + 2);
    const bend = row === y ? [] : [y, row].map((level) => ({ x, y: level }));
    return { terminal, isLeft, points: [{ x: outward(0), y }, ...bend, { x: end, y: row }] };
  });
  const around = (edge: Start['edge'], from: number, firstRow: number, step: number): Lead[] =>
    nearestFirst(edge).map(({ terminal, centre: { x } }, index) => {
      const y = firstRow + index * step;
      return {
        terminal,
        isLeft,
        points: [
          { x, y: from },
          { x, y },
          { x: end, y },
        ],
      };
    });
  const topRow = Math.min(-CLEARANCE, (beside[0]?.centre.y ?? Infinity) - ROW_HEIGHT);
  return [
    ...around('top', 0, topRow, -ROW_HEIGHT).reverse(),
    ...sideLeads,
    ...around('bottom', ICON_SIZE - 1, Math.max(ICON_SIZE + CLEARANCE, row + ROW_HEIGHT), ROW_HEIGHT),
  ];
}
