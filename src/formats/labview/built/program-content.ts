/** What LabVIEW's application builder puts into a program: a library, or the content of a packed library. */
import { unlessFaulty } from '../../../binary/format-error';
import type { Decoded } from '../../../previews/decoded';
import type { CodePage } from '../../../text/code-pages';
import { Collector } from '../../contract/collector';
import { memoize } from '../../shared/memo';
import type { LabviewResource } from '../container/layout';
import { readLabview } from '../container/reader';
import { fileTypeOf } from '../library/member-file';
import { ARCHIVE_NAME, isArchive } from './archive-reader';
import { decodePackedLibrary, isPackedLibrary } from './packed-library';

export interface BuiltLibrary {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The file that lists the VIs. A newer library holds nothing but their archive, so that stands in for it. */
export const builtLibraryIn = memoize((payload: Uint8Array): BuiltLibrary | undefined => {
  if (fileTypeOf(payload) !== 'LVAR') return undefined;
  const collector = new Collector<LabviewResource>(payload.length);
  unlessFaulty(() => readLabview(payload, collector));
  const archive = collector.resources.find(({ type }) => type === 'LVzp')?.stored;
  return archive && isArchive(archive)
    ? { name: ARCHIVE_NAME, bytes: archive }
    : { name: 'Application.llb', bytes: payload };
});

export function decodeProgramContent(payload: Uint8Array, codePage: CodePage): Decoded | undefined {
  if (isPackedLibrary(payload)) return decodePackedLibrary(payload, codePage);
  return (
    builtLibraryIn(payload) && {
      label: 'LabVIEW library',
      preview: { kind: 'bytes' },
      toFile: () => ({ extension: 'llb', bytes: payload }),
    }
  );
}
