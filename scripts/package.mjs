// npm run package [-- --out FOLDER]
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildVsix } from './lib/build/vsix.mjs';
import { root } from './lib/project.mjs';

const { values } = parseArgs({ options: { out: { type: 'string', default: root } } });
await buildVsix(resolve(values.out));
