/** A control of the panel, or the face of a constant: a stack of parts, and for some kinds other controls. */
import type { Point } from '../../../../media/media-types';
import type { DataType } from '../../data/data-type';
import type { HeapRecord } from '../../heap/heap-record';
import type { Decoration, Label, Placed } from '../label';

export const PART = {
  symbol: 1,
  increment: 2,
  decrement: 3,
  housing: 8,
  frame: 9,
  number: 10,
  text: 11,
  ringText: 12,
  ringPicture: 14,
  radix: 15,
  name: 16,
  scale: 17,
  xScale: 18,
  yScale: 19,
  button: 21,
  buttonText: 22,
  pointer: 23,
  scaleNumber: 27,
  content: 28,
  indexFrame: 30,
  fill: 31,
  xScrollBar: 38,
  yScrollBar: 39,
  tick: 40,
  colour: 41,
  pathSymbol: 43,
  minorTick: 45,
  unit: 65,
  panTool: 74,
  zoomTool: 75,
  cursorTool: 76,
  menuButton: 79,
  caption: 82,
  /** In a VI Server class constant. */
  className: 84,
  tab: 90,
  tabCaption: 92,
  scaleName: 94,
  grid: 100,
  typedefCorner: 120,
  digitalDisplay: 8001,
  arrayIndex: 8002,
  typedefControl: 8010,
  scaleLegend: 8015,
  tabStrip: 8018,
  browseButton: 8019,
  subdiagramLabel: 8024,
} as const;

export interface Part extends Placed {
  /** One of `PART`, or another. */
  readonly role: number;
  /** Set if the part is a control itself, such as a graph's legend or what a type definition wraps. */
  readonly control?: Control;
}

export interface Control extends Placed {
  readonly kind: 'control';
  readonly name: string;
  readonly type: DataType | undefined;
  /** Its corner in the coordinates in which a round scale gives its centre. */
  readonly storedCorner: Point;
  /** In the order of painting. */
  readonly parts: readonly Part[];
  /** A cluster's area. */
  readonly panes: readonly Pane[];
  /** A tab control's. */
  readonly pages: readonly (readonly PanelItem[])[];
  /** An array's one stored cell. */
  readonly element?: Control;
  /** For a control that has a terminal: the object that holds its value and direction. */
  readonly dataObject?: HeapRecord;
}

export interface Pane extends Placed {
  readonly parts: readonly Part[];
  /** In the order of painting. */
  readonly items: readonly PanelItem[];
}

export type PanelItem = Control | Label | Decoration;

export function partOf({ parts }: Pick<Control, 'parts'>, role: number): Part | undefined {
  return parts.find((part) => part.role === role);
}

/** The control that a type definition wraps, and any other control itself. */
export function unwrapped(control: Control): Control {
  const inner = partOf(control, PART.typedefControl)?.control;
  return inner ? unwrapped(inner) : control;
}
