// `npm test` runs this beside its first stages, with `tools`, `windows` or `vscode`.
import { installSystemPackages } from './lib/system-packages.mjs';
import { installVscode } from './lib/vscode/vscode-install.mjs';
import { installWine, winePackages } from './lib/wine.mjs';

const outsideTools = [
  'llvm',
  'binutils-mingw-w64-x86-64',
  'icoutils',
  'imagemagick',
  'librsvg2-bin',
  'fonts-liberation',
  'gcc',
  'libc6-dev',
  'git',
  'acl',
  'attr',
  'git-lfs',
];

if (process.argv[2] === 'tools') installSystemPackages(outsideTools);
else if (process.argv[2] === 'windows') {
  installSystemPackages(winePackages);
  installWine();
} else for (const release of ['oldest', 'recent']) installVscode(release);
