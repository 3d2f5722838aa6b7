import { hasSignature } from '../../binary/bytes';
import { flagsText, hex } from '../../text/numbers';
import type { Fact, Format } from '../contract/format';
import { builtMembers } from './built-members';
import { gather } from './containers/gather';
import { isOs2 } from './containers/os2';
import { LONGEST_NAME_16, read16, recognize16, write16 } from './containers/res16';
import { emptyFile32, type Layout32, NEW_LAYOUT_32, read32, write32 } from './containers/res32';
import { MARKER } from './containers/res32-regular';
import { editing16, editing32 } from './editing/editing';
import { languageDescription, languageName } from './languages';
import { MEMORY_FLAG_NAMES } from './memory-flags';
import { decodePayload } from './previews/decode';
import { FAMILY, type WindowsResource } from './resource';
import { rcScript } from './script/rc';
import { OS2_TYPE_NAMES, typeName } from './types';

const bothWidths = {
  ids: { minimum: 0, maximum: 0xffff },
  codePageOf: () => 'windows-1252',
  resourceFacts,
  decode: decodePayload,
  script: rcScript,
} satisfies Partial<Format<WindowsResource>>;

export const win32Format: Format<WindowsResource, Layout32> = {
  ...bothWidths,
  id: 'win32',
  family: FAMILY.wide,
  name: '32-bit Windows resource',
  extensions: ['res', 'dcr'],
  // A linker stores a name's length in 16 bits.
  names: { storage: 'utf-16', maximumLength: 0xffff, replacesId: true },
  hasLanguages: true,
  members: builtMembers,
  acceptsCodePage: true,
  recognize: (head) => (hasSignature(head, MARKER.slice(0, 10)) ? 'certain' : undefined),
  read: read32,
  write: write32,
  gather: (source) => gather(source, win32Format, NEW_LAYOUT_32),
  emptyFile: emptyFile32,
  editing: editing32,
  refuse: ({ type, id, name }) =>
    type === 0 && id === 0 ? 'Type 0 with id 0 marks the start of a file.' : refuseName(name, '\uFFFF'),
  title: () => 'Windows resources, 32-bit',
  typeName,
  languageName,
  fileFacts: ({ layout: { markers } }) =>
    markers.length > 1 ? [{ label: 'Concatenated from', value: `${markers.length} files` }] : [],
};

export const win16Format: Format<WindowsResource, null> = {
  ...bothWidths,
  id: 'win16',
  family: FAMILY.narrow,
  name: '16-bit Windows resource',
  extensions: ['res', 'dcr'],
  // A 16-bit executable stores a name's length in one byte.
  names: { storage: 'bytes', maximumLength: LONGEST_NAME_16, replacesId: true },
  codePageIsGuessed: true,
  recognize: recognize16,
  read: read16,
  write: write16,
  gather: (source) => gather(source, win16Format, null),
  editing: editing16,
  refuse: ({ name }) => refuseName(name, '\xFF'),
  title: (container) => (isOs2(container) ? 'OS/2 resources' : 'Windows resources, 16-bit'),
  typeName: (type, contents) => (contents && isOs2(contents) ? OS2_TYPE_NAMES.get(type) : typeName(type)),
  fileFacts: (container) =>
    isOs2(container) ? [{ label: 'Made for', value: 'OS/2, whose types differ from those of Windows' }] : [],
};

function refuseName(name: string | null, ordinalMark: string): string | undefined {
  return name?.startsWith(ordinalMark)
    ? 'A name cannot start with this character: it is stored as the mark of a number.'
    : undefined;
}

function resourceFacts(resource: WindowsResource): Fact[] {
  const { language, memoryFlags, version, characteristics, dataVersion } = resource;
  return [
    ...(language === undefined
      ? []
      : [{ label: 'Language', value: languageDescription(language), isInHeading: true }]),
    ...(memoryFlags === undefined
      ? []
      : [{ label: 'Memory flags', value: flagsText(memoryFlags, 4, MEMORY_FLAG_NAMES) }]),
    ...(version ? [{ label: 'Version', value: String(version) }] : []),
    ...(characteristics ? [{ label: 'Characteristics', value: hex(characteristics, 8) }] : []),
    ...(dataVersion ? [{ label: 'Data version', value: String(dataVersion) }] : []),
  ];
}
