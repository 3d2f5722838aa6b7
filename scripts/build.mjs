// npm run build [-- --out FOLDER] [--debug] [BUNDLE...]
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildBundles, bundleNames } from './lib/build/bundles.mjs';

const { values, positionals } = parseArgs({
  options: { out: { type: 'string' }, debug: { type: 'boolean' } },
  allowPositionals: true,
});
await buildBundles(values.out && resolve(values.out), {
  names: positionals.length > 0 ? positionals : bundleNames,
  debug: values.debug,
});
