import { join } from 'node:path';
import { cliPath } from '../../test/support/cli';
import { scratchFolder } from '../../test/support/scratch';
import { npm } from '../lib/processes.mjs';
import { fetchProgram } from '../lib/windows-programs.mjs';
import { inTurns, report, runNode } from './measure';

const PEER = 'resedit-cli@3.1.0';

export async function programs() {
  const program = fetchProgram('node.exe');
  const folder = scratchFolder();
  npm(['install', PEER, '--prefix', folder, '--ignore-scripts'], folder);
  const resedit = join(folder, 'node_modules', 'resedit-cli', 'dist', 'cli.js');
  const [ours, peer] = await inTurns(11, [
    () =>
      runNode([
        cliPath(),
        'set',
        program,
        'ProductName=Greenhouse',
        '--unsign',
        '-o',
        join(folder, 'ours.exe'),
      ]),
    () =>
      runNode([
        resedit,
        program,
        join(folder, 'peer.exe'),
        '--ignore-signed',
        '--product-name',
        'Greenhouse',
      ]),
  ]);
  report('set a version string in node.exe : resedit-cli', ours.ms, peer.ms, 'ms', { atMost: 0.6 });
  report('  peak memory', ours.bytes, peer.bytes, 'MB', { atMost: 0.6 });
}
