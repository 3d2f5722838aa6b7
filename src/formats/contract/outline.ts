/** A file whose resources together are one document, as text in which a small edit changes few lines. */

export interface OutlinePart {
  /** `Block diagram`. */
  readonly title: string;
  /** The key of the resource that it is read from. */
  readonly key: number;
  /** Indented by depth. They hold no position, and their order does not depend on the file's. */
  readonly lines: readonly string[];
}

export interface Outline {
  readonly parts: readonly OutlinePart[];
  /** The titles of the overview's sections that the parts make needless. */
  readonly replacedSections: readonly string[];
  /** The titles of the overview's tables whose order of rows means nothing. */
  readonly unorderedSections: readonly string[];
  /**
   * By key, the resources that share one hash, since a mere save rewrites them or their content is told elsewhere.
   * Of each, the text gives the heading alone, or the decoded content too.
   */
  readonly pooled: ReadonlyMap<number, 'heading' | 'content'>;
}
