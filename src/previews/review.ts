/** Two versions of a file, compared as their author sees them and not record by record. */

/**
 * `behaviour` is what a reviewer must read, descriptions and icons included, and whatever differs and cannot be decoded.
 * `appearance` is moved, resized, rerouted or recoloured. `bookkeeping` is what the saving program rewrites by itself.
 */
export type Weight = 'behaviour' | 'appearance' | 'bookkeeping';

export type ChangeKind = 'added' | 'removed' | 'changed';

/** An object in a drawing of one version or of both, by its ids in their scenes. */
export interface ChangeMark {
  readonly drawing: string;
  readonly before?: string;
  readonly after?: string;
}

export interface ReviewedChange {
  readonly weight: Weight;
  readonly kind: ChangeKind;
  /** `Case "Error" in While loop`, `Panel`. Empty for the file as a whole. */
  readonly place: string;
  /** One line that follows the place and a colon: `constant "SSH-2.0" → "SSH-.*"`. */
  readonly text: string;
  /** A few more lines, such as those of a description that changed. */
  readonly details?: readonly string[];
  /** The first is where a click on the change leads. */
  readonly marks: readonly ChangeMark[];
}

export interface Review {
  /** By weight, and within a weight in the order in which a person would read them. */
  readonly changes: readonly ReviewedChange[];
  /** All changes of appearance in one line: `3 nodes moved, 5 wires rerouted`. */
  readonly appearance?: string;
  /** All bookkeeping in a few words, or what it amounts to if nothing else differs: `Only saved again`. */
  readonly bookkeeping?: string;
}
