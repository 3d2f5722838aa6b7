/** What an edit breaks outside the file, or inside it where nothing can be followed. The gravest comes first. */
import { upperCased } from '../../../text/letter-case';
import { hexDigits } from '../../../text/numbers';
import type { Change } from '../../contract/editing';
import type { ResourceType } from '../../contract/format';
import { isOs2 } from '../containers/os2';
import { isForm } from '../delphi/form';
import { findLanguages, shownIdentifier } from '../references/find-resource';
import { type ReferenceIndex, referenceIndexOf } from '../references/reference-index';
import {
  identifierOf,
  isWide,
  type NameOrOrdinal,
  type WindowsContents,
  type WindowsResource,
} from '../resource';
import type { ResourceInFile } from '../structures/payload-reader';
import { firstStringId, LAST_STRING_BLOCK, SLOTS } from '../structures/string-table';
import { TYPE } from '../types';
import { titleOf } from './titles';

const LAST_ID_16 = 0x7fff;

/** Those that Windows or a well-known library asks for. */
const FIXED_IDENTIFIERS: readonly (readonly [ResourceType, NameOrOrdinal, string])[] = [
  [TYPE.version, 1, 'Windows looks for version information under id 1.'],
  [TYPE.messageTable, 1, 'Windows looks for a message table under id 1.'],
  [TYPE.manifest, 1, 'Windows looks for a program’s manifest under id 1.'],
  [TYPE.manifest, 2, 'Windows looks for a DLL’s manifest under id 2.'],
  [TYPE.manifest, 3, 'Code that is isolation-aware looks for its manifest under id 3.'],
  [TYPE.typeLibrary, 1, 'Windows loads type library 1 unless it is given another number.'],
  [TYPE.iconGroup, 'MAINICON', 'Delphi and Lazarus programs load their icon by the name MAINICON.'],
  [TYPE.rawData, 'DVCLAL', 'Delphi’s library looks for its licence data under the name DVCLAL.'],
  [TYPE.rawData, 'PACKAGEINFO', 'Delphi’s library looks for its list of units under the name PACKAGEINFO.'],
  [TYPE.rawData, 'PLATFORMTARGETS', 'Delphi looks for a package’s platforms under the name PLATFORMTARGETS.'],
];

const FRAME_TYPES: readonly ResourceType[] = [TYPE.menu, TYPE.accelerators, TYPE.iconGroup, TYPE.toolbar];

export function caution(
  change: Change<WindowsResource>,
  contents: WindowsContents,
  result: WindowsContents,
): string | undefined {
  if (isOs2(contents)) return undefined;
  const { before, after } = change;
  const subject = (before ?? after)!;
  const referenceIndex = referenceIndexOf(contents, result);
  if (before && after && identifierOf(before) === identifierOf(after))
    return referenceIndex.lostLink(subject);
  return (
    (after && unreachable(after, result)) ??
    referenceIndex.lostLink(subject) ??
    (before && after && leftBehind({ resource: before, contents }, after, referenceIndex)) ??
    referenceIndex.programIcon(subject)
  );
}

function unreachable(resource: WindowsResource, contents: WindowsContents): string | undefined {
  const { type, id } = resource;
  if (type === TYPE.stringTable && !(id && id <= LAST_STRING_BLOCK))
    return `Windows finds strings only in blocks with an id from 1 to ${LAST_STRING_BLOCK}.`;
  if (id === 0) return 'Windows takes id 0 for a null pointer, so a program may fail to load this resource.';
  if (id !== null)
    return id > LAST_ID_16 && !isWide(contents)
      ? `A 16-bit program cannot hold an id above ${LAST_ID_16}.`
      : undefined;

  const name = String(shownIdentifier({ resource, contents }));
  if (type === TYPE.icon || type === TYPE.cursor) return 'A group can list only members that have an id.';
  if (name.startsWith('#'))
    return 'Windows reads a name that starts with # as an id, so it cannot find this one.';
  // What shows as nothing, or as a plain space without being one.
  const invisible = /(?! )[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}]/u
    .exec(name)?.[0]
    .codePointAt(0);
  if (invisible !== undefined)
    return `The name holds the invisible character U+${hexDigits(invisible, 4)}, and Windows finds it only with that.`;
  if (name !== name.trim())
    return `The name ${name.startsWith(' ') ? 'starts' : 'ends'} with a space, and Windows finds it only with that.`;
  if (name !== upperCased(name))
    return `Windows cannot find a name with lower-case letters; it would find ${upperCased(name)}.`;
  return /^\d+$/.test(name)
    ? `The name “${name}” is not the id ${name}, and is not found by that id.`
    : undefined;
}

/** Who still looks for the resource where it was. */
function leftBehind(
  source: ResourceInFile,
  after: WindowsResource,
  referenceIndex: ReferenceIndex,
): string | undefined {
  const { type, id, stored } = source.resource;
  const identifier = shownIdentifier(source);
  if (type === TYPE.stringTable && id && after.id)
    return `Strings ${stringIds(id)} become ${stringIds(after.id)}, since a block’s id numbers its strings.`;
  const fixed = FIXED_IDENTIFIERS.find((entry) => entry[0] === type && entry[1] === identifier);
  if (fixed) return fixed[2];
  if (type === TYPE.rawData && id === null && isForm(stored))
    return 'Delphi and Lazarus find a form by the name of its class.';
  if (referenceIndex.nameTable.has(`${type} ${identifier}`))
    return `The name table still lists ${titleOf(source)}.`;

  const staying = (other: ResourceType): ReadonlySet<unknown> =>
    referenceIndex.stayingLanguages(other, identifier);
  const hasSiblings =
    referenceIndex.hasSeveralLanguages && findLanguages(source.contents, type, identifier).length > 1;
  if (hasSiblings && staying(type).size > Number(staying(type).has(source.resource.language)))
    return 'This parts the resource from its other languages, which stay as they are.';
  const isOfFrame =
    FRAME_TYPES.includes(type) &&
    [TYPE.menu, TYPE.accelerators].every(
      (each) => findLanguages(source.contents, each, identifier).length > 0,
    );
  return id !== null && isOfFrame && FRAME_TYPES.some((other) => staying(other).size > 0)
    ? `An MFC frame window loads its menu, accelerators, icon and toolbar by one id, and the others stay at ${id}.`
    : undefined;
}

function stringIds(block: number): string {
  return `${firstStringId(block)} to ${firstStringId(block) + SLOTS - 1}`;
}
