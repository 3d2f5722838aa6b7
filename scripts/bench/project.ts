import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { cliPath } from '../../test/support/cli';
import { corpusPath } from '../../test/support/corpus';
import { scratchFolder } from '../../test/support/scratch';
import { root } from '../lib/project.mjs';
import { inTurns, report, runNode, timeNode } from './measure';

const FILE_COUNT = 2000;
const FILES_PER_FOLDER = 50;

const READ_ALL = `const fs = require('fs');
  for (const folder of fs.readdirSync(process.argv[1]))
    for (const name of fs.readdirSync(process.argv[1] + '/' + folder))
      fs.readFileSync(process.argv[1] + '/' + folder + '/' + name);`;

/** If it finds something, `check` exits with 1 and `search` with 0. A word that is nearly everywhere costs the most. */
const QUESTIONS = [
  { args: ['check', '--max-version', '2020'], status: 1, atMost: 8 },
  { args: ['search', 'error'], status: 0, atMost: 40 },
  { args: ['search', 'zyzzyva'], status: 1, atMost: 40 },
];

/** `place` puts one of `sources` at a path. They are taken in turn. */
function makeProject(count: number, sources: string[], place: (source: string, path: string) => void) {
  const project = scratchFolder();
  const files = Array.from({ length: count }, (_, index) => {
    const folder = join(project, `Folder ${Math.floor(index / FILES_PER_FOLDER)}`);
    const path = join(folder, `Step ${index}.vi`);
    mkdirSync(folder, { recursive: true });
    place(sources[index % sources.length], path);
    return path;
  });
  return { project, files };
}

export async function project() {
  const hasCorpus = existsSync(corpusPath('labview'));
  if (!hasCorpus) console.log('There is no corpus, so the project is made of the small sample VIs.');
  const folder = hasCorpus ? corpusPath('labview') : join(root, 'samples/labview');
  const vis = readdirSync(folder)
    .filter((name) => name.endsWith('.vi'))
    .map((name) => join(folder, name));
  const small = makeProject(FILE_COUNT, vis, copyFileSync);
  const large = makeProject(FILE_COUNT * 10, small.files, linkSync);

  for (const { args, status, atMost } of QUESTIONS) {
    const title = args.slice(0, args[0] === 'search' ? 2 : 1).join(' ');
    const ask = (path: string) => () => runNode([cliPath(), ...args, path], status);
    const [ours, peer] = await inTurns(7, [
      () => timeNode([cliPath(), ...args, small.project], status),
      () => timeNode(['-e', READ_ALL, small.project]),
    ]);
    report(`${title}, 2,000 VIs : reading them in Node`, ours.ms, peer.ms, 'ms', { atMost });
    const [whole, tenth] = await inTurns(3, [ask(large.project), ask(small.project)]);
    report(`${title}, 20,000 : 2,000 VIs`, whole.ms, tenth.ms, 'ms', { atMost: 11 });
    report('  peak memory', whole.bytes, tenth.bytes, 'MB', { atMost: 1.5 });
  }
}
