import type { ExportedFile, Picture } from '../media/media-types';
import type { Fact, Preview } from './preview';
import { shortened } from './preview-text';

/** What a row of the table shows. */
export interface Summarized {
  readonly label: string;
  readonly picture?: Picture;
}

export interface Decoded {
  /** One line for the table: a dialog's title, the first string, "32×32, 256 colours". */
  readonly label: string;
  /** Set if the label only repeats the size, and so says nothing of the content. */
  readonly labelIsSize?: boolean;
  readonly preview: Preview;
  /** What the payload says beyond its preview. These are compared between files, so they hold no offsets. */
  readonly facts?: readonly Fact[];
  /** For the table, where the preview's picture shows nothing at that size. */
  readonly thumbnail?: () => Picture | undefined;
  /** The export, where it is not the one that the kind of preview gives. */
  readonly toFile?: () => ExportedFile;
  /** For a `frames` preview. Quick when called in order. */
  readonly frameAt?: (index: number) => Picture;
  /** What the payload unpacks to, if it is compressed in itself. The hex view and the search can use it. */
  readonly unpacked?: Uint8Array;
  /** Set if its author has closed the content to readers. It is then not searched either. */
  readonly isWithheld?: boolean;
  /** Whether the result depends on what the format's `companion` lends, so that the user may want another. */
  readonly usesCompanion?: boolean;
}

const LONGEST_LABEL = 120;

/** The start of a text, on one line. */
export function labelFrom(text: string): string {
  const line = text
    .slice(0, LONGEST_LABEL * 8)
    .replace(/\s+/g, ' ')
    .trim();
  return shortened(line, LONGEST_LABEL);
}
