// Installs the VS Code releases that the tests use. `npm test` runs this beside its first stages.
import { installVscode } from './lib/vscode-install.mjs';

for (const release of ['oldest', 'recent']) installVscode(release);
