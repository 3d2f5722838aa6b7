// npm test [-- STAGE... | PATH...] [--grep TEXT]
import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { installDependencies } from './lib/dependencies.mjs';
import { root } from './lib/project.mjs';
import { stages, testFiles } from './lib/test-stages.mjs';
import { summaryLines, totalOf } from './lib/test-summary.mjs';

const { values, positionals } = parseArgs({ options: { grep: { type: 'string' } }, allowPositionals: true });
const names = positionals.filter((word) => Object.hasOwn(stages, word));
const paths = positionals
  .filter((word) => !names.includes(word))
  .map((path) => relative(root, resolve(path)));
const mochaFlags = values.grep ? ['--grep', values.grep] : [];

function isSelected(name, stage) {
  if (names.includes(name)) return true;
  if (stage.onRequest) return false;
  return positionals.length === 0 || (stage.folder && testFiles(stage, paths).length > 0);
}

async function runStage(name, stage) {
  if (!stage.folder) {
    await stage.run();
    return { passed: 1 };
  }
  const files = positionals.length === 0 || names.includes(name) ? testFiles(stage) : testFiles(stage, paths);
  if (files.length === 0) throw new Error(`${stage.folder} holds no tests.`);
  return stage.run(files, mochaFlags);
}

const selected = Object.entries(stages).filter(([name, stage]) => isSelected(name, stage));
if (selected.length === 0 || paths.some((path) => !existsSync(resolve(root, path)))) {
  console.error(`Name test files, their folders, or stages: ${Object.keys(stages).join(', ')}.`);
  process.exit(2);
}

installDependencies();
for (const [, stage] of selected) stage.prepare?.();
const results = [];
for (const [name, stage] of selected) {
  console.log(`\n== ${name}`);
  const start = performance.now();
  const counts = await runStage(name, stage).catch((error) => {
    console.error(error.message);
    return { failed: 1 };
  });
  results.push({ name, seconds: (performance.now() - start) / 1000, ...counts });
  // Stages block the event loop, where a Ctrl+C waits to be heard.
  await setImmediate();
}

console.log(`\n${summaryLines(results).join('\n')}`);
const testCount = totalOf(results, 'passed') + totalOf(results, 'skipped');
process.exitCode = totalOf(results, 'failed') > 0 || testCount === 0 ? 1 : 0;
