/** Makes the file that will take another's place, with all that the other has besides its content. */
import { constants, type Stats } from 'node:fs';
import { chown, mkdir, readFile, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { discard, whenFree } from './file-operations';
import { temporaryPathFor } from './paths';
import { system } from './system-calls';
import { errorCodeOf } from './system-errors';

/**
 * `copy` is an empty file of mode 600. Resolves to whether it may now be renamed over `original`.
 * If not, it is left for its owner alone to read.
 */
export async function makeStandIn(original: string, old: Stats, copy: string): Promise<boolean> {
  if (system.platform === 'win32') return onWindows(original, copy);
  return system.platform === 'darwin' ? onMac(original, old, copy) : withGnuTools(original, old, copy);
}

/** Node's `copyFile` carries only the mode here, and it has no calls for attributes or access lists. */
async function withGnuTools(original: string, old: Stats, copy: string): Promise<boolean> {
  // Some versions of cp set the mode before the access list. In a private folder, nobody can use that moment.
  const folder = temporaryPathFor(original);
  const draft = `${folder}${sep}draft`;
  try {
    await mkdir(folder, 0o700);
    await (await system.open(draft, 'wx', 0o600)).close();
    // “all” passes over an attribute that it cannot copy, unless “xattr” is named too.
    const flags = ['--attributes-only', '--preserve=all', '--preserve=xattr'];
    if ((await outputOf('cp', [...flags, '--', original, draft])) === undefined) return false;
    // A “+” after the mode shows an access list, which may have come from the folder's default.
    const listing = await outputOf('ls', ['-ldnq', '--', original, draft]);
    const [first, second] = (listing ?? '').split('\n').map((line) => line.split(' ')[0]);
    if (first !== second || !hasOwnerAndMode(await stat(draft), old)) return false;
    await system.rename(draft, copy);
    return true;
  } catch {
    return false;
  } finally {
    await discard(folder);
  }
}

/** The system's cp carries the resource fork, extended attributes and flags, which `copyFile` does not. */
async function onMac(original: string, old: Stats, copy: string): Promise<boolean> {
  const accessListOf = async (path: string): Promise<string | undefined> =>
    (await outputOf('/bin/ls', ['-ldeq', '--', path]))?.replace(/^.*/, '');
  const [wanted, inherited] = await Promise.all([accessListOf(original), accessListOf(copy)]);
  const isAlike =
    wanted !== undefined &&
    wanted === inherited &&
    (await takeOwner(copy, old)) &&
    (await outputOf('/bin/cp', ['-p', '--', original, copy])) !== undefined &&
    hasOwnerAndMode(await stat(copy), old);
  if (!isAlike) await outputOf('/bin/chmod', ['-N', resolve(copy)]);
  return isAlike;
}

/** `copyFile` carries attributes and alternate streams, but a copy takes its access list from the folder. */
async function onWindows(original: string, copy: string): Promise<boolean> {
  const [wanted, inherited] = await Promise.all([windowsAccessList(original), windowsAccessList(copy)]);
  if (wanted !== inherited) {
    const ownerAlone = '*S-1-3-4:F';
    await outputOf(icacls(), [resolve(copy), '/inheritance:r', '/grant:r', ownerAlone]);
    return false;
  }
  // Only a file that the copying itself makes is sure to get the attributes.
  await discard(copy);
  try {
    await whenFree(() => system.copyFile(original, copy, constants.COPYFILE_EXCL));
    return true;
  } catch (error) {
    if (errorCodeOf(error) === 'EBUSY') throw error;
    await discard(copy);
    await (await system.open(copy, 'wx')).close();
    return false;
  }
}

/** The entries in SDDL, which is the same in every language. Absent on a volume without access lists. */
async function windowsAccessList(path: string): Promise<string | undefined> {
  const report = temporaryPathFor(join(tmpdir(), 'access'));
  try {
    await outputOf(icacls(), [resolve(path), '/save', report]);
    const [, descriptor] = (await readFile(report, 'utf16le')).split(/\r?\n/);
    // “AI” says only how the entries came about.
    return descriptor?.replace(/^D:(P?)AI/, 'D:$1');
  } catch {
    return undefined;
  } finally {
    await discard(report);
  }
}

/** By its whole path, since Windows looks for a program in the current folder first. */
function icacls(): string {
  return `${process.env.SystemRoot ?? 'C:\\Windows'}\\System32\\icacls.exe`;
}

async function takeOwner(path: string, { uid, gid }: Stats): Promise<boolean> {
  const fresh = await stat(path);
  if (fresh.uid === uid && fresh.gid === gid) return true;
  return chown(path, uid, gid).then(
    () => true,
    () => false,
  );
}

function hasOwnerAndMode(fresh: Stats, old: Stats): boolean {
  return fresh.uid === old.uid && fresh.gid === old.gid && fresh.mode === old.mode;
}

/** Absent if the program fails, or may not be started. */
async function outputOf(program: string, args: readonly string[]): Promise<string | undefined> {
  const result = await system.runProgram(program, args, '.').catch(() => undefined);
  return result?.status === 0 ? Buffer.from(result.output).toString() : undefined;
}
