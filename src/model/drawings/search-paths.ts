/** Where a file that a drawing names may lie. Every part of a reference is untrusted. */
import type { FileReference } from '../../previews/scene/scene';
import { isPlainFileName } from '../exporting/export-names';

export const UP = '..';
const MOST_STEPS = 64;

/** Below LabVIEW's own folder. */
const PROGRAM_FOLDERS = new Map<string, readonly string[]>([
  ['<vilib>', ['vi.lib']],
  ['<userlib>', ['user.lib']],
  ['<instrlib>', ['instr.lib']],
  ['<resource>', ['resource']],
  ['<extravilib>', ['Targets', 'NI', 'RT', 'vi.lib']],
  ['<menus>', ['menus']],
  ['<help>', ['help']],
  ['<helpdir>', ['help']],
  ['<examples>', ['examples']],
  ['<templates>', ['templates']],
  ['<project>', ['project']],
  ['<topdir>', []],
  ['<application>', []],
]);

export interface SearchPath {
  /** The folder or library that holds the drawn file, the folder that holds that library, or LabVIEW's. */
  readonly from: 'holder' | 'besideLibrary' | 'program';
  readonly folders: readonly string[];
  readonly name: string;
}

/** Best first. They are all relative, so none can name a drive, a device or another computer. */
export function searchPathsOf({ name, path = [], root }: FileReference): SearchPath[] {
  const paths: SearchPath[] = [];
  const folders = path.slice(0, -1);
  const start = root === undefined ? [] : PROGRAM_FOLDERS.get(root.toLowerCase());
  const isSafe =
    path.length <= MOST_STEPS &&
    folders.every((step) => (step === UP ? root === undefined : isPlainFileName(step)));
  if (start && isSafe && path.length > 0) {
    const from = root === undefined ? 'holder' : 'program';
    paths.push({ from, folders: [...start, ...folders], name: path.at(-1)! });
  }
  paths.push({ from: 'holder', folders: [], name }, { from: 'besideLibrary', folders: [], name });
  return paths;
}
