import type { Change } from '../../contract/editing';
import type { Contents } from '../../contract/format';
import { findResource } from '../../shared/resources-by-type';
import type { LabviewResource } from '../container/layout';
import { isLibrary, isMemberFile, memberOf } from '../library/members';
import { hasType } from '../lookup';

/** The panel and the diagram mention these by id, except that STRG 0 is the description. */
const NUMBERED_TYPES = [
  'CPST',
  'DLLP',
  'DSIM',
  'MNGI',
  'OMId',
  'PICC',
  'PNGI',
  'STR ',
  'STRG',
  'TRec',
  'WEMF',
];
/** A VI may lack these. */
const OPTIONAL_TYPES = ['HLPP', 'HLPT', 'HLPW', 'STRG', 'TITL', 'icl4'];
const NAME_BEARERS = ['LVSR', 'RSID', 'LVIN'];

type Known = Change<LabviewResource> & { readonly before: LabviewResource };

export function cautionOn(
  { before, after }: Change<LabviewResource>,
  contents: Contents<LabviewResource>,
): string | undefined {
  if (!before) {
    return isMemberFile(after!)
      ? 'The new member is stored as it is: what it calls, and the name that it has inside, are not adjusted.'
      : undefined;
  }
  const change = { before, after };
  if (memberOf(contents, before)) return cautionOnMember(change, contents);
  if (hasType(contents, 'uIRf')) return cautionOnPanelFile(change);
  if (before.id < 0 && findResource(contents, 'PLM2', before.id)) return cautionOnPalette(change);
  return cautionOnBlock(change, isLibrary(contents));
}

function cautionOnMember({ before, after }: Known, contents: Contents<LabviewResource>): string | undefined {
  if (!after) return isMemberFile(before) ? 'VIs that use a deleted member will not find it.' : undefined;
  const isRenamed = before.name === memberOf(contents, before)?.file.name && after.name !== before.name;
  return isRenamed && after.name !== null
    ? 'VIs that use this member, in the library or outside it, will still look for its old name.'
    : undefined;
}

function cautionOnPanelFile({ before, after }: Known): string | undefined {
  if (after?.id !== before.id) {
    return 'LabWindows/CVI ties the parts of a panel together by their ids, and those mentions are not updated.';
  }
  return before.type === 'pANl'
    ? 'C code may know this panel by its old name, and is not updated.'
    : undefined;
}

function cautionOnPalette({ before, after }: Known): string | undefined {
  return after?.id === before.id
    ? undefined
    : `A palette is all the resources with the id ${before.id}, and LabVIEW will miss this one among them.`;
}

function cautionOnBlock({ before, after }: Known, inLibrary: boolean): string | undefined {
  const { type, id } = before;
  if (after?.id === id) {
    return NAME_BEARERS.includes(type)
      ? 'This name is only a copy of the file name: changing it renames nothing, and relinks no caller.'
      : undefined;
  }
  if (!inLibrary && NUMBERED_TYPES.includes(type) && id !== 0) {
    return `The front panel or the diagram may refer to this item as ${id}, and neither is updated.`;
  }
  if (after)
    return `LabVIEW looks up its own blocks by id, and will not find this one unless it has the id ${id}.`;
  return OPTIONAL_TYPES.includes(type) ? undefined : 'LabVIEW may not load the file without this block.';
}
