import type { ExportedFile, Picture } from '../../media/media-types';
import type { Decoded } from '../decoded';
import { factLines } from '../preview-text';

/** One file of a preview's export. */
export interface ExportPart extends ExportedFile {
  /** Tells it from the other files of the same preview. */
  readonly suffix?: string;
}

export interface SearchLine {
  readonly text: string;
  /** Where the line is, if it does not say so itself. */
  readonly place?: string;
  /** What a person sees of it, where that differs: `Save As` for `Save &As`. */
  readonly drawn?: string;
  /** For a table's row: what its first cell calls it, such as `id 7`, and its other cells. */
  readonly tableRow?: { readonly name: string; readonly cells: readonly string[] };
}

/** All that is done with one kind of preview outside the webview. */
export interface PreviewKind<Preview> {
  /** For `show` and comparisons: the same lines for the same content. */
  lines(preview: Preview): string[];
  /** What the payload says, without our headings. With nothing, a search looks through the bytes instead. */
  words(preview: Preview): SearchLine[] | undefined;
  /** With no files, the payload is exported as it is. */
  files(preview: Preview, decoded: Decoded): Iterable<ExportPart>;
  /** The one that stands for the whole, as a thumbnail. */
  picture(preview: Preview, decoded: Decoded): Picture | undefined;
}

export function textFile(text: string, extension = 'txt'): ExportedFile {
  return { extension, bytes: new TextEncoder().encode(text) };
}

export function searchLines(lines: readonly string[]): SearchLine[] {
  return lines.map((text) => ({ text }));
}

/** A kind that is all words, and is exported as its facts and lines. */
export function reportKind<Preview>(lines: (preview: Preview) => string[]): PreviewKind<Preview> {
  return {
    lines,
    words: (preview) => searchLines(lines(preview)),
    files: (preview, { facts }) => [textFile([...factLines(facts), ...lines(preview), ''].join('\n'))],
    picture: () => undefined,
  };
}
