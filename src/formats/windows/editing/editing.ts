import { concatBytes, totalLength } from '../../../binary/bytes';
import type { Editing } from '../../contract/editing';
import { type Container, HEAD_SIZE, type ResourceType } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { withStored } from '../../shared/replace-stored';
import { isOs2 } from '../containers/os2';
import type { PeLayout } from '../containers/pe/read-pe';
import { refuseUnwritable } from '../containers/pe/write-pe';
import type { Layout32 } from '../containers/res32';
import { knownLanguages } from '../languages';
import { follow } from '../references/follow';
import { refreshedLists } from '../references/member-lists';
import { referencesOf } from '../references/mentions';
import type { WindowsResource } from '../resource';
import { TYPE } from '../types';
import { adopt16 } from './adopt-16';
import { adoptIntoProgram, adoptIntoRes, withoutHeaderFields } from './adopt-32';
import { caution } from './cautions';
import { convert, importFile } from './import-file';
import { structureOf } from './known-structures';
import { withString } from './string-text';
import { withAcceleratorValue, withMenuValue } from './templates/command-values';
import { withDialogValue } from './templates/dialog-values';
import { followIds } from './templates/follow-ids';
import { withMessageText } from './templates/message-text';
import { parseType, suggestOs2Type, suggestType } from './type-choice';
import { assign } from './values/assign';
import { withVersionText } from './version-text';

/** Each gives nothing for an edit key that the payload does not have. */
const TEXT_EDITORS = new Map<ResourceType, typeof withString>([
  [TYPE.stringTable, withString],
  [TYPE.version, withVersionText],
  [TYPE.menu, withMenuValue],
  [TYPE.dialog, withDialogValue],
  [TYPE.accelerators, withAcceleratorValue],
  [TYPE.messageTable, withMessageText],
]);

const bothWidths = {
  references: (resource, contents) => referencesOf({ resource, contents }),
  follow,
  followContent: refreshedLists,
  caution,
  refuseResult,
  withPayload: withStored,
  withText: (resource, editKey, text, contents) =>
    TEXT_EDITORS.get(resource.type)?.({ resource, contents }, editKey, text) ??
    new Refusal('This text is no longer in the resource.'),
  followText: followIds,
  assign,
  addableTypes: (contents) =>
    isOs2(contents) ? undefined : { string: TYPE.stringTable, versionString: TYPE.version },
  roles: { version: TYPE.version, icon: TYPE.iconGroup },
  suggestType,
  structureOf,
  convert,
  importFile,
} satisfies Partial<Editing<WindowsResource>>;

export const editing32: Editing<WindowsResource, Layout32> = {
  ...bothWidths,
  parseType: (text) => parseType(text, 'win32'),
  languages: knownLanguages,
  adopt: adoptIntoRes,
};

export const editingPe: Editing<WindowsResource, PeLayout> = {
  ...bothWidths,
  parseType: (text) => parseType(text, 'win32'),
  languages: knownLanguages,
  adopt: adoptIntoProgram,
  refuseResult: refuseUnwritable,
  convert(file, destination, contents) {
    const converted = convert(file, destination, contents);
    if (!converted || converted instanceof Refusal) return converted;
    return { ...converted, parts: converted.parts?.map(withoutHeaderFields) };
  },
  importFile(file, type, container) {
    const imported = importFile(file, type, container);
    return imported instanceof Refusal ? imported : imported.map(withoutHeaderFields);
  },
};

export const editing16: Editing<WindowsResource, null> = {
  ...bothWidths,
  suggestType: (file, contents) => (contents && isOs2(contents) ? suggestOs2Type(file) : suggestType(file)),
  parseType: (text, contents) => parseType(text, contents && isOs2(contents) ? 'os2' : 'win16'),
  adopt: adopt16,
};

/** A file is known by its first entry, which is a resource in a 16-bit file and where the marker is damaged. */
function refuseResult(result: Container<WindowsResource>): string | undefined {
  const { format, resources } = result;
  const parts = format.write({ ...result, resources: resources.slice(0, 1) });
  const size = totalLength(parts);
  if (size === 0) return 'This file needs at least one resource, since it has no header to be known by.';
  const head = concatBytes(parts.map((part) => part.subarray(0, HEAD_SIZE))).subarray(0, HEAD_SIZE);
  return format.recognize(head, size)
    ? undefined
    : `The file would start with an entry so unusual that it could no longer be known as a ${format.name} file.`;
}
