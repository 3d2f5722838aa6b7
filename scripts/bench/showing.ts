import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { cliPath } from '../../test/support/cli';
import { corpusFiles, corpusPath } from '../../test/support/corpus';
import { root } from '../lib/project.mjs';
import { inTurns, report, timeNode } from './measure';

const [SMALLEST_TYPICAL, LARGEST_TYPICAL] = [15_000, 45_000];
const TYPICAL_COUNT = 9;

/** Spread evenly over the corpus's VIs of a typical size. */
function typicalVis() {
  const all = corpusFiles('labview')
    .filter((name) => name.endsWith('.vi'))
    .map((name) => corpusPath('labview', name))
    .map((path) => ({ path, size: statSync(path).size }))
    .filter(({ size }) => size >= SMALLEST_TYPICAL && size <= LARGEST_TYPICAL)
    .sort((left, right) => left.size - right.size);
  const count = Math.min(all.length, TYPICAL_COUNT);
  return Array.from(
    { length: count },
    (_, index) => all[Math.floor(((index + 0.5) * all.length) / count)].path,
  );
}

export async function showing() {
  const typical = existsSync(corpusPath('labview')) ? typicalVis() : [];
  const paths = [join(root, 'samples/labview/Read Temperature.vi'), ...typical];
  const [node, sample, ...real] = await inTurns(11, [
    () => timeNode(['-e', '0']),
    ...paths.map((path) => () => timeNode([cliPath(), 'show', path])),
  ]);
  report('show, Read Temperature.vi : node -e 0', sample.ms, node.ms, 'ms', { atMost: 3 });
  if (real.length === 0) return console.log('There is no corpus, so no real VI was shown.');
  const times = real.map(({ ms }) => ms).sort((left, right) => left - right);
  const work = `show, the median of ${times.length} VIs of 15 to 45 KB : node -e 0`;
  report(work, times[times.length >> 1], node.ms, 'ms', { atMost: 3 });
}
