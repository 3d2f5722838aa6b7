// warm-up.ts FOLDER SAMPLES SCRATCH: runs the built command on samples, and stores the code that V8 compiled for it.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileProgram, programFiles } from '../../../src/cli/compiled-program';

const [folder, samples, scratch] = process.argv.slice(2) as [string, string, string];
const vi = join(samples, 'labview', 'Read Temperature.vi');
const res = join(samples, 'windows', 'weather.res');

/** What people wait for most often. All else is compiled when it is first called. */
const COMMAND_LINES = [
  ['show', vi],
  ['show', res],
  ['draw', vi, '-o', join(scratch, 'diagram.svg')],
  ['draw', vi, '--view', 'panel', '-o', join(scratch, 'panel.svg')],
  ['edit', res, '--index', '1', '--id', '999', '-o', join(scratch, 'edited.res')],
  ['set', res, 'ProductName=Other', '-o', join(scratch, 'edited.res')],
];

async function warmUp() {
  const { source, codeCache } = programFiles(folder);
  const { script, run } = compileProgram(source);
  for (const commandLine of COMMAND_LINES) {
    process.argv.splice(2, Infinity, ...commandLine);
    run(require);
    await once(process, 'beforeExit');
    if (process.exitCode) return;
  }
  writeFileSync(codeCache, script.createCachedData());
}

void warmUp();
