/** Nothing of a diagram is encrypted. Where its author has set a password, we keep what it holds out of sight. */
import { unlessFaulty } from '../../../binary/format-error';
import type { Decoded } from '../../../previews/decoded';
import type { Contents, Resource, ResourceType } from '../../contract/format';
import { memoizePerFile } from '../../shared/memo';
import { viFileOf } from '../vi/vi-file';

/** Compiled code and its debugging information repeat the diagram's constants. */
const DIAGRAM_TYPES: readonly ResourceType[] = ['BDHP', 'BDHb', 'BDHc', 'BDEx', 'BDTS', 'VICD', 'GCDI'];

export const WITHHELD: Decoded = {
  label: 'Not shown, since the VI has a password',
  preview: { kind: 'bytes' },
  isWithheld: true,
};

export function hasClosedDiagram(contents: Contents): boolean {
  return viFileOf(contents).absenceOf('diagram') === 'password';
}

/** Up to 8.5 the texts of both heaps are resources, and only the panel can tell which are its own. */
export function isWithheld({ type, id }: Resource, contents: Contents): boolean {
  if (type === 'TRec') return hasClosedDiagram(contents) && !panelTextIds(contents).has(id);
  return DIAGRAM_TYPES.includes(type) && hasClosedDiagram(contents);
}

const panelTextIds = memoizePerFile((contents) => {
  const objects = unlessFaulty(() => viFileOf(contents).heap('panel').objects.values()) ?? [];
  return new Set<number | null>([...objects].flatMap((object) => object.field('textRec')?.value ?? []));
});
