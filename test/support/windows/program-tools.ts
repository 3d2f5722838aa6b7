/** Outside tools that read and make Windows programs. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { runCli } from '../cli';
import { scratchFile, scratchFolder } from '../scratch';
import { requireTool } from '../tools';

export const DIRECTORY = { resources: 2, certificates: 4, relocations: 5 };

export interface ProgramDescription {
  checksum: number;
  /** Null where the checksum is 0, and for a large file. */
  rightChecksum: number | null;
  directories: { address: number; size: number; fieldOffset: number }[];
  sections: { name: string; address: number; digest: string }[];
  /** A key is type, id or name, and language: `14 MAINICON 1033`. */
  resources: { key: string; digest: string; entryOffset: number }[];
  /** By table and name: `040904b0 ProductName`. */
  versionStrings: Record<string, string>;
}

export function askPefile(context: Mocha.Context, ...paths: string[]) {
  const output = requireTool(context, 'python3')([join(__dirname, 'describe-program.py'), ...paths]);
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as ProgramDescription);
}

/** A silent installer that writes `installed.txt` and `uninstall.exe` beside itself. */
export function makeInstaller(context: Mocha.Context) {
  const cwd = scratchFolder();
  scratchFile('installed.txt', 'Seeds', cwd);
  const script = `Target amd64-unicode
    OutFile setup.exe
    SilentInstall silent
    SilentUnInstall silent
    RequestExecutionLevel user
    VIProductVersion 1.0.0.0
    VIAddVersionKey ProductName Pots
    VIAddVersionKey FileVersion 1.0
    Section
      SetOutPath $EXEDIR
      File installed.txt
      WriteUninstaller uninstall.exe
    SectionEnd
    Section Uninstall
      Delete $EXEDIR\\installed.txt
    SectionEnd`;
  requireTool(context, 'makensis')([scratchFile('setup.nsi', script, cwd)], { cwd });
  return join(cwd, 'setup.exe');
}

/** An .ico file whose pictures have one colour, in several sizes. */
export function makeIcon(context: Mocha.Context, colour: string, sides = [16, 32, 128]) {
  const cwd = scratchFolder();
  const pictures = sides.map((side) => `${side}.png`);
  for (const side of sides)
    requireTool(context, 'convert')(['-size', `${side}x${side}`, `xc:${colour}`, `PNG32:${side}.png`], {
      cwd,
    });
  requireTool(context, 'icotool')(['-c', '-b', '32', '-o', 'new.ico', ...pictures], { cwd });
  return join(cwd, 'new.ico');
}

/** Runs a command of ours that must succeed, and returns the path of the new file. */
export function editedCopy(command: string, path: string, ...args: string[]) {
  const output = join(scratchFolder(), 'edited.exe');
  const { status, stderr } = runCli([command, path, ...args, '-o', output]);
  assert.equal(status, 0, stderr);
  return output;
}
