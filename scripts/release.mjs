// npm run release -- --publisher ID --repository URL [--files-url URL] [--out FOLDER]
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildVsix } from './lib/build/vsix.mjs';
import { root } from './lib/project.mjs';

const text = { type: 'string' };
const { values } = parseArgs({
  options: { publisher: text, repository: text, 'files-url': text, out: { ...text, default: root } },
});
const { publisher, repository, 'files-url': filesUrl } = values;
if (!publisher || !repository?.startsWith('https://')) {
  console.error(
    'Give your Marketplace id as --publisher, and the public repository as --repository https://….',
  );
  process.exit(2);
}
const vsix = await buildVsix(resolve(values.out), { publisher, repository, filesUrl });
console.log(`To publish it: npx vsce publish --packagePath "${vsix}"`);
