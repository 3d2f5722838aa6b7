/** Each kind of structure is known by its border. */
import { inset } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { Colour, Pattern, SceneItem } from '../../../../previews/scene/scene';
import { colourOf, mixed, path, rectangle } from '../../../../previews/scene/shapes';
import type { ClassName } from '../../heap/class-names';
import type { HeapRecord } from '../../heap/heap-record';
import type { Frame, Structure } from '../../vi/diagram/diagram';
import { BLACK, WHITE } from '../colours';

const GREY = '#7f7f7f';
const SEQUENCES: readonly ClassName[] = ['sequence', 'sequenceFrame'];
const TIMED: readonly ClassName[] = ['timeLoop', 'timeSequence', 'timeFlatSequenceFrame'];
const HATCH_COLOURS = { noError: '#00cc00', error: '#ff0000', disabled: BLACK, plain: BLACK };

export function groundOf({ record }: Frame): Colour {
  return plainColour(record, 'bgColor') ?? WHITE;
}

/** With the ground of the frame inside it. */
export function drawBorder(structure: Structure, frame: Frame): SceneItem[] {
  const { record, box, inside } = structure;
  const ground = rectangle(inside, { fill: groundOf(frame) });
  const own = plainColour(record, 'structColor');
  const { className = 'unknown' } = record;
  if (className === 'forLoop') return pageStack(box, groundOf(frame));
  if (className === 'whileLoop') return [ground, ...circlingArrow(box, own ?? GREY)];
  if (className === 'select')
    return [rectangle(box, { fill: hatch(HATCH_COLOURS[frame.role ?? 'plain']), stroke: BLACK }), ground];
  if (className === 'commentNode')
    return [rectangle(box, { fill: inside.x - box.x > 1 ? hatch(GREY) : undefined, stroke: GREY }), ground];
  if (className === 'eventStruct') return band(structure, stripes(own ?? '#ffffe5'), ground);
  if (SEQUENCES.includes(className))
    return [...band(structure, own ?? '#e2e2e2', ground), ...sprocketHoles(box)];
  return band(structure, TIMED.includes(className) ? '#c9daec' : (own ?? '#ffffcc'), ground);
}

function band({ record, box, inside }: Structure, fill: Colour | Pattern, ground: SceneItem): SceneItem[] {
  // A section of a flat sequence shares its left side with the one before.
  const isJoined = record.parent?.name === 'sequenceList' && record.parent.children[0] !== record;
  const openOutline = `M${box.x} ${box.y + 0.5}h${box.width - 0.5}v${box.height - 1}H${box.x}`;
  const outer = isJoined
    ? path(openOutline, { fill, stroke: BLACK })
    : rectangle(box, { fill, stroke: BLACK });
  return [outer, rectangle(inset(inside, -1), { stroke: BLACK }), ground];
}

/** Three sheets, the top one with a folded corner. */
function pageStack({ x, y, width, height }: Box, fill: Colour): SceneItem[] {
  const FOLD = 8;
  const sheet = (step: number): SceneItem =>
    rectangle(
      { x: x + step, y: y + step, width: Math.max(width - 4, 0), height: Math.max(height - 4, 0) },
      { fill, stroke: BLACK },
    );
  const corner = `M${x + width - 4.5} ${y + height - 4.5 - FOLD}`;
  return [
    sheet(4),
    sheet(2),
    path(`${corner}V${y + 0.5}H${x + 0.5}V${y + height - 4.5}h${width - 5 - FOLD}z`, { fill, stroke: BLACK }),
    path(`${corner}h${-FOLD}v${FOLD}`, { stroke: BLACK }),
  ];
}

/** A thick line that runs round and ends in an arrowhead, just short of its own start. */
function circlingArrow({ x, y, width, height }: Box, colour: Colour): SceneItem[] {
  const [left, top, right, bottom] = [x + 3, y + 3, x + width - 3, y + height - 3];
  const ring = `M${right} ${bottom - 7}V${top + 2}q0 -2 -2 -2H${left + 2}q-2 0 -2 2V${bottom - 2}q0 2 2 2H${right - 4}`;
  return [
    path(ring, { stroke: colour, strokeWidth: 6 }),
    path(`M${right - 6} ${bottom - 5}h9v8h-9z`, { fill: colour }),
  ];
}

/** Along the top and the bottom, as on a strip of film. */
function sprocketHoles({ x, y, width, height }: Box): SceneItem[] {
  const length = Math.floor((width - 8) / 12) * 12 - 6;
  if (length < 6) return [];
  const along = (inward: number): string =>
    [y + 5, y + height - 5].map((row) => `M${x + 8 + inward} ${row}h${length - inward}`).join('');
  return [
    path(along(0), { stroke: BLACK, strokeWidth: 6, dashes: [6, 6] }),
    path(along(1), { stroke: WHITE, strokeWidth: 4, dashes: [4, 8] }),
  ];
}

function hatch(colour: Colour): Pattern {
  return tile(4, WHITE, 'M0 0h2v1h-2zM2 1h2v1h-2zM1 2h2v1h-2zM3 3h1v1h-1zM0 3h1v1h-1z', colour);
}

function stripes(colour: Colour): Pattern {
  return tile(16, colour, 'M0 0h8l-8 8zM16 0v8l-8 8h-8z', mixed(colour, BLACK, 0.15));
}

function tile(side: number, ground: Colour, data: string, fill: Colour): Pattern {
  const size = { width: side, height: side };
  return {
    kind: 'pattern',
    ...size,
    shapes: [rectangle({ x: 0, y: 0, ...size }, { fill: ground }), path(data, { fill })],
  };
}

/** Nothing if it is transparent or one of the system's. */
function plainColour(record: HeapRecord, name: 'bgColor' | 'structColor'): Colour | undefined {
  const value = record.field(name)?.value;
  return value === undefined || value >> 24 !== 0 ? undefined : colourOf(value);
}
