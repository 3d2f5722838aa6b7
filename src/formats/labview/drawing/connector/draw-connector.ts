/** The icon with a wire to the name of each terminal, as in LabVIEW's context help, and the pattern beside it. */
import { unsupported } from '../../../../binary/format-error';
import { unionOf } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { Scene, SceneObject, TextStyle } from '../../../../previews/scene/scene';
import { layer, rectangle } from '../../../../previews/scene/shapes';
import { cutToWidth, textLine } from '../../../../previews/scene/text-layout';
import { textWidth } from '../../../../previews/scene/text-metrics';
import { bestIcon } from '../../payloads/icon';
import { type ConnectorPane, connectorPaneOf } from '../../vi/connector-pane';
import { BLACK, WHITE } from '../colours';
import { drawWire, withType } from '../diagram/draw-wire';
import { signalKindOf } from '../diagram/wire-styles';
import type { DrawingContext } from '../drawing-context';
import { colourOfType } from '../type-colours';
import { type Lead, leadsOf, ROW_HEIGHT } from './leads';
import { ICON_SIZE, terminalBoxes } from './patterns';

const GREY = '#707070';
const ICON: Box = { x: 0, y: 0, width: ICON_SIZE, height: ICON_SIZE };
/** No pattern has more than 28. */
const MOST_TERMINALS = 64;
const LONGEST_NAME = 240;
const NAME_GAP = 4;
const PATTERN_GAP = 20;

export function drawConnector(context: DrawingContext): Scene {
  const { contents } = context.vi;
  const pane = connectorPaneOf(contents);
  if (!pane) throw unsupported('the file has none');
  if (pane.terminalCount > MOST_TERMINALS) throw unsupported(`it has more than ${MOST_TERMINALS} terminals`);
  const boxes = terminalBoxes(pane.pattern, pane.terminalCount);
  const picture = bestIcon(contents, 0);
  const icon: SceneObject = {
    kind: 'object',
    id: 'icon',
    title: 'Icon',
    box: ICON,
    items: [picture ? { kind: 'image', ...ICON, picture } : rectangle(ICON, { fill: WHITE, stroke: BLACK })],
  };
  const leads = leadsOf(pane.terminals, boxes).map(drawLead);
  const right = Math.max(ICON_SIZE, ...leads.map(({ box }) => box.x + box.width));
  return context.toScene('Connector pane', WHITE, [
    ...leads,
    icon,
    drawPattern(pane, boxes, right + PATTERN_GAP),
  ]);
}

function drawLead({ terminal, isLeft, points }: Lead): SceneObject {
  const { index, name, type, isOutput, rule } = terminal;
  const route = { lines: [points], junctions: [], ends: [], isExact: true };
  const wire = drawWire(
    { ...route, uid: index, type, signalKind: signalKindOf(type), label: undefined },
    WHITE,
  );
  const style: TextStyle = {
    size: 11,
    colour: rule === 'optional' ? GREY : BLACK,
    isBold: rule === 'required',
  };
  const line = name.replace(/\s+/g, ' ');
  const shown = cutToWidth(line, style, LONGEST_NAME);
  const width = Math.ceil(textWidth(shown, style));
  const { x, y } = points.at(-1)!;
  const box = {
    x: isLeft ? x - NAME_GAP - width : x + 1 + NAME_GAP,
    y: y - ROW_HEIGHT / 2,
    width,
    height: ROW_HEIGHT,
  };
  return {
    ...wire,
    id: `terminal-${index}`,
    title: withType(`${isOutput ? 'Output' : 'Input'} "${line}"`, type),
    details: [`Terminal ${index}, ${rule}`],
    text: name,
    route: undefined,
    box: unionOf([wire.box, box])!,
    items: [...wire.items, textLine(box, shown, style, isLeft ? 'right' : 'left')],
  };
}

function drawPattern({ terminals }: ConnectorPane, boxes: readonly Box[], x: number): SceneObject {
  const colours = new Map(terminals.map(({ index, type }) => [index, colourOfType(type)]));
  // Neighbours share the line between them.
  const cells = boxes.map((box, index) =>
    rectangle(
      { ...box, width: box.width + 1, height: box.height + 1 },
      { fill: colours.get(index) ?? WHITE, stroke: BLACK },
    ),
  );
  return {
    kind: 'object',
    id: 'pattern',
    title: `Pattern: ${terminals.length} of ${boxes.length} terminals in use`,
    box: { x, y: 0, width: ICON_SIZE + 1, height: ICON_SIZE + 1 },
    items: [layer(cells, { offset: { x, y: 0 } })],
  };
}
