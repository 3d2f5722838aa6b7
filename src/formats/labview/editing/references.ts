import type { Reference } from '../../contract/editing';
import type { Contents } from '../../contract/format';
import { findResource } from '../../shared/resources-by-type';
import type { LabviewResource } from '../container/layout';
import { directoryOf } from '../library/directory';
import { CONTROL_PALETTE, isLibrary, isMemberFile, memberAt, VI_PALETTE } from '../library/members';
import { readPalette } from '../library/palette-patch';

export function referencesOf(
  resource: LabviewResource,
  contents: Contents<LabviewResource>,
): Reference<LabviewResource>[] {
  const { type, id } = resource;
  const toMember = (memberId: number | null): Reference<LabviewResource> => ({
    target: memberAt(contents, memberId)?.file,
    sought: { type: 'UCRF', id: memberId, name: null },
  });
  if (isMemberFile(resource)) {
    const member = memberAt(contents, id);
    const siblings = member?.file === resource ? member.siblings : [];
    return siblings.map((target) => ({ target, sought: target, isPart: true, sharesId: true }));
  }
  if ((type !== 'ADir' && type !== 'PLM2') || findResource(contents, type, id) !== resource) return [];
  if (type === 'ADir') return id === 0 ? [...directoryOf(contents).keys()].map(toMember) : [];
  if (!isLibrary(contents) || (id !== VI_PALETTE && id !== CONTROL_PALETTE)) return [];
  const items = readPalette(contents, id)?.items ?? [];
  // LabVIEW itself leaves the items of deleted members behind.
  return items
    .filter((item) => item.isMember && item.id > 0)
    .map((item) => ({ ...toMember(item.id), mayBeStale: true }));
}
