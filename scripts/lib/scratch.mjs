import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folders = [];

process.on('exit', () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** A new empty folder that is removed when this process exits. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'resfile-')));
  folders.push(folder);
  return folder;
}
