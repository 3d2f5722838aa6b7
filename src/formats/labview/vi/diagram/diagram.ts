/** A block diagram as its author sees it. Drawing, the outline and comparisons all start from this. */
import type { Box, Point } from '../../../../media/media-types';
import type { DataType } from '../../data/data-type';
import type { HeapRecord } from '../../heap/heap-record';
import type { Decoration, Label, Placed } from '../label';
import type { Control } from '../panel/control';
import type { PanelControl } from '../panel/read-panel';
import type { FlatValue } from '../vi-file';

/** A place on a node where a wire can end. A tunnel is one port, with an end on each side of the border. */
export interface Port {
  /** The data object. Its class says what the port is: `lpTun`, `lSR`, `caseSel`, `parm`. */
  readonly record: HeapRecord;
  readonly box: Box;
  /** Where its wire ends. */
  readonly point: Point;
  readonly type: DataType | undefined;
  /** For a loop's tunnel, the type inside the loop. */
  readonly innerType?: DataType;
  /** For a tunnel, as seen from outside. */
  readonly isOutput: boolean;
  readonly isHidden: boolean;
}

interface Labelled extends Placed {
  readonly label: Label | undefined;
}

/** A function, a call of a subVI, a property node, a variable: any node without frames. */
export interface DiagramNode extends Labelled {
  readonly kind: 'node';
  /** `Add`, `Unbundle By Name`, `Read Temperature.vi`. */
  readonly name: string;
  /** For a built-in function. `box` is then that of its glyph. */
  readonly primitiveId?: number;
  /** In the order of its terminals. */
  readonly ports: readonly Port[];
}

export interface Structure extends Labelled {
  readonly kind: 'structure';
  readonly name: string;
  /** Inside the border. */
  readonly inside: Box;
  /** Tunnels, shift registers, the selector, a loop's count, index and condition. */
  readonly ports: readonly Port[];
  readonly frames: readonly Frame[];
  readonly shownFrame: number;
  /** The label that names the frame on show. */
  readonly selector: Label | undefined;
  /** A flat sequence has no frames of its own, but these side by side. */
  readonly sections: readonly Structure[];
}

/** The terminal of a panel control. */
export interface Terminal extends Labelled {
  readonly kind: 'terminal';
  readonly control: PanelControl | undefined;
  readonly type: DataType | undefined;
}

export interface Constant extends Placed {
  readonly kind: 'constant';
  readonly control: Control;
  readonly value: FlatValue | undefined;
}

export type DiagramItem = DiagramNode | Structure | Terminal | Constant | Label | Decoration;

export interface WireEnd {
  /** The uid of the `term` or `fPTerm`. */
  readonly uid: number;
  readonly item: DiagramItem;
  /** Absent for a terminal or a constant. */
  readonly port?: Port;
  /** Whether the value is converted to another type as it arrives. */
  readonly isCoerced: boolean;
  readonly point: Point;
}

export interface Route {
  /** Each runs from a junction or the source. */
  readonly lines: readonly (readonly Point[])[];
  readonly junctions: readonly Point[];
  /** Whether the stored route reaches every end. If not, the lines have been joined to them. */
  readonly isExact: boolean;
}

/** One wire with all its branches. */
export interface Wire extends Route {
  readonly uid: number;
  readonly record: HeapRecord;
  /** The source comes first. */
  readonly ends: readonly WireEnd[];
  readonly type: DataType | undefined;
  /** Low byte: the code of the element type, 0xFF if broken. Bits 8 to 11: about its width. */
  readonly signalKind: number;
  readonly label: Label | undefined;
}

/** Codes of `Wire.signalKind` that no type has. A sheathed wire is that of a queue, a notifier or an event. */
export const SIGNAL = { numericCluster: 0x51, sheathed: 0x71, broken: 0xff } as const;

export function isBroken({ signalKind }: Pick<Wire, 'signalKind'>): boolean {
  return (signalKind & 0xff) === SIGNAL.broken;
}

export interface FrameTitle {
  /** `"Error", Default`. Empty for the whole diagram and in a loop. */
  readonly name: string;
  readonly role?: 'noError' | 'error' | 'disabled';
  /** Set if the name stands in for one that is not known. */
  readonly isGuess?: boolean;
}

export interface Frame extends FrameTitle {
  readonly uid: number;
  readonly record: HeapRecord;
  /** In the order of painting. */
  readonly items: readonly DiagramItem[];
  readonly wires: readonly Wire[];
}

/** A frame, and every frame inside it. */
export function* framesIn(frame: Frame): Generator<Frame> {
  yield frame;
  for (const item of frame.items) {
    if (item.kind !== 'structure') continue;
    for (const { frames } of [item, ...item.sections]) for (const inner of frames) yield* framesIn(inner);
  }
}
