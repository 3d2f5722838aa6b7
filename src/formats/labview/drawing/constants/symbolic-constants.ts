/** Constants that are one symbol: booleans, named constants, collapsed clusters, references and objects. */
import { centreOf, inset } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { Colour, SceneItem, Shape } from '../../../../previews/scene/scene';
import { mixed, path, rectangle } from '../../../../previews/scene/shapes';
import { textLine } from '../../../../previews/scene/text-layout';
import { textBlock } from '../../../../previews/scene/text-block';
import { underlying } from '../../data/data-type';
import { typeText } from '../../data/type-text';
import type { Value } from '../../data/value';
import { type Control, PART, partOf } from '../../vi/panel/control';
import { namedConstant } from '../../vi/values/named-constants';
import { valueLine } from '../../vi/values/value-line';
import { WHITE } from '../colours';
import type { DrawingContext } from '../drawing-context';
import { namedBox } from '../glyphs/named-box';
import { drawPage, drawPathSign, PALE_YELLOW } from './marks';

const COLLAPSED = 0x10000000;

export function isSymbolic(control: Control): boolean {
  const { record } = control;
  if (record.className === 'stdClust') return record.hasFlag(COLLAPSED);
  if (record.className === 'stdRefNum') return partOf(control, PART.className)?.isHidden ?? true;
  return ['stdBool', 'bDFixed', 'udClassDDO'].includes(record.className ?? '');
}

export function drawSymbolic(
  control: Control,
  value: Value | undefined,
  colour: Colour,
  { vi }: DrawingContext,
): SceneItem[] {
  const { box } = partOf(control, PART.frame) ?? partOf(control, PART.button) ?? control;
  const type = value?.type ?? control.type;
  const { className } = control.record;
  if (className === 'stdBool') return drawBoolean(box, value?.kind === 'boolean' && value.isTrue, colour);
  if (className === 'stdClust') return drawCollapsed(box, colour);
  if (className === 'bDFixed')
    return drawNamed(box, value, namedConstant(value)?.symbol ?? valueLine(value, control, vi), colour);
  if (className !== 'udClassDDO') return drawReference(box, type ? typeText(type) : '', colour);
  return drawObject(
    box,
    (type && underlying(type).fileName) ?? (value?.kind === 'object' ? value.className : ''),
    colour,
  );
}

/** A cube, with the name of the class on its front. */
function drawObject(box: Box, className: string, colour: Colour): SceneItem[] {
  const depth = Math.min(box.width, box.height) >> 3;
  const front = { x: box.x, y: box.y + depth, width: box.width - depth, height: box.height - depth };
  const [across, down] = [front.width - 1, front.height - 1];
  const sides = `M${front.x + 0.5} ${front.y + 0.5}l${depth} ${-depth}h${across}v${down}l${-depth} ${depth}v${-down}z`;
  return [
    path(`${sides}m${across} 0l${depth} ${-depth}`, { fill: mixed(colour, WHITE, 0.8), stroke: colour }),
    ...namedBox(front, className.replace(/^.*:|\.lvclass$/g, ''), WHITE),
    rectangle(front, { stroke: colour }),
  ];
}

function drawReference(box: Box, kind: string, colour: Colour): Shape[] {
  return [
    rectangle(inset(box, 1), { fill: WHITE }),
    drawPage(box, colour),
    ...caption(inset(box, 2, Math.min(10, box.height >> 2)), kind, colour),
  ];
}

function drawBoolean(box: Box, isTrue: boolean, colour: Colour): Shape[] {
  const frame = rectangle(box, { fill: WHITE, stroke: colour, strokeWidth: isTrue ? 1 : 2 });
  const style = { size: 10, colour: isTrue ? WHITE : colour, isBold: true };
  const light = isTrue ? [rectangle(inset(box, 2), { fill: colour })] : [];
  return [frame, ...light, textLine(box, isTrue ? 'T' : 'F', style)];
}

/** Its bounds can be those of a whole icon, in whose middle it lies. */
function drawNamed(bounds: Box, value: Value | undefined, symbol: string, colour: Colour): Shape[] {
  const margin = (size: number, most: number): number => Math.max((size - most) >> 1, 0);
  const box = inset(bounds, margin(bounds.width, 12 + 5 * symbol.length), margin(bounds.height, 16));
  const isNumber = value?.kind === 'real';
  const frame = rectangle(box, {
    fill: isNumber ? PALE_YELLOW : WHITE,
    stroke: colour,
    strokeWidth: isNumber ? 2 : 1,
  });
  if (value?.kind === 'path' && value.path.kind !== 'invalid')
    return [frame, drawPathSign(centreOf(box), colour)];
  return [frame, textLine(inset(box, 2), symbol, { size: 11, colour, isBold: true })];
}

function drawCollapsed(box: Box, colour: Colour): Shape[] {
  const { x, y } = centreOf(box);
  return [
    rectangle(box, { fill: WHITE, stroke: colour }),
    rectangle(inset(box, 2), { stroke: colour }),
    path(`M${x - 6} ${y - 3}h5v2h-5zm0 4h5v2h-5zm7 -4h5v6h-5z`, { fill: colour }),
  ];
}

function caption(box: Box, text: string, colour: Colour): Shape[] {
  const runs = [{ start: 0, style: { size: 9, colour }, lineHeight: 10 }];
  return textBlock(box, text, runs, { alignment: 'centre', wraps: true, fills: false });
}
