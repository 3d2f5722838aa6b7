/** Which of a LabVIEW file's resources hold text of their own, and which only repeat it. */
import type { Contents, Resource, ResourceType } from '../../contract/format';
import type { Texts } from '../../contract/texts';
import { memoizePerFile } from '../../shared/memo';
import { isLibrary, memberOf } from '../library/members';
import { LINK_TYPES } from '../links/link-table';
import { typeName } from '../types';
import { ViFile } from '../vi/vi-file';
import { cluesOf, plainOf } from './clues';
import { searchVi } from './vi-search';

/** Of the types that we know, those whose text is nowhere else. */
// prettier-ignore
const OWN_TEXT_TYPES: ReadonlySet<ResourceType> = new Set([
  'TITL', 'STRG', 'HLPT', 'HLPW', 'HLPP', 'LIBN', 'DLLP', 'RTMP', 'PATH', 'LPTH', 'STR ', 'STR#', 'CPST', 'vers',
  'HBUF', 'CCST', 'PALM', 'PLM2', 'cTRl', 'mBAr', 'mENu', 'mITm', 'pANl',
]);
// prettier-ignore
const DOCUMENT_TYPES: ReadonlySet<ResourceType> = new Set([
  'FPHb', 'FPHc', 'FPHP', 'BDHb', 'BDHc', 'BDHP', 'TRec', 'VCTP', 'DTHP', 'DFDS', 'DSTM', 'TM80', 'CONP', 'CPTM',
  ...LINK_TYPES,
]);

const viWithoutLooksOf = memoizePerFile((contents) => new ViFile(contents, true));

export const labviewTexts: Texts<Contents, Resource> = {
  mayHold(contents, query) {
    const clues = cluesOf(query);
    const isRead = ({ type }: Resource): boolean => DOCUMENT_TYPES.has(type) || hasOwnText(type);
    return (
      clues.ownWords.length === 0 ||
      isLibrary(contents) ||
      clues.areAllIn(contents.resources, (resource) => (isRead(resource) ? plainOf(resource) : undefined))
    );
  },
  ofDocument: (contents, query) =>
    isLibrary(contents) ? undefined : searchVi(viWithoutLooksOf(contents), query),
  namesMembers: isLibrary,
  isSearchedAlone(resource, contents, query) {
    if (!hasOwnText(resource.type)) return false;
    // A library repeats its members' names in its palettes, and parts of their files beside them.
    if (isLibrary(contents) && ((resource.id ?? 0) <= 0 || memberOf(contents, resource))) return false;
    const clues = cluesOf(query);
    return resource.type === 'vers' ? clues.hasDigits : clues.mayBeIn(plainOf(resource));
  },
};

function hasOwnText(type: ResourceType): boolean {
  return OWN_TEXT_TYPES.has(type) || typeName(type) === undefined;
}
