// npm run bench [-- PART...]
import { cpus } from 'node:os';
import { installSystemPackages } from '../lib/system-packages.mjs';
import { largeResources, manyResources, scaling } from './command-line';
import { drawing } from './drawing';
import { editor } from './editor';
import { lzw } from './lzw';
import { programs } from './programs';
import { project } from './project';
import { showing } from './showing';

const PARTS = new Map(
  Object.entries({
    many: manyResources,
    large: largeResources,
    programs,
    scaling,
    project,
    show: showing,
    drawing,
    lzw,
    editor,
  }),
);

async function main(names: string[]) {
  if (names.some((name) => !PARTS.has(name))) {
    console.error(`The parts are ${[...PARTS.keys()].join(', ')}.`);
    process.exit(2);
  }
  installSystemPackages(['llvm', 'ncompress']);
  console.log(
    `Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}; medians, ours : the peer's\n`,
  );
  for (const [name, run] of PARTS) if (names.length === 0 || names.includes(name)) await run();
}

void main(process.argv.slice(2));
