import { type Face, partObjects, type Site } from './faces';
import { type Box, colour, float, object, type Point, rectangle, TRANSPARENT } from './heap';
import { label, LABEL_HEIGHT, paint, part, ROLE, TEXT_MODE, textRecord, textWidth } from './parts';

export interface Axis {
  name: string;
  from: number;
  to: number;
  step: number;
  offset?: number;
  multiplier?: number;
}

export interface Graph {
  size: Point;
  x: Axis;
  y: Axis;
}

const MARGIN = { left: 58, top: 14, right: 18, bottom: 46 };

/** A waveform graph with one plot, and neither legend nor palette. */
export function graphFace({ numbering, key }: Site, { size, x, y }: Graph): Face {
  const [width, height] = [size[0] - MARGIN.left - MARGIN.right, size[1] - MARGIN.top - MARGIN.bottom];

  function scale(
    role: number,
    axis: Axis,
    box: Box,
    places: Record<'tick' | 'minorTick' | 'marker' | 'name', Box>,
  ) {
    const isAcross = role === ROLE.xScale;
    const tick = paint(isAcross ? -368 : -367, 0);
    const parts = [
      part('cosm', ROLE.tick, places.tick, tick),
      part('cosm', ROLE.minorTick, places.minorTick, tick),
      label(
        ROLE.scaleName,
        places.name,
        axis.name,
        textRecord(axis.name, TRANSPARENT, isAcross ? TEXT_MODE.centre : TEXT_MODE.upright),
      ),
      label(
        ROLE.marker,
        places.marker,
        undefined,
        textRecord(undefined, TRANSPARENT, isAcross ? TEXT_MODE.centre : TEXT_MODE.right),
      ),
    ];
    return part('scale', role, box, {
      objFlags: isAcross ? 0x03600130 : 0x4f400134,
      partsList: partObjects(numbering, `${key} scale ${role}`, parts),
      dynBounds: rectangle(box),
      typeCode: 10,
      format: '%#_g',
      scaleDMin: float(axis.from),
      scaleDMax: float(axis.to),
      scaleDStart: float(axis.from),
      scaleDIncr: float(axis.step),
      scaleDMinInc: float(axis.step / 5),
      scaleDMultiplier: float(axis.multiplier ?? 1),
      scaleDOffset: axis.offset === undefined ? undefined : float(axis.offset),
    });
  }

  const [xName, yName] = [textWidth(x.name), textWidth(y.name)];
  const parts = [
    scale(ROLE.xScale, x, [MARGIN.left - 3, MARGIN.top + height + 1, width + 6, 38], {
      tick: [4, 0, 1, 5],
      minorTick: [4, 0, 1, 3],
      marker: [0, 4, 9, LABEL_HEIGHT],
      name: [(width - xName) >> 1, 21, xName, LABEL_HEIGHT],
    }),
    scale(ROLE.yScale, y, [MARGIN.left - 51, MARGIN.top - 7, 50, height + 14], {
      tick: [45, 8, 5, 1],
      minorTick: [47, 8, 3, 1],
      marker: [19, 0, 26, LABEL_HEIGHT],
      name: [0, (height + 14 - yName) >> 1, LABEL_HEIGHT, yName],
    }),
    part('cosm', ROLE.content, [MARGIN.left, MARGIN.top, width, height], paint(-10, 0xb3b3b3, 0)),
    part('cosm', ROLE.frame, [0, 0, ...size], paint(-450, 0xbcbcbc)),
  ];
  const grid = { flags: 3, gridMaxColor: colour(0x1e4b00), gridMinColor: colour(TRANSPARENT) };
  const fields = {
    graphType: 1,
    GraphScaleData: [ROLE.xScale, ROLE.yScale].map((partID) => object('ScaleData', 0, { partID, ...grid })),
    GraphMPlot2013: [object('PlotData', 0, { color: colour(0x64ff00), interp: 2, plotName: 'Plot 0' })],
  };
  return { className: 'stdGraph', size, parts, fields };
}
