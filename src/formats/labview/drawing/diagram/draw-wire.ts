import { EMPTY_BOX, inset, unionOf } from '../../../../media/geometry';
import type { Box, Point } from '../../../../media/media-types';
import type { Colour, SceneItem, SceneObject } from '../../../../previews/scene/scene';
import { ellipse, path, throughPixels } from '../../../../previews/scene/shapes';
import { type DataType, underlying } from '../../data/data-type';
import { isChannel } from '../../data/type-shapes';
import { authorTypeText } from '../../data/type-text';
import { isBroken, type Wire } from '../../vi/diagram/diagram';
import { styleOfWire, type WireStyle } from './wire-styles';

/** Room for the widest wire's junction. */
const REACH = 5;

/** A margin in the colour of the `ground` leaves a gap in any wire that this one crosses. */
export function drawWire(wire: Omit<Wire, 'record'>, ground: Colour): SceneObject {
  const { uid, lines, junctions, type, label } = wire;
  const { colour, width, strands } = styleOfWire(wire);
  const dotSide = width + 4;
  const dotCorner = -(dotSide >> 1);
  const items: SceneItem[] = [
    ...drawStrands(lines, {
      colour,
      width,
      strands: [{ colour: ground, width: width + 2, row: -1 }, ...strands],
    }),
    ...junctions.map(({ x, y }) =>
      ellipse({ x: x + dotCorner, y: y + dotCorner, width: dotSide, height: dotSide }, { fill: colour }),
    ),
    ...(isBroken(wire) && wire.ends.length > 1 ? crossOn(lines, ground) : []),
  ];
  const extent = unionOf(lines.flat().map(pixelAt)) ?? pixelAt(wire.ends[0]?.point ?? EMPTY_BOX);
  return {
    kind: 'object',
    id: String(uid),
    title: isBroken(wire) ? 'Broken wire' : withType(isChannel(type) ? 'Channel' : 'Wire', type),
    details: label?.text ? [label.text] : undefined,
    box: inset(extent, -Math.min(width + 1, REACH)),
    route: lines.map(throughPixels).join(''),
    items,
  };
}

function drawStrands(lines: Wire['lines'], { width, strands }: WireStyle): SceneItem[] {
  return strands.map((strand) =>
    path(lines.map((line) => strandAlong(line, strand.row - (width >> 1), strand.width)).join(''), {
      stroke: strand.colour,
      strokeWidth: strand.width === 1 ? undefined : strand.width,
      dashes: strand.dashes,
    }),
  );
}

export function withType(name: string, type: DataType | undefined): string {
  if (!type) return name;
  const carried = (isChannel(type) && underlying(type).members[0]) || type;
  return `${name}: ${authorTypeText(carried)}`;
}

function pixelAt({ x, y }: Point): Box {
  return { x, y, width: 1, height: 1 };
}

/** Its ends reach to the edge of a pixel, so that dashes are sharp and two lines make a whole corner. */
function strandAlong(line: readonly Point[], row: number, width: number): string {
  const half = width / 2;
  return line
    .map(({ x, y }, index) => {
      const inner = index === 0 ? line[1] : index === line.length - 1 ? line[index - 1] : undefined;
      const [across, down] = inner ? [Math.sign(x - inner.x), Math.sign(y - inner.y)] : [0, 0];
      return `${index === 0 ? 'M' : 'L'}${x + row + half * (1 + across)} ${y + row + half * (1 + down)}`;
    })
    .join('');
}

/** In the middle of the longest segment. */
function crossOn(lines: Wire['lines'], ground: Colour): SceneItem[] {
  let longest = 0;
  let data = '';
  for (const line of lines) {
    for (const [index, to] of line.entries()) {
      const from = line[index - 1] ?? to;
      const length = Math.abs(to.x - from.x) + Math.abs(to.y - from.y);
      if (length <= longest) continue;
      longest = length;
      data = `M${((from.x + to.x) >> 1) - 3} ${((from.y + to.y) >> 1) - 3}l7 7m0 -7l-7 7`;
    }
  }
  return data
    ? [path(data, { stroke: ground, strokeWidth: 5 }), path(data, { stroke: '#ff0000', strokeWidth: 2 })]
    : [];
}
