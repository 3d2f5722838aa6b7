// npm run package [-- --out FOLDER]
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './lib/project.mjs';
import { buildVsix } from './lib/vsix.mjs';

const { values } = parseArgs({ options: { out: { type: 'string', default: root } } });
await buildVsix(resolve(values.out));
