/** npm run fuzz [-- --minutes N --seed S --format ID]. The same seed and the same files give the same inputs. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { ALL_FORMATS } from '../src/formats/all-formats';
import { mutateHeap } from '../test/fuzz/heap-mutations';
import { mutate, mutations } from '../test/fuzz/mutations';
import { mutateProgram } from '../test/fuzz/program-mutations';
import { Sandbox } from '../test/fuzz/sandbox';
import { corpusSeeds, ownSeeds, programSeeds, readOnlySeeds } from '../test/fuzz/seeds';
import { cacheFolder } from './lib/project.mjs';

const CAPS = { mebibytes: 512, secondsPerInput: 5 };
const BATCH_SIZE = 200;
const FINDINGS = join(cacheFolder, 'fuzz');

function parseOptions() {
  const { values } = parseArgs({
    options: { minutes: { type: 'string' }, seed: { type: 'string' }, format: { type: 'string' } },
  });
  const minutes = Number(values.minutes ?? 10);
  const seed = Number(values.seed ?? Date.now() % 1_000_000);
  const formats = ALL_FORMATS.filter(({ id }) => id === (values.format ?? id));
  if (formats.length === 0 || !(minutes > 0) || !Number.isInteger(seed))
    throw new Error('Usage: npm run fuzz -- [--minutes N] [--seed S] [--format ID]');
  return { minutes, seed, formats };
}

/** Each format gets an equal share, half of it from our own files. */
function* inputs(seed: number, formats: typeof ALL_FORMATS) {
  const [own, corpus] = [
    [...ownSeeds(), ...readOnlySeeds()],
    [...corpusSeeds(), ...programSeeds()],
  ];
  console.log(`Seed ${seed}; ${own.length} files of our own and ${corpus.length} that others made.`);
  const pools = formats.flatMap((format) =>
    [own, corpus].map((all) => all.filter((file) => file.format === format)),
  );
  const files = fc.oneof(...pools.filter((pool) => pool.length > 0).map((pool) => fc.constantFrom(...pool)));
  const cases = fc.tuple(fc.noBias(files), mutations);
  for (let batch = 0; ; batch++) {
    for (const [file, steps] of fc.sample(cases, {
      seed: (seed * 1_000_003 + batch) | 0,
      numRuns: BATCH_SIZE,
    }))
      yield { file, bytes: mutateHeap(file, steps) ?? mutateProgram(file, steps) ?? mutate(file, steps) };
  }
}

async function fuzz() {
  const { minutes, seed, formats } = parseOptions();
  const end = Date.now() + minutes * 60_000;
  const sandbox = new Sandbox(CAPS);
  const tally: Record<string, Record<string, number>> = {};
  const kinds = new Set<string>();
  let count = 0;
  for (const { file, bytes } of inputs(seed, formats)) {
    if (Date.now() > end) break;
    const { outcome = 'fault', fault } = await sandbox.run(bytes);
    const row = (tally[file.format.id] ??= {});
    row[outcome] = (row[outcome] ?? 0) + 1;
    count++;
    if (!fault) continue;
    // One finding for each place in the code, or for each file where there is no stack.
    const kind = `${file.format.id} ${
      fault
        .match(/^ +at .*/gm)
        ?.slice(0, 2)
        .join() ?? fault + file.name
    }`;
    if (kinds.has(kind)) continue;
    kinds.add(kind);
    const path = join(FINDINGS, `${seed}-${count}`);
    mkdirSync(FINDINGS, { recursive: true });
    writeFileSync(`${path}.bin`, bytes);
    writeFileSync(`${path}.txt`, `A mutation of ${file.name}\n${fault}\n`);
    console.log(`${path}.bin: ${JSON.stringify(fault.split('\n')[0])}`);
  }
  sandbox.stop();
  console.table(tally);
  console.log(`Inputs: ${count}. Findings: ${kinds.size}.`);
  process.exitCode = kinds.size > 0 ? 1 : 0;
}

void fuzz();
