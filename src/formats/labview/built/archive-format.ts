import type { Decoded } from '../../../previews/decoded';
import type { Cell } from '../../../previews/preview';
import { sniff } from '../../../previews/sniff';
import { decodeText } from '../../../text/code-pages';
import { stringToBytes } from '../../../text/code-units';
import { counted, grouped } from '../../../text/numbers';
import type { Contents, FileOverview, Format } from '../../contract/format';
import { readOnly, type ReadOnlyLayout } from '../../shared/read-only';
import { extensionIn } from '../library/member';
import { fileTypeOf } from '../library/member-file';
import { MOST_MEMBERS_SHOWN } from '../overview/library';
import { type ArchivedFile, isArchive, readArchive, TOP_FOLDER, unpackArchived } from './archive-reader';

export const labviewArchiveFormat: Format<ArchivedFile, ReadOnlyLayout> = {
  ...readOnly('The files of a built LabVIEW application are read-only. Export them, or build it anew.'),
  id: 'labview-archive',
  family: 'labview-archive',
  name: 'LabVIEW application archive',
  extensions: [],
  ids: { minimum: 0, maximum: 0 },
  names: { storage: 'bytes', maximumLength: 0xffff, replacesId: true },
  codePageIsGuessed: true,
  recognize: (head) => (isArchive(head) ? 'certain' : undefined),
  read: readArchive,
  codePageOf: () => 'windows-1252',
  unpack: unpackArchived,
  decode: (file, { contents }) => decodeFile(file, contents),
  members: { nameOf: ({ name }, contents) => textOf(name, contents), read: unpackArchived },
  texts: { namesMembers: () => true, isSearchedAlone: () => true },
  overview,
  title: () => 'Files of a LabVIEW application',
  typeName: (type) => (type === TOP_FOLDER ? 'Top folder' : undefined),
};

function textOf(stored: string, { codePage }: Contents): string {
  return decodeText(stringToBytes(stored), codePage);
}

function decodeFile(file: ArchivedFile, contents: Contents): Decoded {
  const bytes = unpackArchived(file);
  const fileType = fileTypeOf(bytes);
  const kind = fileType === 'LVCC' ? 'Control' : file.isTopLevel ? 'Startup VI' : 'VI';
  const isVi = fileType === 'LVCC' || fileType === 'LVIN';
  return {
    label: isVi ? kind : 'File',
    preview: { kind: 'bytes' },
    ...(isVi ? undefined : sniff(bytes, contents.codePage)),
    toFile: () => ({ extension: extensionIn(file.name) ?? 'bin', bytes }),
  };
}

function overview(contents: Contents<ArchivedFile>): FileOverview {
  const members = contents.resources.map(({ name, type, isTopLevel }) => ({
    name: textOf(name, contents),
    folder: type === TOP_FOLDER ? '' : textOf(String(type), contents),
    isTopLevel,
  }));
  const rows = members
    .slice(0, MOST_MEMBERS_SHOWN)
    .map(({ name, folder, isTopLevel }, key): Cell[] => [
      { text: name, link: { to: 'nestedFile', key } },
      folder,
      isTopLevel ? 'Yes' : '',
    ]);
  const note =
    rows.length < members.length
      ? `Only the first ${grouped(rows.length)} are shown.`
      : 'A build usually removes the diagrams, and the panels that are never shown.';
  return {
    overview: {
      title: 'LabVIEW application',
      subtitle: counted(members.length, 'member'),
      facts: [],
      sections: [
        {
          title: 'Members',
          note,
          content: { kind: 'table', columns: ['Name', 'Folder', 'Runs at start'], rows },
        },
      ],
    },
    json: { kind: 'library', memberCount: members.length, members },
  };
}
