// npm run build [-- --out FOLDER] [BUNDLE...]
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildBundles } from './lib/bundles.mjs';

const { values, positionals } = parseArgs({ options: { out: { type: 'string' } }, allowPositionals: true });
await buildBundles(values.out && resolve(values.out), positionals.length > 0 ? positionals : undefined);
