import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifest, readJson, root } from '../project.mjs';

const attributions = {
  '@vscode/codicons':
    'The icon font is Codicons, copyright Microsoft Corporation, used unchanged under the\n' +
    'Creative Commons Attribution 4.0 International licence.',
};

/** The notices for every package that esbuild's metafiles show in a bundle. */
export function thirdPartyNotices(metafiles) {
  const folders = metafiles
    .flatMap((metafile) => Object.values(metafile.outputs))
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, input]) => input.bytesInOutput > 0)
    .flatMap(([path]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => notice(join(root, folder)));
  return (
    [`${manifest.displayName} includes these libraries.`, ...notices].join(`\n\n${'='.repeat(78)}\n`) + '\n'
  );
}

function notice(folder) {
  const { name, version, license, author, homepage } = readJson(folder, 'package.json');
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const credit = [`${name} ${version} (${license})`, author?.name ?? author, homepage]
    .filter(Boolean)
    .join('\n');
  return [credit, attributions[name], ...texts].filter(Boolean).join('\n\n');
}
