/** A control of the panel, or the face of a constant: a stack of parts, and for some kinds other controls. */
import type { DataType } from '../../data/data-type';
import type { HeapRecord } from '../../heap/heap-record';
import type { Decoration, Label, Placed } from '../label';

export const PART = {
  frame: 9,
  number: 10,
  text: 11,
  ringText: 12,
  name: 16,
  button: 21,
  content: 28,
  caption: 82,
  typedefControl: 8010,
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
