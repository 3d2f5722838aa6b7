/** A tab control: one frame for each page, which holds the page's controls and its tab in front. */
import { inset } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { Colour, SceneItem } from '../../../../previews/scene/scene';
import { layer, mixed, rectangle } from '../../../../previews/scene/shapes';
import { textLine } from '../../../../previews/scene/text-layout';
import { textWidth } from '../../../../previews/scene/text-metrics';
import type { HeapRecord } from '../../heap/heap-record';
import { type Control, PART, partOf } from '../../vi/panel/control';
import { numberOf } from '../../vi/values/shown-text';
import { BLACK, heapColour } from '../colours';
import type { DrawingContext } from '../drawing-context';
import { textStyleOf } from '../text/draw-text';
import { EDGE } from './looks/look';
import type { ControlDrawer } from './painter';
import { uprightLine } from './upright-line';

const HIDDEN_PAGE = 2;
const USUAL_PADDING = 12;
const THINNEST_STRIP = 10;

interface Tab {
  readonly page: number;
  readonly box: Box;
  readonly caption: SceneItem;
}

export const drawTabs: ControlDrawer = (control, state, painter) => {
  const { context } = painter;
  const strip = partOf(control, PART.tabStrip)?.control;
  const body = (strip && partOf(strip, PART.frame))?.box ?? partOf(control, PART.content)?.box ?? control.box;
  const pages = control.record.objectsIn('tabControlPageInfoArray');
  const tabs = strip && !strip.isHidden ? layOutTabs(strip, body, pages, context) : [];
  const colourOfPage = (page: number): Colour | undefined => heapColour(pages[page], 'bg');
  const outline = pages[0] && !heapColour(pages[0], 'fg') ? undefined : EDGE;
  const tabsBehind = tabs.flatMap(({ page, box, caption }) => {
    const colour = colourOfPage(page);
    return [rectangle(box, { fill: colour && mixed(colour, BLACK, 0.1), stroke: EDGE }), caption];
  });
  context.spend(pages.length + control.pages.length);
  const tabsByPage = new Map(tabs.map((tab) => [tab.page, tab]));
  const frames = control.pages.map((items, page) => {
    const fill = colourOfPage(page);
    const tab = tabsByPage.get(page);
    const members = items.flatMap((item) => painter.item(item, { isPlain: state.isPlain }));
    return {
      name: context.vi.decode(pages[page]?.bytes('caption')) || `Page ${page + 1}`,
      items: [
        rectangle(body, { fill, stroke: outline }),
        ...(tab && fill ? [rectangle(inset(openedTo(body, tab.box), 1), { fill }), tab.caption] : []),
        layer(members, { clip: body }),
      ],
    };
  });
  const chosen = numberOf(state.value) ?? 0;
  const shown = chosen in frames ? chosen : 0;
  const parts = painter.parts(control, state, ({ role }) =>
    role === PART.tabStrip || role === PART.content ? [] : undefined,
  );
  if (state.isPlain || frames.length === 0) return [...parts, ...tabsBehind, ...(frames[shown]?.items ?? [])];
  const id = String((control.dataObject ?? control).uid);
  const buttons = tabs.map(({ box, page }) => ({ box, action: page }));
  return [...parts, ...tabsBehind, { kind: 'frames', id, frames, shown, buttons }];
};

/** A tab grown over the outline of the page, so that the two join. */
function openedTo(body: Box, tab: Box): Box {
  if (tab.y < body.y) return { ...tab, height: tab.height + 1 };
  if (tab.x < body.x) return { ...tab, width: tab.width + 1 };
  const isBelow = tab.y >= body.y + body.height - 1;
  return isBelow
    ? { ...tab, y: tab.y - 1, height: tab.height + 1 }
    : { ...tab, x: tab.x - 1, width: tab.width + 1 };
}

/** The tabs lie on the side where the strip reaches beyond the page, in one row that is narrowed to fit. */
function layOutTabs(strip: Control, body: Box, pages: readonly HeapRecord[], context: DrawingContext): Tab[] {
  const row = rowBeside(body, strip.box);
  if (!row) return [];
  const label = partOf(strip, PART.tabCaption);
  const style = textStyleOf(label?.record, context);
  const stored = strip.record.objectsIn('tabArrayTabInfoArray');
  const visible = [...pages.entries()].filter(([, page]) => !(page.integer('itemFlags') & HIDDEN_PAGE));
  const texts = visible.map(([, page]) => context.vi.decode(page.bytes('caption')));
  const widths = texts.map((text, at) => stored[at]?.integer('textWidth') || textWidth(text, style));
  const isUpright = row.height === body.height;
  // The caption part has the size of the tab that LabVIEW drew last.
  const sampleWidth = widths[texts.indexOf(context.vi.textOf(label?.record))];
  const padding =
    label && sampleWidth && !isUpright ? Math.max(label.box.width - sampleWidth, 4) : USUAL_PADDING;
  const total = widths.reduce((sum, width) => sum + width + padding, 0);
  const squeeze = Math.min((isUpright ? row.height : row.width) / total, 1);
  let along = 0;
  return visible.map(([page], at) => {
    const length = Math.floor((widths[at]! + padding) * squeeze);
    const box = isUpright
      ? { ...row, y: row.y + along, height: length }
      : { ...row, x: row.x + along, width: length };
    along += length - 1;
    return { page, box, caption: (isUpright ? uprightLine : textLine)(inset(box, 2), texts[at]!, style) };
  });
}

function rowBeside(body: Box, whole: Box): Box | undefined {
  const [right, bottom] = [body.x + body.width - 1, body.y + body.height - 1];
  return [
    { ...body, y: whole.y, height: body.y - whole.y + 1 },
    { ...body, y: bottom, height: whole.y + whole.height - bottom },
    { ...body, x: whole.x, width: body.x - whole.x + 1 },
    { ...body, x: right, width: whole.x + whole.width - right },
  ].find(({ width, height }) => Math.min(width, height) >= THINNEST_STRIP);
}
