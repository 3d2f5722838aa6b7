/** What sits on a structure's border: tunnels, shift registers, and the terminals of the structure itself. */
import { inset } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { Colour, SceneItem, SceneObject } from '../../../../previews/scene/scene';
import { ellipse, path, rectangle } from '../../../../previews/scene/shapes';
import { PORT_NAMES, type PortRole } from '../../vi/diagram/port-roles';
import type { Port } from '../../vi/diagram/diagram';
import { BLACK, WHITE } from '../colours';
import { TYPE_COLOURS } from '../type-colours';
import { withType } from './draw-wire';
import { pipeOf } from './wire-styles';

const CREAM = '#ffffcc';
const OUTLINE = '#4c4c3d';
const { integer: BLUE, boolean: GREEN, refnum: TEAL } = TYPE_COLOURS;

/** `inside` is that of its structure. */
export function drawPort(port: Port, role: PortRole, colour: Colour, inside: Box): SceneObject {
  const { record, box, type } = port;
  return {
    kind: 'object',
    id: String(record.uid),
    title: withType(PORT_NAMES[role], type),
    box,
    items: role === 'channelCrossing' ? crossing(port, colour, inside) : shapesOf(role, box, colour),
  };
}

/** A channel has no tunnel: it runs over the border. */
function crossing({ box, point }: Port, colour: Colour, inside: Box): SceneItem[] {
  const isOnSide = box.x < inside.x || box.x + box.width > inside.x + inside.width;
  const pipe = pipeOf(colour);
  return pipe.strands.map(({ colour: fill, width, row }) => {
    const step = row - (pipe.width >> 1);
    const strand = isOnSide
      ? { ...inset(box, -1), y: point.y + step, height: width }
      : { ...inset(box, -1), x: point.x + step, width };
    return rectangle(strand, { fill });
  });
}

function shapesOf(role: Exclude<PortRole, 'channelCrossing'>, box: Box, colour: Colour): SceneItem[] {
  const centre = `M${box.x + box.width / 2} ${box.y + box.height / 2}`;
  const plate = (stroke: Colour, strokeWidth = 1): SceneItem =>
    rectangle(box, { fill: CREAM, stroke, strokeWidth });
  const line = (data: string, stroke: Colour, strokeWidth = 1): SceneItem =>
    path(centre + data, { stroke, strokeWidth });
  const solid = (data: string, fill: Colour): SceneItem => path(centre + data, { fill });
  const tunnel = rectangle(box, { fill: colour, stroke: OUTLINE });
  switch (role) {
    case 'tunnel':
      return [tunnel];
    case 'defaultTunnel':
      return [tunnel, rectangle(inset(box, 3), { stroke: WHITE })];
    case 'unfinishedTunnel':
      return [tunnel, rectangle(inset(box, 2), { fill: WHITE })];
    case 'indexingTunnel':
      return [plate(OUTLINE), line('m-.5 -2h-1.5v4h1.5m1 0h1.5v-4h-1.5', colour)];
    case 'concatenatingTunnel':
      return [plate(OUTLINE), solid('m-3.5 -2.5h3v5h-3zm4 0h3v5h-3z', colour)];
    case 'tunnelCondition':
      return [plate(OUTLINE), line('m-1.5 -1.2c0 -2 3 -2 3 0q0 .7 -1.5 1.2v1m0 .7v1', GREEN)];
    case 'selector':
      return [
        plate(colour),
        line('m-1.7 -2c0 -2.4 3.6 -2.4 3.6 0c0 1.4 -1.9 1.4 -1.9 3.4m0 1.2v1.4', colour, 1.2),
      ];
    case 'leftShiftRegister':
      return [plate(colour, 2), solid('m-5 -2h10l-5 5z', colour)];
    case 'rightShiftRegister':
      return [plate(colour, 2), solid('m-5 2h10l-5 -5z', colour)];
    case 'count':
      return [plate(BLUE, 2), line('m-3 4.5v-8.5h.5l5 8h.5v-8.5', BLUE, 1.5)];
    case 'stoppableCount': {
      const sign = { x: box.x + box.width - 8, y: box.y + box.height - 8, width: 7, height: 7 };
      return [...shapesOf('count', box, colour), ellipse(sign, { fill: '#ff0000', stroke: WHITE })];
    }
    case 'iteration':
      return [plate(BLUE, 2), line('m0 -4v2m0 1v6', BLUE, 2)];
    case 'instances':
      return [plate(BLUE, 2), line('m-3 5v-9h3c4 0 4 5 0 5h-3', BLUE, 1.7)];
    case 'chunkSize':
      return [plate(BLUE, 2), line('m3 -2.5a3.6 4 0 1 0 0 5', BLUE, 1.7)];
    case 'stopIfTrue':
      return [
        plate(GREEN),
        ellipse(inset(box, 2), { fill: WHITE, stroke: BLACK }),
        ellipse(inset(box, 4), { fill: '#ff0000' }),
      ];
    case 'continueIfTrue':
      return [plate(GREEN), line('m3 3a4.3 4.3 0 1 1 1 -4', GREEN), solid('m1 -1.5h6l-3 3.5z', GREEN)];
    case 'timeout':
      return [plate(BLUE, 2), line('m-3 -4h6l-6 8h6z', BLUE)];
    case 'dynamicEvents':
      return [plate(TEAL), solid('m-1 -4l-4 5h2.5l-1 3l4 -5h-2.5zm2 1.5l4 2.5l-4 2.5z', TEAL)];
    case 'sequenceLocal':
      return [plate(OUTLINE), solid('m-4 -1.5h3.5v-2.5l4.5 4l-4.5 4v-2.5h-3.5z', colour)];
  }
}
