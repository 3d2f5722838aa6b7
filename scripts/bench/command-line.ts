import { findOnPath } from '../lib/processes.mjs';
import { cliPath } from '../../test/support/cli';
import { scratchFile } from '../../test/support/scratch';
import { FILES, FIRST_ID } from './inputs';
import { inTurns, report, runNode, runProcess } from './measure';

const COPY = `const fs = require('fs');
  const file = fs.openSync(process.argv[2], 'w');
  fs.writeFileSync(file, fs.readFileSync(process.argv[1]));
  fs.fsyncSync(file);`;

const edit = (path: string) => () =>
  runNode([cliPath(), 'edit', path, '--index', '0', '--id', String(FIRST_ID - 1), '-o', `${path}.edited`]);

export async function manyResources() {
  const path = scratchFile('many.res', FILES.win32.build(50_000));
  const cvtres = findOnPath('llvm-cvtres');
  if (!cvtres) return console.log('Skipped the comparison with llvm-cvtres, which is not installed.');
  const [ours, peer] = await inTurns(11, [
    edit(path),
    () => runProcess(cvtres, ['/machine:x64', `/out:${path}.obj`, path]),
  ]);
  report('edit, 50,000 resources : llvm-cvtres', ours.ms, peer.ms, 'ms', { atMost: 1 });
}

export async function largeResources() {
  const bytes = FILES.win32.build(100, 1 << 20);
  const path = scratchFile('large.res', bytes);
  const [ours, peer] = await inTurns(11, [edit(path), () => runNode(['-e', COPY, path, `${path}.copy`])]);
  report('edit, 100 × 1 MB : read, write and flush in Node', ours.ms, peer.ms, 'ms', { atMost: 1.5 });
  report('  peak memory : the file', ours.bytes, bytes.length, 'MB', { atMost: 2.5 });
}

/** Node's own start-up would flatter the ratios, so the cost of a file of one resource is taken off both sides. */
export async function scaling() {
  for (const [format, { most, build }] of Object.entries(FILES)) {
    const paths = [1, most / 10, most].map((count) => scratchFile('file', build(count)));
    const [least, tenth, whole] = await inTurns(9, paths.map(edit));
    const work = `edit ${format}, ${most.toLocaleString('en')} : ${(most / 10).toLocaleString('en')} resources`;
    report(work, whole.ms - least.ms, tenth.ms - least.ms, 'ms', { atMost: 12 });
    report('  peak memory', whole.bytes - least.bytes, tenth.bytes - least.bytes, 'MB', { atMost: 12 });
  }
}
