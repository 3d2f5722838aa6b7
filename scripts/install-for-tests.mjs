// `npm test` runs this beside its first stages, with `tools`, `programs`, `windows` or `vscode`.
// With `list` it prints the Debian packages, for a machine on which the tests do not run as root.
import { installSystemPackages } from './lib/system-packages.mjs';
import { installVscode } from './lib/vscode/vscode-install.mjs';
import { fetchPrograms } from './lib/windows-programs.mjs';
import { installWine, winePackages } from './lib/wine.mjs';

const outsideTools = [
  'llvm',
  'binutils-mingw-w64-x86-64',
  'icoutils',
  'fonts-wine',
  'imagemagick',
  'librsvg2-bin',
  'fonts-liberation',
  'gcc',
  'libc6-dev',
  'git',
  'acl',
  'attr',
  'git-lfs',
  'lld',
  'nsis',
  'openssl',
  'osslsigncode',
  'python3-pefile',
  'wine64-tools',
];

if (process.argv[2] === 'list') console.log([...outsideTools, ...winePackages].join(' '));
else if (process.argv[2] === 'tools') installSystemPackages(outsideTools);
else if (process.argv[2] === 'programs') {
  // Some of the programs are Wine's own, and some are linked by the tests.
  installSystemPackages(winePackages);
  fetchPrograms();
} else if (process.argv[2] === 'windows') {
  installSystemPackages(winePackages);
  installWine();
} else for (const release of ['oldest', 'recent']) installVscode(release);
