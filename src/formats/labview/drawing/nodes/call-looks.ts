/** Nodes that show a picture which is not ours: subVIs, Express VIs, static references and XNodes. */
import { centreOf, inset, moved } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { SceneItem } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import { CODE } from '../../data/data-type';
import type { HeapRecord } from '../../heap/heap-record';
import { placed } from '../../vi/label';
import { WHITE } from '../colours';
import { drawPicture } from '../decorations/pictures';
import { pointer } from '../glyphs/marks';
import { namedBox } from '../glyphs/named-box';
import { INK, line, solid, YELLOW } from '../glyphs/pen';
import { TYPE_COLOURS } from '../type-colours';
import { calleeIcon } from './callee-icon';
import { caption, colourOfPort, farCorner, type Look, marks, type NodeToDraw, trimmed } from './node-parts';
import { directedRows } from './row-looks';

const ICON_SIDE = 32;
const EXPRESS = { fill: '#cce5ff', stroke: '#4d7fcc' };

export const callLook: Look = (node) => {
  const { record, box, name, file } = node;
  const view = record.object('growViewObj');
  const isExpanded = view && (box.width > ICON_SIDE || box.height > ICON_SIDE);
  return [...(isExpanded ? expandedCall(node, view) : calleeIcon(box, name, file)), ...selector(node)];
};

function expandedCall(node: NodeToDraw, view: HeapRecord): SceneItem[] {
  const { box, name, file, callee, rows, ports, context } = node;
  const stored = view.box('iconBounds');
  const icon = {
    ...iconAt(centreOf(box).x, box.y + 4),
    ...(stored && !context.vi.isBefore86 && moved(stored, box)),
  };
  const arrows = ports
    .filter((port) => port.box.width < box.width && port.type && port.type.code !== CODE.void)
    .map((port) =>
      pointer(port.isOutput ? farCorner(box).right - 3 : box.x + 3, port.point.y, colourOfPort(port)),
    );
  return [
    rectangle(box, callee?.embeddedKey === undefined ? { fill: YELLOW, stroke: INK } : EXPRESS),
    ...calleeIcon(icon, name, file),
    marks(arrows.flat()),
    ...directedRows(rows, box, context),
  ];
}

function iconAt(middle: number, y: number): Box {
  return { x: middle - ICON_SIDE / 2, y, width: ICON_SIDE, height: ICON_SIDE };
}

/** The ring below a polymorphic call, unless it is hidden. */
export function selectorBox({ record, box, context }: NodeToDraw): Box | undefined {
  const ring = record.object('instanceSelector');
  const place = ring && placed(ring, context.vi.isBefore86 ? { x: 0, y: 0 } : box);
  // Its bounds leave room for a shadow.
  return place && !place.isHidden ? moved(inset(place.box, 1), { x: -1, y: -1 }) : undefined;
}

function selector(node: NodeToDraw): SceneItem[] {
  const box = selectorBox(node);
  if (!box) return [];
  return [
    rectangle(box, { fill: WHITE, stroke: TYPE_COLOURS.integer }),
    caption(trimmed(box, 1, 11), node.text ?? '', INK, node.context),
    marks(solid(`M${farCorner(box).right - 9} ${centreOf(box).y - 1}h6l-3 3z`, TYPE_COLOURS.integer)),
  ];
}

export const staticReferenceLook: Look = ({ box, subject = '', file }) => [
  rectangle(box, { fill: YELLOW, stroke: TYPE_COLOURS.refnum, strokeWidth: 2 }),
  ...calleeIcon(iconAt(centreOf(box).x, box.y + box.height - ICON_SIDE - 2), subject, file),
  marks(line(`M${box.x + 4} ${box.y + 10}l5-5`), solid(`M${box.x + 6} ${box.y + 4}h4v4z`)),
];

/** An XNode draws itself, and the VI keeps the whole picture. */
export const xNodeLook: Look = ({ record, box, name, context }) =>
  drawPicture(record.integer('image'), box, context) ?? namedBox(box, name);
