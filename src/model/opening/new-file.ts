/** Files that are started from nothing. */
import { ALL_FORMATS } from '../../formats/all-formats';
import type { Format } from '../../formats/contract/format';

export type NewFileFormat = Format & Required<Pick<Format, 'emptyFile'>>;

export const NEW_FILE_FORMATS: readonly NewFileFormat[] = ALL_FORMATS.filter(
  (format): format is NewFileFormat => format.emptyFile !== undefined,
);

/** The bytes of a file without resources. Nothing unless the id is that of one of `NEW_FILE_FORMATS`. */
export function emptyFileOf(formatId: string): Uint8Array | undefined {
  return NEW_FILE_FORMATS.find(({ id }) => id === formatId)?.emptyFile();
}

/** Nothing if the name's extension belongs to no such format, or to several. */
export function newFileFormatFor(fileName: string): NewFileFormat | undefined {
  const [format, rival] = NEW_FILE_FORMATS.filter(({ extensions }) =>
    extensions.some((extension) => fileName.toLowerCase().endsWith(`.${extension}`)),
  );
  return rival ? undefined : format;
}
