/** What the looks of all nodes are made of. */
import { inset, unionOf } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { Colour, SceneItem } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import { textLine } from '../../../../previews/scene/text-layout';
import type { DiagramNode } from '../../vi/diagram/diagram';
import type { Label } from '../../vi/label';
import type { NodeMeaning } from '../../vi/nodes/meaning';
import type { NodePort } from '../../vi/nodes/wiring';
import { WHITE } from '../colours';
import type { DrawingContext } from '../drawing-context';
import { type Mark, marksAt, OUTLINE, YELLOW } from '../glyphs/pen';
import { textStyleOf } from '../text/draw-text';
import { colourOfCode, colourOfType, TYPE_COLOURS } from '../type-colours';

export interface NodeToDraw extends Pick<DiagramNode, 'record' | 'box'>, NodeMeaning {
  readonly context: DrawingContext;
  /** The callee's index in the scene's files. */
  readonly file: number | undefined;
}

export type Look = (node: NodeToDraw) => SceneItem[];

export function body(box: Box, fill: Colour = YELLOW): SceneItem {
  return rectangle(box, { fill, stroke: OUTLINE });
}

/** A port's box leaves its right and bottom lines to its neighbours. */
export function cell(box: Box, node: Box, fill: Colour = WHITE): SceneItem {
  const width = Math.min(box.width + 1, node.x + node.width - box.x);
  const height = Math.min(box.height + 1, node.y + node.height - box.y);
  return body({ ...box, width, height }, fill);
}

/** Marks whose coordinates are those of the diagram. */
export function marks(...list: Mark[]): SceneItem {
  return marksAt({ x: 0, y: 0 }, list);
}

export function colourOfPort(port: Pick<NodePort, 'type' | 'wire'> | undefined): Colour {
  const colour = colourOfType(port?.type);
  return colour === TYPE_COLOURS.unknown && port?.wire ? colourOfCode(port.wire.signalKind & 0xff) : colour;
}

/** In the application font. */
export function caption(box: Box, text: string, colour: Colour, context: DrawingContext): SceneItem {
  const style = textStyleOf(undefined, context);
  const size = Math.min(style.size, Math.max(box.height - 3, 1));
  return textLine(inset(box, 1, 0), text, { ...style, size, colour }, 'centre');
}

export function trimmed(box: Box, left: number, right: number): Box {
  return { ...box, x: box.x + left, width: Math.max(box.width - left - right, 0) };
}

/** The last column and row of pixels. */
export function farCorner({ x, y, width, height }: Box): { right: number; bottom: number } {
  return { right: x + width - 1, bottom: y + height - 1 };
}

export function boxWithLabel(box: Box, label: Label | undefined): Box {
  return label && !label.isHidden && label.text ? unionOf([box, label.box])! : box;
}
