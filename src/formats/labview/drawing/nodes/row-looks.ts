/** Nodes that list names: by-name bundles, event data, properties, methods, and the calls that share their header. */
import { centreOf, inset, unionOf } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { Colour, SceneItem } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import { CODE } from '../../data/data-type';
import type { Row } from '../../vi/nodes/rows';
import { WHITE } from '../colours';
import type { DrawingContext } from '../drawing-context';
import { small } from '../glyphs/lettering';
import { create, pointer, right } from '../glyphs/marks';
import { GREY, INK, line, type Mark, solid, type Stamp, stamp } from '../glyphs/pen';
import { colourOfType, TYPE_COLOURS } from '../type-colours';
import { clusterEnd, typedCells } from './growable-looks';
import {
  body,
  caption,
  cell,
  colourOfPort,
  farCorner,
  type Look,
  marks,
  type NodeToDraw,
  trimmed,
} from './node-parts';

const HEADER_HEIGHT = 18;
const CORNER_WIDTH = 11;
const OPTIONAL_FILL = '#dddddd';

function colourOfRow({ type, ports, isInput, isOutput }: Row): Colour {
  return isInput || isOutput ? colourOfPort({ type, wire: ports[0]?.wire }) : INK;
}

function memberCells({ rows, box, context }: NodeToDraw): SceneItem[] {
  return rows.flatMap((row) => [
    cell(row.box, box),
    caption(trimmed({ ...row.box, y: row.box.y + 1 }, 1, 0), row.shownName, colourOfRow(row), context),
  ]);
}

export const membersLook: Look = (node) => [body(node.box), ...clusterEnd(node), ...memberCells(node)];

export const eventDataLook: Look = (node) => {
  const { box, rows } = node;
  const x = (rows[0]?.box.x ?? box.x) > box.x ? box.x + 2 : box.x + box.width - 6;
  const bar = rectangle({ ...inset(box, 1), x, width: 4 }, { fill: '#777777' });
  return [body(box, OPTIONAL_FILL), bar, ...memberCells(node)];
};

/** Arrows show which way each value goes. */
export function directedRows(rows: readonly Row[], node: Box, context: DrawingContext): SceneItem[] {
  const arrows = rows.flatMap(({ box, isInput, isOutput }) => [
    isInput ? pointer(box.x + 3, centreOf(box).y) : [],
    isOutput ? pointer(farCorner(box).right - 4, centreOf(box).y) : [],
  ]);
  const cells = rows.flatMap((row) => [
    cell(row.box, node, row.isOptional ? OPTIONAL_FILL : WHITE),
    caption(
      trimmed({ ...row.box, y: row.box.y + 1 }, row.isInput ? 5 : 1, row.isOutput ? 6 : 1),
      row.shownName,
      colourOfRow(row),
      context,
    ),
  ]);
  return [...cells, marks(arrows.flat())];
}

/** The reference goes through the upper corners, and the error through the lower. */
function corners({ record, ports, box }: NodeToDraw): Mark[] {
  return ports
    .filter(({ isFixed }) => isFixed)
    .map((port, index) => {
      // A node that is tied to a control has no reference, and its header is one row high.
      if (port.isHidden || (index < 2 && record.field('ddo'))) return [];
      const x = port.box.x > box.x ? farCorner(box).right - 5 : box.x + 5;
      return index >= 2
        ? small('?!', x, port.box.y + 4)
        : line(`M${x - 2} ${box.y + 3}h2l2 2v3h-4z`, TYPE_COLOURS.refnum, WHITE);
    });
}

function objectLook(sign: Stamp): Look {
  return (node) => {
    const { record, box, context } = node;
    // A constructor's first row is its header.
    const rows = node.rows.slice(record.className === 'constructorNode' ? 1 : 0);
    const height = rows[0] ? rows[0].box.y - box.y : HEADER_HEIGHT;
    const header = trimmed({ ...box, height }, CORNER_WIDTH, CORNER_WIDTH);
    const control = record.object('ddo');
    const className = context.vi.decode(record.bytes('nodeName'));
    const hasSign = header.width > 24;
    const colour = control && colourOfType(context.vi.typeOf(control.parent) ?? context.vi.typeOf(control));
    const heading = colour
      ? [rectangle(inset({ ...header, height: height + 1 }, 2, 3), { fill: colour })]
      : [
          marks(hasSign ? sign(header.x + 5, box.y + 9) : []),
          caption(trimmed({ ...header, y: box.y + 1 }, hasSign ? 11 : 0, 0), className, INK, context),
        ];
    return [body(box), marks(corners(node).flat()), ...heading, ...directedRows(rows, box, context)];
  };
}

export const OBJECT_LOOKS = {
  propNode: objectLook(stamp('m-4-2h8m-8 4h8m-6-6v3m4 2v3')),
  invokeNode: objectLook(right),
  constructorNode: objectLook(create),
  eventRegNode: objectLook(stamp('m1-4l-3 4h4l-3 4')),
  eventRegCallback: objectLook(stamp('m1-4l-3 4h4l-3 4')),
} satisfies Record<string, Look>;

export const libraryLook: Look = (node) => {
  const { box, ports } = node;
  const [returned, ...others] = ports.filter(({ isFixed }) => !isFixed);
  const { x } = centreOf(box);
  return [
    body(box),
    marks(
      corners(node).flat(),
      small('DLL', x, box.y + 5),
      line(`M${x - 3} ${box.y + 10}q-2 2.5 0 5m5 0q2-2.5 0-5`),
    ),
    // The result has no input.
    ...(returned ? [cell(returned.box, box, GREY)] : []),
    ...typedCells(others, box),
  ];
};

/** Below its header it shows the connector pane of what it calls. */
export const callByReferenceLook: Look = (node) => {
  const { box } = node;
  const parameters = node.ports.filter(({ isFixed }) => !isFixed);
  const pane = unionOf(parameters.map((port) => port.box)) ?? box;
  return [
    body(box),
    marks(corners(node).flat(), solid(`M${centreOf(box).x - 2} ${box.y + 5}l5 4l-5 4z`)),
    ...parameters.map((port) =>
      cell(port.box, pane, port.type && port.type.code !== CODE.void ? colourOfPort(port) : WHITE),
    ),
  ];
};
