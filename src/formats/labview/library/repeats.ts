/** What LabVIEW rewrites in a library whenever it saves a member. */
import { equalBytes } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import type { Contents, Resource, ResourceIn } from '../../contract/format';
import { parseDirectory } from './directory';
import { memberOf } from './members';

/** Up to the count. */
const DIRECTORY_HEADER_SIZE = 20;
/** From an entry's id: its flags and the 8 bytes after them, which the member's file does not hold. */
const OWN_FIELDS = [12, 24] as const;

export function onlyRepeatsMembers(
  before: ResourceIn | undefined,
  after: ResourceIn | undefined,
  changedMembers: ReadonlySet<Resource>,
): boolean {
  if (before?.resource.type === 'ADir' && after?.resource.type === 'ADir')
    return (
      before.resource.id === after.resource.id &&
      before.resource.name === after.resource.name &&
      (unlessFaulty(() => keepsOwnFields(before, after)) ?? false)
    );
  return [before, after].every((side) => {
    const file = side && memberOf(side.contents, side.resource)?.file;
    return !side || (file !== undefined && changedMembers.has(file));
  });
}

function keepsOwnFields(before: ResourceIn, after: ResourceIn): boolean {
  const headerOf = ({ resource }: ResourceIn): Uint8Array =>
    resource.stored.subarray(0, DIRECTORY_HEADER_SIZE);
  const [oldFields, newFields] = [
    ownFields(before.resource, before.contents),
    ownFields(after.resource, after.contents),
  ];
  return (
    equalBytes(headerOf(before), headerOf(after)) &&
    [...newFields].every(([name, fields]) => equalBytes(oldFields.get(name) ?? fields, fields))
  );
}

function ownFields({ stored }: Resource, { codePage }: Contents): Map<string, Uint8Array> {
  return new Map(
    parseDirectory(stored, codePage).map(({ name, idOffset }) => [
      name.bytes.join(),
      stored.subarray(idOffset + OWN_FIELDS[0], idOffset + OWN_FIELDS[1]),
    ]),
  );
}
