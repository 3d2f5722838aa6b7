/** Pairs of files with one known difference, made by our builders and not by our editing, and a Git repository. */
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildBeos } from '../builders/beos';
import { buildLabview } from '../builders/labview';
import { buildLookingGlass } from '../builders/looking-glass';
import { buildFork } from '../builders/mac';
import { buildWindows, buildWindows16 } from '../builders/windows';
import { cliPath } from './cli';
import { scratchFile } from './scratch';

function pair(file, build, type, old: object, current: object, headings: [string, string]) {
  const [before, after] = [old, current].map((middle) =>
    build([
      { type, id: 10, data: 'first' },
      { type, id: 20, data: 'second', ...middle },
      { type, id: 30, data: 'third' },
    ]),
  );
  return { file, before, after, headings };
}

const renamed = (file, build, type, heading: string) =>
  pair(file, build, type, { name: 'OLD' }, { name: 'NEW' }, [heading, heading.replace('OLD', 'NEW')]);

/** One per format. Looking Glass has no names, so its resource is renumbered. */
export const RENAMES = [
  renamed('labview.vi', buildLabview, 'TEST', 'TEST 20 "OLD"'),
  renamed('win32.res', buildWindows, 10, 'Raw data (10) "OLD" Neutral'),
  renamed('win16.res', buildWindows16, 10, 'Raw data (10) "OLD"'),
  renamed('beos.rsrc', buildBeos, 'RAWT', 'Raw data (RAWT) 20 "OLD"'),
  renamed('mac.rsrc', buildFork, 'TEST', 'TEST 20 "OLD"'),
  pair('lg.res', buildLookingGlass, 99, {}, { id: 40 }, ['Type 99 20', 'Type 99 40']),
];

export const SETTING = {
  before: 'pylavi-lv21_0-empty.vi',
  after: 'pylavi-lv21_0-empty-run-on-open.vi',
  lines: ['-  Run when opened: no', '+  Run when opened: yes'],
};

export const lfsPointer = (oid: string) =>
  `version https://git-lfs.github.com/spec/v1\noid sha256:${oid.repeat(64)}\nsize 1234\n`;

type Files = Record<string, Uint8Array | string | null>;

/** Commits `committed`, then writes `working` over it; null deletes a file. The textconv driver is `resfile`. */
export function makeRepository(cwd: string, committed: Files, working: Files) {
  const git = (...args: string[]) => execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const write = (files: Files) => {
    for (const [name, content] of Object.entries(files)) {
      if (content === null) rmSync(join(cwd, name));
      else scratchFile(name, content, cwd);
    }
  };
  git('init');
  git('config', 'core.autocrlf', 'false');
  git('config', 'diff.resfile.textconv', `"${process.execPath}" "${cliPath()}" show --textconv`);
  write(committed);
  git('add', '.');
  git('-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false', 'commit', '-m', 'Add');
  write(working);
  return git;
}

export const sideOf = (side: 'before' | 'after', folder = '') =>
  Object.fromEntries(RENAMES.map((each) => [folder + each.file, each[side]]));
