import type { Change } from '../../contract/editing';
import type { Contents } from '../../contract/format';
import type { LabviewResource } from '../container/layout';
import { inspectMember } from '../library/member-file';
import { isLibrary, isMemberFile, mayBeSibling, memberAt } from '../library/members';
import { hasType } from '../lookup';
import { typeName } from '../types';

/** What the checksums in BDPW cover, with or without a password: settings, libraries, terminals' types and diagram. */
const CHECKSUMMED_TYPES = ['LVSR', 'LIBN', 'CONP', 'CPC2', 'CPTM', 'VCTP', 'BDHP', 'BDHb', 'BDHc'];

export function refuseChecksummed({ type }: LabviewResource, contents: Contents): string | undefined {
  if (type === 'BDPW') {
    return 'The password record holds checksums over the VI, and is never replaced, added or removed.';
  }
  return CHECKSUMMED_TYPES.includes(type) && hasType(contents, 'BDPW')
    ? `The password record holds a checksum over this block (${typeName(type)}), so LabVIEW would reject the file if it changed.`
    : undefined;
}

export function refuseResult(
  result: Contents<LabviewResource>,
  changes: readonly Change<LabviewResource>[],
): string | undefined {
  if (result.resources.length === 0) return 'A LabVIEW file must keep at least one resource.';
  const contentChanges = changes.filter(({ before, after }) => before?.stored !== after?.stored);
  const memberIds = (side: keyof Change): Set<number> =>
    new Set(
      contentChanges.flatMap(({ [side]: resource }) =>
        resource && isMemberFile(resource) ? resource.id : [],
      ),
    );
  const arriving = memberIds('after');
  for (const { before, after } of contentChanges) {
    const reason =
      refuseChecksummed((after ?? before)!, result) ??
      (after
        ? refuseArrival(after, !before && !arriving.has(after.id), result)
        : refuseDeletion(before!, result));
    if (reason) return reason;
  }
  const leaving = memberIds('before');
  const leavesOrphan = result.resources.some(
    (resource) => leaving.has(resource.id) && mayBeSibling(resource) && !memberAt(result, resource.id),
  );
  return leavesOrphan
    ? 'The icons, texts and connector pane that share a member’s id must be deleted with it.'
    : undefined;
}

function refuseArrival(
  resource: LabviewResource,
  isAddedAlone: boolean,
  result: Contents<LabviewResource>,
): string | undefined {
  if (isMemberFile(resource)) {
    if (!isLibrary(result)) return 'Only a library (.llb) with a directory can hold members.';
    return inspectMember(resource)
      ? undefined
      : 'A member must be a sound VI, control or project library (.lvlib).';
  }
  if (!isAddedAlone) return undefined;
  if (resource.type === 'ADir')
    return 'A directory lists the members of its own library, so it cannot be added.';
  return isLibrary(result) && mayBeSibling(resource)
    ? 'In a library, a resource belongs to the member with its id. Copy or duplicate the member itself.'
    : undefined;
}

function refuseDeletion({ type }: LabviewResource, result: Contents): string | undefined {
  return type === 'ADir' && !isLibrary(result) ? 'A library needs its directory.' : undefined;
}
