// npm test [-- STAGE... | PATH...] [--grep TEXT]
import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { installDependencies } from './lib/dependencies.mjs';
import { root } from './lib/project.mjs';
import { stages, testFiles } from './lib/test-stages.mjs';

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
const total = { passed: 0, failed: 0, skipped: 0 };
const failedStages = [];
for (const [name, stage] of selected) {
  console.log(`\n== ${name}`);
  const counts = await runStage(name, stage).catch((error) => {
    console.error(error.message);
    return { failed: 1 };
  });
  for (const outcome of Object.keys(total)) total[outcome] += counts[outcome] ?? 0;
  if (counts.failed > 0) failedStages.push(name);
  // Stages block the event loop, where a Ctrl+C waits to be heard.
  await setImmediate();
}

if (failedStages.length > 0) console.log(`\nFailures in: ${failedStages.join(', ')}`);
console.log(
  `\n${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`,
);
process.exitCode = total.failed > 0 || total.passed + total.skipped === 0 ? 1 : 0;
