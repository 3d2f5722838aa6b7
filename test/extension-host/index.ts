import { readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Mocha from 'mocha';

/** VS Code calls this in its extension host. It runs the bundled tests beside it, and reports through a file. */
export async function run() {
  const report = { passed: 0, failed: 0, skipped: 0, lines: [] as string[] };
  const record = (outcome: 'passed' | 'failed' | 'skipped', text: string) => {
    report[outcome]++;
    report.lines.push(`  ${outcome}: ${text}`);
  };
  try {
    const mocha = new Mocha({ timeout: 60_000, reporter: Mocha.reporters.Base });
    for (const name of readdirSync(__dirname).filter((name) => name.endsWith('.test.js'))) {
      mocha.addFile(join(__dirname, name));
    }
    await new Promise((resolve) => {
      mocha
        .run(resolve)
        .on('pass', (test) => record('passed', test.fullTitle()))
        .on('pending', (test) => record('skipped', test.fullTitle()))
        .on('fail', (test, error) => record('failed', `${test.fullTitle()}\n${error.stack}`));
    });
  } catch (error) {
    record('failed', `loading the tests\n${error instanceof Error ? error.stack : error}`);
  }
  writeFileSync(join(__dirname, 'report.partial'), JSON.stringify(report));
  renameSync(join(__dirname, 'report.partial'), join(__dirname, 'report.json'));
}
