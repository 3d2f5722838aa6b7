/** Chooses how each control is drawn, by its class. */
import { unlessFaulty } from '../../../../binary/format-error';
import type { SceneItem } from '../../../../previews/scene/scene';
import { layer, rectangle } from '../../../../previews/scene/shapes';
import { textLine } from '../../../../previews/scene/text-layout';
import type { ClassName } from '../../heap/class-names';
import { type Control, type PanelItem, PART, type Part } from '../../vi/panel/control';
import { kindOf } from '../../vi/panel/control-kinds';
import { typedValue } from '../../vi/values/typed-value';
import { drawDecoration } from '../decorations/draw-decoration';
import type { DrawingContext } from '../drawing-context';
import { drawLabel } from '../text/draw-label';
import { controlObject } from './control-object';
import { drawArray, GREYED } from './draw-array';
import { drawCluster } from './draw-cluster';
import { drawGraph, drawPlotSample } from './draw-graph';
import { drawKnob } from './draw-knob';
import { drawPart } from './draw-part';
import { drawReference } from './draw-reference';
import { drawSlide } from './draw-slide';
import { drawTable } from './draw-table';
import { drawTabs } from './draw-tabs';
import { DARK, EDGE } from './looks/look';
import type { ControlDrawer, ControlState, Painter } from './painter';

const DRAWERS: Partial<Record<ClassName, ControlDrawer>> = {
  indArr: drawArray,
  listbox: drawTable,
  radioClust: drawCluster,
  stdGraph: drawGraph,
  stdKnob: drawKnob,
  stdRefNum: drawReference,
  stdSlide: drawSlide,
  tabControl: drawTabs,
  tableControl: drawTable,
  treeControl: drawTable,
  udClassDDO: drawReference,
};

const DISABLED_AND_GREYED = 0x280;

export class PanelPainter implements Painter {
  constructor(readonly context: DrawingContext) {}

  item(item: PanelItem, outer: ControlState): SceneItem[] {
    const { context } = this;
    if (item.isHidden || !context.spend(1)) return [];
    if (item.kind === 'control') {
      const { dataObject } = item;
      const value = dataObject
        ? unlessFaulty(() => typedValue(context.vi.valueOf(dataObject), context.vi))
        : outer.value;
      const items = unlessFaulty(() => this.control(item, { ...outer, value })) ?? labelledBox(item);
      return outer.isPlain ? items : [controlObject(item, value, items, context.vi)];
    }
    const items = item.kind === 'label' ? drawLabel(item, context) : drawDecoration(item, context);
    if (outer.isPlain) return items;
    const words = item.kind === 'label' ? { title: 'Text', text: item.text } : { title: 'Decoration' };
    return [{ kind: 'object', id: String(item.uid), ...words, box: item.box, items }];
  }

  control(control: Control, state: ControlState): SceneItem[] {
    const { className = 'unknown' } = control.record;
    if (state.legend?.plot && className === 'stdBool' && control.box.width > control.box.height)
      return drawPlotSample(control.box, state.legend);
    const drawer = DRAWERS[className] ?? (control.panes.length > 0 ? drawCluster : undefined);
    const items = drawer ? drawer(control, state, this) : this.parts(control, state);
    const hasFace = control.parts.some(({ role }) => role !== PART.name && role !== PART.caption);
    if (!hasFace) items.unshift(...labelledBox(control));
    const isGreyed = (control.record.integer('objFlags') & DISABLED_AND_GREYED) === DISABLED_AND_GREYED;
    return isGreyed ? [layer(items, { opacity: GREYED })] : items;
  }

  parts(
    control: Control,
    state: ControlState,
    special?: (part: Part) => SceneItem[] | undefined,
  ): SceneItem[] {
    if (!this.context.spend(control.parts.length)) return [];
    return control.parts.flatMap((part) =>
      part.isHidden ? [] : (special?.(part) ?? drawPart(part, control, state, this)),
    );
  }
}

function labelledBox(control: Control): SceneItem[] {
  return [
    rectangle(control.box, { stroke: EDGE }),
    textLine(control.box, kindOf(control), { size: 11, colour: DARK }),
  ];
}
