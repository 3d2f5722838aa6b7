// What F5 runs first: a build with source maps, and a copy of the samples that can be edited freely.
import { join } from 'node:path';
import { buildBundles } from './lib/build/bundles.mjs';
import { root } from './lib/project.mjs';
import { copySamples } from './lib/vscode/workspace.mjs';

await buildBundles(undefined, { debug: true });
copySamples(join(root, '.cache'));
