/** The entry of the npm package. public.d.ts declares and describes it. */
import { compareFiles } from '../model/comparison/compare';
import { emptyFileOf, NEW_FILE_FORMATS } from '../model/opening/new-file';
import { companionsIn } from '../model/resources/companions';
import { checkOptions, codePageNamed, copyOfBytes, invalid } from './arguments';
import { differencesOf } from './comparing';
import { ResfileError as OwnError } from './error';
import type * as Public from './public';
import { Snapshot } from './snapshot';
import { sourceOf } from './source';

export const ResfileError: typeof Public.ResfileError = OwnError;

export const open: typeof Public.open = (bytes, options = {}) => {
  checkOptions(options, { encoding: 'text', palette: 'bytes' });
  const source = sourceOf(copyOfBytes(bytes, 'file'), codePageNamed(options.encoding), { unwraps: true });
  const { format } = source.container;
  if (options.palette === undefined || !format.companion) return new Snapshot(source);
  const [palette] = companionsIn(format, 'the palette file', copyOfBytes(options.palette, 'palette'));
  if (!palette) throw invalid(`The palette file holds no ${format.companion.noun}.`);
  return new Snapshot({ ...source, palette });
};

export const create: typeof Public.create = (format) => {
  const bytes = emptyFileOf(format);
  if (bytes) return open(bytes);
  throw invalid(`The format of a new file is one of ${NEW_FILE_FORMATS.map(({ id }) => id).join(', ')}.`);
};

export const compare: typeof Public.compare = (...files) => {
  const [before, after] = [files[0], files[1]].map((file) =>
    file === null ? undefined : Snapshot.reopened(file),
  );
  return differencesOf(before && after && compareFiles(before, after), Boolean(before), Boolean(after));
};
