/** Valid files of the formats that cannot be edited. */
import { ALL_FORMATS } from '../../src/formats/all-formats';
import { maskZip } from '../../src/formats/labview/payloads/packing';
import { buildLabview } from '../builders/labview';
import { buildCoff, buildNe, buildPackedLibrary, buildZip } from '../builders/read-only-files';
import { fontDirectoryOf, fontOf, groupOf, ICON } from '../builders/windows-fixtures';

export const EDITABLE_FORMATS = ALL_FORMATS.filter(
  ({ id }) => !['ne', 'coff', 'labview-archive'].includes(id),
);

const icon = [
  { type: 3, id: 1, data: ICON },
  { type: 14, name: 'APP', data: groupOf(1) },
];
const archive = maskZip(
  buildZip({
    'Main.vi': buildLabview([{ type: 'DATA', id: 1, data: 'abc' }]),
    'data/Notes.txt': 'Some notes',
  }),
);

export const READ_ONLY_FILES: Record<string, Uint8Array> = {
  'NE, program': buildNe([{ type: 'TEXT', name: 'NOTES', data: 'Some notes' }, ...icon]),
  'NE, font file': buildNe(
    [
      { type: 7, name: 'FONTDIR', data: fontDirectoryOf(113, [1, 'Roman']) },
      { type: 8, id: 1, data: fontOf('Roman') },
    ],
    { shift: 5, start: 0x240 },
  ),
  'COFF, icon': buildCoff([{ type: 'TEXT', id: 1, data: 'Some notes', language: 0x409 }, ...icon]),
  'COFF, LabVIEW packed library': buildCoff([{ type: 10, id: 2, data: buildPackedLibrary(['Add.vi']) }]),
  'LabVIEW, application archive': archive,
};
