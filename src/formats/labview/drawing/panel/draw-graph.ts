/** A graph or chart without its data: plot area, grid, scales and legends. */
import { inset } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { SceneItem } from '../../../../previews/scene/scene';
import { path, rectangle } from '../../../../previews/scene/shapes';
import type { HeapRecord } from '../../heap/heap-record';
import { type Control, PART, type Part, partOf } from '../../vi/panel/control';
import { isChart } from '../../vi/panel/control-kinds';
import { type MarkKind, readScale } from '../../vi/panel/scale';
import { heapColour } from '../colours';
import { drawCells } from './draw-array';
import { type Axis, axisOf, drawScale, linesAcross, marksAlong } from './draw-scale';
import { drawShape, shapeOf } from './draw-shape';
import { across, EDGE } from './looks/look';
import type { ControlDrawer, ControlState, Painter } from './painter';

export const drawGraph: ControlDrawer = (graph, _state, painter) => {
  const { context } = painter;
  const area = partOf(graph, PART.content);
  const axes = new Map<Part, Axis>();
  for (const part of graph.parts) {
    if (!area || !part.control || (part.role !== PART.xScale && part.role !== PART.yScale)) continue;
    let scale = readScale(part.record, context.vi);
    // A chart's history is not kept, so it starts again.
    if (isChart(graph) && part.role === PART.xScale)
      scale = { ...scale, from: scale.offset, to: scale.offset + scale.to - scale.from, start: 0 };
    axes.set(part, axisOf(part.control, scale, area.box, part.role === PART.yScale));
  }
  return painter.parts(graph, { isPlain: true }, (part) => {
    const axis = axes.get(part);
    if (axis) return drawScale(axis, context);
    if (part === area) return [...drawShape(part, context), ...drawGrid(graph, axes, inset(part.box, 1))];
    if (part.control?.element) return drawLegend(graph, part, part.control, painter);
    return part.record.className === 'scale' ? [] : undefined;
  });
};

function drawGrid(graph: Control, axes: ReadonlyMap<Part, Axis>, area: Box): SceneItem[] {
  const settings = graph.record.objectsIn('GraphScaleData');
  const lines = (kind: MarkKind, field: 'gridMinColor' | 'gridMaxColor'): SceneItem[] =>
    [PART.xScale, PART.yScale].flatMap((side) => {
      const axis = [...axes].findLast(([part]) => part.role === side)?.[1];
      const setting = settings.find((each) => each.integer('partID') === side);
      const stroke = setting && heapColour(setting, field);
      if (!axis || !stroke) return [];
      return path(linesAcross(axis, marksAlong(axis, kind).slice(1, -1), area), { stroke });
    });
  return [...lines('minorTick', 'gridMinColor'), ...lines('tick', 'gridMaxColor')];
}

/** A legend is an array of clusters, with a cell for each plot or scale. */
function drawLegend(graph: Control, { role }: Part, legend: Control, painter: Painter): SceneItem[] {
  const { record } = graph;
  const isOfScales = role === PART.scaleLegend;
  const plots = isOfScales ? [] : [...record.objectsIn('GraphMPlot2013'), ...record.objectsIn('GraphMPlot')];
  const rows = record.objectsIn(isOfScales ? 'GraphScalePalette' : 'GraphPlotLegendData');
  const area = partOf(graph, PART.content);
  const cells = drawCells(legend, painter, ({ x, y }) => {
    const plot: HeapRecord | undefined = plots[x + y];
    const name = painter.context.vi.decode(rows[x + y]?.bytes('name') ?? plot?.bytes('plotName'));
    return { legend: { name, plot, area } };
  });
  return [...painter.parts(legend, { isPlain: true }), ...cells];
}

/** In a plot's row of the legend, a button shows the plot's line. */
export function drawPlotSample(box: Box, { plot, area }: NonNullable<ControlState['legend']>): SceneItem[] {
  return [
    rectangle(inset(box, 1), { fill: area && shapeOf(area.record).back, stroke: EDGE }),
    path(across(inset(box, 3, 4), 0, 1, 0.33, 0, 0.67, 1, 1, 0), { stroke: heapColour(plot, 'color') }),
  ];
}
