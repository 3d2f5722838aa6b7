// Rewrites the samples folder: npx tsx scripts/samples/make.ts
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { makeSamples } from './samples';

for (const [name, bytes] of makeSamples()) {
  const path = join(__dirname, '../../samples', name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  console.log(`samples/${name}: ${bytes.length} bytes`);
}
