import { EMPTY_BOX, inset, unionOf } from '../../../../media/geometry';
import type { Box, Point } from '../../../../media/media-types';
import type { Colour, SceneItem, SceneObject } from '../../../../previews/scene/scene';
import { ellipse, path, throughPixels } from '../../../../previews/scene/shapes';
import type { DataType } from '../../data/data-type';
import { asAuthorSees, isErrorCluster } from '../../data/type-shapes';
import { typeText } from '../../data/type-text';
import { isBroken, type Wire } from '../../vi/diagram/diagram';
import { styleOfWire } from './wire-styles';

/** Room for the widest wire's junction. */
const REACH = 5;

/** A margin in the colour of the `ground` leaves a gap in any wire that this one crosses. */
export function drawWire(wire: Omit<Wire, 'record'>, ground: Colour): SceneObject {
  const { uid, lines, junctions, type, label } = wire;
  const { colour, width, strands } = styleOfWire(wire);
  const top = -(width >> 1);
  const dotSide = width + 4;
  const dotCorner = top - (dotSide - width) / 2;
  const items: SceneItem[] = [
    ...[{ colour: ground, width: width + 2, row: -1, dashes: undefined }, ...strands].map((strand) =>
      path(lines.map((line) => strandAlong(line, top + strand.row, strand.width)).join(''), {
        stroke: strand.colour,
        strokeWidth: strand.width === 1 ? undefined : strand.width,
        dashes: strand.dashes,
      }),
    ),
    ...junctions.map(({ x, y }) =>
      ellipse({ x: x + dotCorner, y: y + dotCorner, width: dotSide, height: dotSide }, { fill: colour }),
    ),
    ...(isBroken(wire) && wire.ends.length > 1 ? crossOn(lines, ground) : []),
  ];
  const extent = unionOf(lines.flat().map(pixelAt)) ?? pixelAt(wire.ends[0]?.point ?? EMPTY_BOX);
  return {
    kind: 'object',
    id: String(uid),
    title: isBroken(wire) ? 'Broken wire' : withType('Wire', type),
    details: label?.text ? [label.text] : undefined,
    box: inset(extent, -Math.min(width + 1, REACH)),
    route: lines.map(throughPixels).join(''),
    items,
  };
}

export function withType(name: string, type: DataType | undefined): string {
  if (!type) return name;
  return `${name}: ${isErrorCluster(type) ? 'Error cluster' : typeText(asAuthorSees(type))}`;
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
