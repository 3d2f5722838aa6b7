import { grouped } from '../../src/text/numbers';
import { cliPath } from '../../test/support/cli';
import { scratchFile } from '../../test/support/scratch';
import { findOnPath } from '../lib/processes.mjs';
import { FILES, FIRST_ID, variedWin32 } from './inputs';
import { inTurns, report, runNode, runProcess } from './measure';

const COPY = `const fs = require('fs');
  const file = fs.openSync(process.argv[2], 'w');
  fs.writeFileSync(file, fs.readFileSync(process.argv[1]));
  fs.fsyncSync(file);`;

const edit = (path: string) => () =>
  runNode([cliPath(), 'edit', path, '--index', '0', '--id', String(FIRST_ID - 1), '-o', `${path}.edited`]);

export async function manyResources() {
  const cvtres = findOnPath('llvm-cvtres');
  if (!cvtres) return console.log('Skipped the comparison with llvm-cvtres, which is not installed.');
  const alike = scratchFile('many.res', FILES.win32.build(50_000));
  const varied = scratchFile('varied.res', variedWin32(50_000));
  const rename = () =>
    runNode([
      cliPath(),
      'edit',
      varied,
      '--index',
      '25000',
      '--name',
      'A_NEW_NAME',
      '-o',
      `${varied}.edited`,
    ]);
  const convert = (path: string) => () => runProcess(cvtres, ['/machine:x64', `/out:${path}.obj`, path]);
  const [ours, peer, oursVaried, peerVaried] = await inTurns(11, [
    edit(alike),
    convert(alike),
    rename,
    convert(varied),
  ]);
  report('edit, 50,000 resources : llvm-cvtres', ours.ms, peer.ms, 'ms', { atMost: 1.5 });
  report('  a name, with names and sizes that vary', oursVaried.ms, peerVaried.ms, 'ms', { atMost: 1.5 });
}

export async function largeResources() {
  const bytes = FILES.win32.build(100, 1 << 20);
  const path = scratchFile('large.res', bytes);
  const [ours, peer] = await inTurns(11, [edit(path), () => runNode(['-e', COPY, path, `${path}.copy`])]);
  report('edit, 100 × 1 MB : read, write and flush in Node', ours.ms, peer.ms, 'ms', { atMost: 1.5 });
  report('  peak memory : the file', ours.bytes, bytes.length, 'MB', { atMost: 2.5 });
}

export async function scaling() {
  for (const [format, { most, build }] of Object.entries(FILES)) {
    const [tenth, whole] = await inTurns(
      3,
      [most / 10, most].map((count) => edit(scratchFile('file', build(count)))),
    );
    const work = `edit ${format}, ${grouped(most)} : ${grouped(most / 10)} resources`;
    report(work, whole.ms, tenth.ms, 'ms', { atMost: 12 });
    report('  peak memory', whole.bytes, tenth.bytes, 'MB', { atMost: 12 });
  }
}
