/** Functions that grow by a row for each further input or output. Every port shows what it is for. */
import { centreOf, unionOf } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { SceneItem } from '../../../../previews/scene/scene';
import { CODE } from '../../data/data-type';
import { rankOf } from '../../data/type-shapes';
import type { MeaningfulPort } from '../../vi/nodes/meaning';
import { WHITE } from '../colours';
import { small } from '../glyphs/lettering';
import { cells, down, pencil, plus, remove, right, times, vee, wedge } from '../glyphs/marks';
import { disc, GREY, INK, line, type Mark, solid, type Stamp, stamp, tile, YELLOW } from '../glyphs/pen';
import { TYPE_COLOURS } from '../type-colours';
import { body, cell, colourOfPort, farCorner, type Look, marks, type NodeToDraw } from './node-parts';
import { smallTypeSymbol } from './type-symbols';

const TALL_PORT = 15;

function isWhole({ record }: MeaningfulPort, node: NodeToDraw): boolean {
  return record === node.record.object('dcoAgg');
}

/** A port, or its row if it spans several. */
function portMark(port: MeaningfulPort): Mark {
  const { x } = centreOf(port.box);
  const { y } = port.point;
  const isTall = port.box.height >= TALL_PORT;
  const colour = colourOfPort(port);
  const array = (): Mark => cells(x, y, 2, isTall && port.role === 'array' ? 2 : 1, colour);
  switch (port.role) {
    case 'array':
    case 'subarray':
      return array();
    case 'index':
      return [
        ...tile(x - 3, y, 3, 3, INK, port.wire ? INK : WHITE),
        ...line(`M${x} ${y + 1}h4v-3m-1 1l1-1l1 1`, TYPE_COLOURS.integer),
      ];
    case 'length':
    case 'dimension size':
      return line(`M${x - 4} ${y - 1}v3m8-3v3m0-1h-8`, TYPE_COLOURS.integer);
    case 'string':
      return rankOf(port.type) > 0 ? array() : small('abc', x, y, TYPE_COLOURS.string);
    case 'error':
      return small('?!', x, y);
    case 'element':
      return tile(x, y, 5, 5, INK, colour);
    case 'new element':
    case 'deleted portion':
    case 'cluster':
    case 'value':
    case 'result':
    case undefined:
      return rankOf(port.type) > 0 ? array() : tile(x, y, 5, 5, INK, colour);
  }
}

/** `verb` stands where the output's side has room: below the output, or else above it. */
export function arrayLook(verb?: Stamp): Look {
  return ({ box, ports }) => {
    const top = ports.find(({ role }) => role === 'array')?.point.y ?? box.y;
    const isRightFree = !ports.some(({ isOutput, point }) => isOutput && point.y > top + 4);
    const place = isRightFree ? { x: box.x + 24, y: top + 15 } : { x: box.x + 24, y: box.y + 6 };
    return [body(box), marks(ports.flatMap(portMark), verb?.(place.x, place.y) ?? [])];
  };
}

export const ARRAY_LOOKS = {
  aIndx: arrayLook(),
  subset: arrayLook(stamp('m-2-2h-2v5h2m4 0h2v-5h-2')),
  aReplace: arrayLook(pencil),
  aInsert: arrayLook(stamp('m-4 0h8m-4-4v8', line, TYPE_COLOURS.boolean)),
  aInit: arrayLook(),
  aReshape: arrayLook(stamp('m-4 2v-3h7m-2-2l2 2l-2 2')),
  aDelete: (node) => {
    const { x, y } = node.ports.find(({ role, isOutput }) => role === 'array' && isOutput)?.point ?? node.box;
    return [...arrayLook()(node), marks(remove(x + 2, y + 3))];
  },
} satisfies Record<string, Look>;

/** Boxed rows on one side, and what they make up on the other. */
export const gatheringLook: Look = (node) => {
  const { box, ports } = node;
  const rows = ports.filter((port) => !isWhole(port, node));
  const isSignal = !ports.some(({ role }) => role);
  const { x, y } = centreOf(ports.find((port) => isWhole(port, node))?.box ?? box);
  return [
    body(box),
    ...rows.map((port) => cell(port.box, box, YELLOW)),
    marks(isSignal ? right(x, y) : ports.flatMap(portMark)),
  ];
};

export const mergeErrorsLook: Look = ({ box, ports }) => {
  const { x, y } = centreOf(box);
  return [body(box), marks(ports.flatMap(portMark), line(`M${x - 2} ${y}h4m-2-2l2 2l-2 2`))];
};

/** The part of a bundling node that stands for the cluster. */
export function clusterEnd(node: NodeToDraw): SceneItem[] {
  const whole = node.ports.filter((port) => isWhole(port, node));
  const area = unionOf(whole.map(({ box }) => box));
  if (!area || area.width === 0) return [];
  const { x, y } = centreOf(area);
  const divider = whole.length === 2 ? line(`M${x} ${area.y}V${y - 3}m0 6V${farCorner(area).bottom}`) : [];
  return [marks(divider, solid(`M${x - 4} ${y - 0.5}h5v-2l3 2.5l-3 2.5v-2h-5z`))];
}

export const bundleLook: Look = (node) => {
  const members = node.ports.filter((port) => !isWhole(port, node));
  return [body(node.box), ...clusterEnd(node), ...typedCells(members, node.box)];
};

/** A cell without a value is grey. */
export function typedCells(ports: readonly MeaningfulPort[], node: Box): SceneItem[] {
  return [
    ...ports.map(({ box, type }) => cell(box, node, type?.code === CODE.void ? GREY : WHITE)),
    marks(ports.flatMap((port) => smallTypeSymbol(port.type, centreOf(port.box), colourOfPort(port)))),
  ];
}

export const arithmeticLook: Look = ({ box, ports, mode }) => {
  const exclusive: Stamp = (x, y) => [...disc(x, y, 3, INK, YELLOW), ...plus(x, y)];
  const signs: Partial<Record<string, Stamp>> = {
    Add: plus,
    Multiply: times,
    AND: wedge,
    OR: vee,
    XOR: exclusive,
  };
  const last = farCorner(box).right;
  return [
    body(box),
    ...ports.filter(({ isOutput }) => !isOutput).map((port) => cell(port.box, box, YELLOW)),
    marks(
      signs[mode ?? '']?.(last - 6, centreOf(box).y) ?? [],
      ports
        .filter(({ isInverted }) => isInverted)
        .flatMap(({ isOutput, point }) => disc(isOutput ? last : box.x + 3, point.y, 2)),
    ),
  ];
};

function percent(x: number, y: number): Mark {
  return [...line(`M${x - 3} ${y + 4}l6-8`), ...disc(x - 3, y - 2, 1.5), ...disc(x + 3, y + 2, 1.5)];
}

/** Format Into String and Scan From String. */
export const formatLook: Look = ({ record, box, ports }) => {
  const isScan = record.className === 'scanf';
  const { x, y } = box;
  const values = ports.filter(({ isFixed, isOutput }) => !isFixed && isOutput === isScan);
  const sign = isScan
    ? [small('abc', x + 9, y + 6, TYPE_COLOURS.string), percent(x + 23, y + 7), down(x + 23, y + 19)]
    : [percent(x + 7, y + 7), small('abc', x + 23, y + 7, TYPE_COLOURS.string), right(x + 14, y + 15)];
  return [body(box), marks(...sign), ...typedCells(values, box)];
};
