import { attempt, FormatError, unlessFaulty } from '../../../binary/format-error';
import type { Contents } from '../../contract/format';
import { findResource } from '../../shared/resources-by-type';
import { type Path, targetText } from '../payloads/path';
import { savedVersion } from '../payloads/saved-version';
import type { LinkKind } from './link-kinds';
import { countMismatch, LINK_TYPES, type LinkRecord, type LinkTable, parseLinks } from './link-table';
import { calledMethod, fileTarget, type LinkTarget, storedName } from './link-target';

const NO_PATH: Path = { kind: 'absolute', components: [] };

/** Their path, if any, is that of a file that holds many of them. */
const PARTS_OF_FILES: readonly LinkKind[] = ['Shared variable', 'FPGA item', 'Project item'];

interface Mention {
  readonly target: LinkTarget;
  /** Two mentions that have one of these in common are of the same thing. */
  readonly identities: readonly string[];
}

export function linksOf(contents: Contents, type: string): LinkTable | undefined {
  const resource = findResource(contents, type);
  return resource && parseLinks(resource.stored, contents.codePage, savedVersion(contents)?.major);
}

/** From all link tables, each file once. Never throws. */
export function dependenciesOf(contents: Contents): LinkTarget[] {
  const links = LINK_TYPES.flatMap((type) => unlessFaulty(() => linksOf(contents, type))?.links ?? []);
  const targets: LinkTarget[] = [];
  const positions = new Map<string, number>();
  for (const { target, identities } of links.flatMap(mentionsIn)) {
    const position =
      identities.map((each) => positions.get(each)).find((each) => each !== undefined) ?? targets.length;
    const known = targets[position];
    targets[position] = known?.path.components.length ? known : { ...(known ?? target), path: target.path };
    for (const identity of identities) positions.set(identity, position);
  }
  return targets;
}

function mentionsIn(link: LinkRecord): Mention[] {
  const target = fileTarget(link);
  // A record with neither a name nor a path points at the VI itself.
  if (target.name === '' || target.kind === 'Conditional symbol') return [];
  const path = PARTS_OF_FILES.includes(target.kind) ? '' : targetText(target.path);
  // LabVIEW holds one file of each qualified name, but shared libraries in two folders can have one name.
  const name = path && target.kind === 'Shared library' ? '' : storedName(link);
  const file = { target, identities: [...(path ? [`path ${path}`] : []), ...(name ? [`name ${name}`] : [])] };
  const method = calledMethod(link);
  if (!method) return [file];
  // The link does not say where the method's own file is.
  return [file, { target: { name: method, kind: 'SubVI', path: NO_PATH }, identities: [`name ${method}`] }];
}

/** Why the list may not be whole. */
export function gapsInDependencies(contents: Contents): string | undefined {
  if (!LINK_TYPES.some((type) => findResource(contents, type))) return 'The file has no link table.';
  const gaps = LINK_TYPES.flatMap((type) => {
    const table = attempt(() => linksOf(contents, type));
    if (table instanceof FormatError) return `${type} cannot be read: ${table.message}.`;
    const mismatch = table && countMismatch(table);
    return mismatch ? `${type}: ${mismatch}` : [];
  });
  return gaps.join(' ') || undefined;
}
