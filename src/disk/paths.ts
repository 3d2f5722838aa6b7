import { readlink } from 'node:fs/promises';
import { basename, dirname, isAbsolute, sep } from 'node:path';
import { system } from './system-calls';

const MOST_LINKS = 40;
/** At four bytes each, this leaves room for a suffix within 255 bytes. */
const LONGEST_STEM = 50;

/** Like `realpath`, but also for what does not exist yet, and on volumes such as RAM disks, where that fails. */
export async function followLinks(path: string, linksLeft = MOST_LINKS): Promise<string> {
  const real = await system.realpath(path).catch(() => undefined);
  if (real !== undefined) return real;
  const link = await readlink(path).catch(() => undefined);
  if (link === undefined || linksLeft === 0) return path;
  return followLinks(isAbsolute(link) ? link : beside(path, link), linksLeft - 1);
}

export function temporaryPathFor(target: string): string {
  return beside(target, `.${stemOf(target)}.${Math.random().toString(36).slice(2, 10)}.saving`);
}

/** The name is fixed, so that looking for it costs the same in a folder of any size. */
export function recoveryPathFor(target: string): string {
  const [name, stem] = [basename(target), stemOf(target)];
  return beside(target, `.${stem}${stem === name ? '' : `.${checksum(name)}`}.recovery`);
}

/** Not `join`, which would cancel “folder/..” even where the folder is itself a link. */
function beside(path: string, name: string): string {
  const folder = dirname(path);
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

function stemOf(path: string): string {
  return Array.from(basename(path)).slice(0, LONGEST_STEM).join('');
}

function checksum(name: string): string {
  return Buffer.from(name)
    .reduce((sum, byte) => (Math.imul(sum, 257) + byte) >>> 0, 0)
    .toString(16);
}
