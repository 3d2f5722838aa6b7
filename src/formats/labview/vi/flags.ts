/** The bits of a heap object's `objFlags` that more than one part of the code reads. */

/** On any object. */
export const HIDDEN = 8;
/** On a control, and on its data object. */
export const INDICATOR = 1;
/** On the data object of a port. */
export const OUTPUT = 1;
/** On an output tunnel: frames that do not wire it give the default of its type. */
export const USES_DEFAULT = 0x100000;
/** On a node that bundles or unbundles by name. */
export const SHOWS_FULL_NAMES = 0x40000;
/** Seen on wires. That nodes and frames use the same bit is inferred. */
export const BREAKPOINT = 0x2000;
