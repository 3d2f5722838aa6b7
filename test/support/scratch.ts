import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchFolder } from '../../scripts/lib/scratch.mjs';

export { scratchFolder };

/** Writes a file, by default into a new scratch folder, and returns its path. */
export function scratchFile(name: string, content: Uint8Array | string, folder = scratchFolder()) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}
