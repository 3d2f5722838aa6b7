import type { StoredLocation } from '../../contract/file-summary';
import type { Path } from '../payloads/path';

const NOWHERE: StoredLocation = { from: 'nowhere' };
/** A path that was saved on another drive, or from outside LabVIEW's folder, spells these out. */
const INSTALLED_FOLDER = /^(vi|user|instr)\.lib$/i;

/** `depth` counts the files around an embedded instance, each of which its paths must first go up from. */
export function storedLocation({ kind, components }: Path, depth: number): StoredLocation {
  const [first, ...rest] = components;
  if (first === undefined || kind === 'invalid') return NOWHERE;
  if (first.startsWith('<')) return { from: 'program', steps: rest };
  if (kind !== 'relative') return rest.length > 0 ? { from: 'root', steps: components } : NOWHERE;
  // What does not go up from the file lies inside it, or is a bare name such as kernel32.dll.
  if (components.slice(0, depth + 1).some(Boolean) || rest.length <= depth) return NOWHERE;
  return { from: 'holder', steps: rest.slice(depth).map((name) => name || '..') };
}

export function leadsIntoProgram({ components }: Path): boolean {
  return components.some((name) => INSTALLED_FOLDER.test(name));
}
