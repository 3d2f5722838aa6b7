// warm-up.ts FOLDER BUILD_ID SAMPLES SCRATCH: runs the built command on samples, and stores the code that V8 compiled.
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CompiledProgram, programFiles } from '../../../src/cli/compiled-program';

const [folder, buildId, samples, scratch] = process.argv.slice(2) as [string, string, string, string];
const vi = join(samples, 'labview', 'Read Temperature.vi');
const res = join(samples, 'windows', 'weather.res');

/** What people wait for most often. All else is compiled when it is first called. */
const COMMAND_LINES = [
  ['show', vi],
  ['show', res],
  ['check', '--max-version', '2099', join(samples, 'labview')],
  ['search', 'temperature', join(samples, 'labview')],
  ['draw', vi, '-o', join(scratch, 'diagram.svg')],
  ['draw', vi, '--view', 'panel', '-o', join(scratch, 'panel.svg')],
  ['edit', res, '--index', '1', '--id', '999', '-o', join(scratch, 'edited.res')],
  ['set', res, 'ProductName=Other', '-o', join(scratch, 'edited.res')],
];

async function warmUp() {
  const program = new CompiledProgram(folder, buildId);
  for (const part of readdirSync(programFiles(folder).parts)) program.compile(part);
  for (const commandLine of COMMAND_LINES) {
    process.argv.splice(2, Infinity, ...commandLine);
    program.run(require);
    // Node tells of its exit anew only if it has had more to wait for.
    setImmediate(() => undefined);
    await once(process, 'beforeExit');
    if (process.exitCode) return;
  }
  program.storeCode();
}

void warmUp();
