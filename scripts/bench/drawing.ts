import { join } from 'node:path';
import { grouped } from '../../src/text/numbers';
import { wire } from '../../test/builders/vi/frame';
import { primitive } from '../../test/builders/vi/nodes';
import { constant } from '../../test/builders/vi/values';
import { buildVi } from '../../test/builders/vi/vi-file';
import { cliPath } from '../../test/support/cli';
import { scratchFile } from '../../test/support/scratch';
import { root } from '../lib/project.mjs';
import { inTurns, report, runNode, timeNode } from './measure';

const MOST_NODES = 10_000;
const ROW_LENGTH = 100;

/** Rows of additions, each fed by the one before it and by a constant. */
export function viWithNodes(count: number) {
  const diagram = Array.from({ length: count }, (_, index) => {
    const [x, y] = [80 * (index % ROW_LENGTH), 60 * Math.floor(index / ROW_LENGTH)];
    return [
      primitive(`add ${index}`, 'Add', [x + 50, y]),
      constant(`number ${index}`, index, [x, y + 25]),
      wire(`number ${index}`, `add ${index}.y`),
      ...(x > 0 ? [wire(`add ${index - 1}.out`, `add ${index}.x`)] : []),
    ];
  });
  return buildVi({ name: 'Sums.vi', panel: { controls: [] }, diagram: diagram.flat() });
}

export async function drawing() {
  const output = scratchFile('drawing.svg', '');
  const draw = (path: string) => () => runNode([cliPath(), 'draw', path, '-o', output]);
  const [ours, node] = await inTurns(11, [
    () => timeNode([cliPath(), 'draw', join(root, 'samples/labview/Read Temperature.vi'), '-o', output]),
    () => timeNode(['-e', '0']),
  ]);
  report('draw, Read Temperature.vi : node -e 0', ours.ms, node.ms, 'ms', { atMost: 5 });

  const [tenth, whole] = await inTurns(
    3,
    [MOST_NODES / 10, MOST_NODES].map((count) => draw(scratchFile('sums.vi', viWithNodes(count)))),
  );
  report(`draw, ${grouped(MOST_NODES)} : ${grouped(MOST_NODES / 10)} functions`, whole.ms, tenth.ms, 'ms', {
    atMost: 12,
  });
  report('  peak memory', whole.bytes, tenth.bytes, 'MB', { atMost: 12 });
}
