// `npm test` runs this beside its first stages, with `tools` or with `vscode`.
import { installSystemPackages } from './lib/system-packages.mjs';
import { installVscode } from './lib/vscode/vscode-install.mjs';

const outsideTools = [
  'llvm',
  'binutils-mingw-w64-x86-64',
  'icoutils',
  'imagemagick',
  'gcc',
  'libc6-dev',
  'git',
];

if (process.argv[2] === 'tools') installSystemPackages(outsideTools);
else for (const release of ['oldest', 'recent']) installVscode(release);
