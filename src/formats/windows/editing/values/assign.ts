/** Sets strings by their ids, and version information by its labels. */
import { parseInteger } from '../../../../text/numbers';
import type { Assigned, Assignment } from '../../../contract/editing';
import type { Container } from '../../../contract/format';
import { Refusal } from '../../../contract/refusal';
import { isOs2 } from '../../containers/os2';
import type { WindowsResource } from '../../resource';
import { TYPE } from '../../types';
import { Draft } from './draft';
import { assignString, hasStringIds } from './strings';
import { assignVersion } from './version';

export function assign(
  assignments: readonly Assignment[],
  picked: WindowsResource | undefined,
  contents: Container<WindowsResource>,
): Assigned<WindowsResource> | Refusal | undefined {
  if (isOs2(contents) || (picked && picked.type !== TYPE.version && !hasStringIds(picked))) return undefined;
  const isString = ({ label }: Assignment): boolean =>
    picked ? picked.type === TYPE.stringTable : parseInteger(label) !== undefined;
  const draft = new Draft(contents);
  for (const assignment of assignments.filter(isString)) {
    const refusal = assignString(draft, assignment, picked);
    if (refusal) return new Refusal(`${assignment.label}: ${refusal.reason}`);
  }
  const ofVersion = assignments.filter((assignment) => !isString(assignment));
  return (ofVersion.length > 0 ? assignVersion(draft, ofVersion, picked) : undefined) ?? draft;
}
