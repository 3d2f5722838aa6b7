/** Contenders run in turns, so that whatever else the machine does slows them alike. */
import { spawnSync } from 'node:child_process';
import { scratchFile } from '../../test/support/scratch';

export type Figures = Record<string, number>;

/** The median of each contender's figures. The first round only warms up. */
export async function inTurns<Result extends Figures>(
  rounds: number,
  contenders: (() => Result | Promise<Result>)[],
) {
  const results = contenders.map((): Result[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, run] of contenders.entries()) {
      const result = await run();
      if (round > 0) results[index].push(result);
    }
  }
  const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];
  return results.map(
    (all) =>
      Object.fromEntries(
        Object.keys(all[0]).map((name) => [name, median(all.map((each) => each[name]))]),
      ) as Result,
  );
}

export function timed(work: () => unknown) {
  const start = performance.now();
  work();
  return { ms: performance.now() - start };
}

// Node would read these certificates at every start, which has nothing to do with the work.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** A whole process. Its output goes to `stdout`, or nowhere. */
export function runProcess(
  command: string,
  args: string[],
  stdout: number | 'ignore' = 'ignore',
  expectedStatus = 0,
) {
  let report = '';
  const { ms } = timed(() => {
    const { status, output, error } = spawnSync(command, args, {
      env,
      stdio: ['ignore', stdout, 'pipe', 'pipe'],
    });
    if (status !== expectedStatus) throw error ?? new Error(`${command} failed: ${output[2]}`);
    report = String(output[3]);
  });
  return { ms, bytes: Number(report) * 1024 };
}

// On Linux, `maxRSS` starts from the peak of the parent.
const peakReporter = scratchFile(
  'peak.cjs',
  `const fs = require('fs');
  const own = () => /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1];
  process.on('exit', () => fs.writeSync(3, process.platform === 'linux' ? own() : String(process.resourceUsage().maxRSS)));`,
);

/** A whole Node process. Reporting its memory would add a third to the time of `node -e 0`. */
export function timeNode(args: string[], expectedStatus = 0) {
  return runProcess(process.execPath, args, 'ignore', expectedStatus);
}

/** A whole Node process, with its peak memory. */
export function runNode(args: string[], expectedStatus = 0) {
  return runProcess(process.execPath, ['--require', peakReporter, ...args], 'ignore', expectedStatus);
}

const UNITS = { ms: 1, MB: 1e6, 'MB/s': 1 };

export function report(
  work: string,
  ours: number,
  peer: number,
  unit: keyof typeof UNITS,
  target: { atMost: number } | { atLeast: number },
) {
  const ratio = ours / peer;
  const [holds, bound] =
    'atMost' in target
      ? [ratio <= target.atMost, `at most ${target.atMost}×`]
      : [ratio >= target.atLeast, `at least ${target.atLeast}×`];
  const figures = `${(ours / UNITS[unit]).toFixed(0)} : ${(peer / UNITS[unit]).toFixed(0)} ${unit}`;
  console.log(
    `${work.padEnd(58)}${`${ratio.toFixed(2)}×`.padStart(7)}  ${figures.padEnd(18)}${bound}${holds ? '' : '  MISSED'}`,
  );
}
