/** A whole file: a library's member as it is (UCRF) or compressed (CPRF, ZCRF), or a VI's embedded instance (VINS). */
import { hasSignature } from '../../../binary/bytes';
import type { Decoded } from '../../../previews/decoded';
import { sniffText } from '../../../previews/sniff';
import type { Contents, Members, Resource } from '../../contract/format';
import { ARCHIVE_NAME, isArchive } from '../built/archive-reader';
import { SIGNATURE } from '../container/layout';
import { checkTotalPlainSize, withPacking } from '../payloads/packing';
import { nameOf } from '../payloads/payload-reader';
import { asSavedVersion, versionName } from '../payloads/version';
import { directoryOf, memberKind } from './directory';
import { fileTypeOf, inspectMember, unpackMember } from './member-file';
import { isLibrary, isMemberFile } from './members';
import { onlyRepeatsMembers } from './repeats';

export function memberName(resource: Resource, contents: Contents): string {
  return nameOf(resource, contents) ?? directoryOf(contents).get(resource.id)?.name.text ?? '';
}

export const labviewMembers: Members<Resource> = {
  onlyRepeats: onlyRepeatsMembers,
  canStore: (resource, contents) =>
    isMemberFile(resource) && isLibrary(contents) && inspectMember(resource) !== undefined,
  versionOf(resource, contents) {
    const version = directoryOf(contents).get(resource.id)?.version;
    return version && asSavedVersion(version);
  },
  nameOf(resource, contents) {
    if (resource.type === 'LVzp') return isArchive(resource.stored) ? ARCHIVE_NAME : undefined;
    if (!holdsFile(resource)) return undefined;
    const name = titleOf(resource, contents);
    return extensionIn(name) ? name : `${name}.${extensionFor(readFile(resource, contents))}`;
  },
  read: (resource, contents) => (resource.type === 'LVzp' ? resource.stored : readFile(resource, contents)),
};

/** VINS 0 is no file. */
export function holdsFile(resource: Resource): boolean {
  const { type, stored } = resource;
  return type === 'VINS' ? hasSignature(stored, SIGNATURE) : isMemberFile(resource) && stored.length > 0;
}

export function decodeMember(resource: Resource, contents: Contents): Decoded {
  const bytes = readFile(resource, contents);
  const extension = extensionIn(titleOf(resource, contents)) ?? extensionFor(bytes);
  const text = hasSignature(bytes, SIGNATURE) ? undefined : sniffText(bytes, contents.codePage);
  const decoded: Decoded = {
    label: resource.type === 'VINS' ? 'VI' : labelOf(resource, contents),
    preview: text?.preview ?? { kind: 'bytes' },
    toFile: () => ({ extension, bytes }),
  };
  return bytes === resource.stored ? decoded : withPacking(resource.stored, bytes, decoded);
}

function readFile(resource: Resource, contents: Contents): Uint8Array {
  checkTotalPlainSize(resource, contents);
  return resource.type === 'VINS' ? resource.stored : unpackMember(resource);
}

function labelOf({ id }: Resource, contents: Contents): string {
  const entry = directoryOf(contents).get(id);
  return entry ? `${memberKind(entry.fileType) || 'File'}, LabVIEW ${versionName(entry.version)}` : 'File';
}

function titleOf(resource: Resource, contents: Contents): string {
  const { type, id } = resource;
  return type === 'VINS' ? `Instance ${id}` : memberName(resource, contents) || `Member ${id}`;
}

export function extensionIn(name: string): string | undefined {
  return /\.([a-z][a-z\d]{0,11})$/i.exec(name)?.[1];
}

function extensionFor(file: Uint8Array): string {
  const fileType = fileTypeOf(file);
  if (fileType === undefined) return 'bin';
  return fileType === 'LVCC' ? 'ctl' : 'vi';
}
