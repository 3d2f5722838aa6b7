/** What the drawers of the kinds of control share, and how they draw the controls that they hold. */
import type { SceneItem } from '../../../../previews/scene/scene';
import type { Value } from '../../data/value';
import type { HeapRecord } from '../../heap/heap-record';
import type { Control, PanelItem, Part } from '../../vi/panel/control';
import type { DrawingContext } from '../drawing-context';

export interface ControlState {
  readonly value?: Value;
  /** Set in an array's cell or a part of a control, where nothing is an object of its own. */
  readonly isPlain?: boolean;
  /** What a row of a graph's legend stands for: a plot or a scale. */
  readonly legend?: { readonly name: string; readonly plot?: HeapRecord; readonly area?: Part };
}

export interface Painter {
  readonly context: DrawingContext;
  control(control: Control, state: ControlState): SceneItem[];
  item(item: PanelItem, state: ControlState): SceneItem[];
  /** Every visible part in order. `special` may draw one in its own way. */
  parts(
    control: Control,
    state: ControlState,
    special?: (part: Part) => SceneItem[] | undefined,
  ): SceneItem[];
}

export type ControlDrawer = (control: Control, state: ControlState, painter: Painter) => SceneItem[];
