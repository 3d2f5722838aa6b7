import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { until, type Workbench } from './workbench';

/** VS Code notes a backup in its profile once we have written it. */
export async function untilBackedUp(workbench: Workbench, names: string[]) {
  const driver = await workbench.evaluate(
    (vscode) => vscode.extensions.getExtension('test.driver')!.extensionPath,
  );
  const folder = join(driver, '..', '..', 'user-data', 'User', 'Backups');
  await until('the backups', () => {
    const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
    const notes = entries
      .filter((entry) => entry.isFile())
      .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'));
    return names.every((name) => notes.some((note) => note.includes(name)));
  });
}
