import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { corpusPath } from '../corpus';
import { open } from '../editing';
import { fileOf, labviewCorpus, membersOf } from './files';

/** The VI in a snippet's chunk `niVI`. */
function viOfSnippet(png: Buffer) {
  const start = png.indexOf('niVIRSRC') + 4;
  return png.subarray(start, start + png.readUInt32BE(start - 8));
}

export function visIn(folder: string) {
  return readdirSync(folder).flatMap((name) => {
    const bytes = /\.(vi|vim|ctl|png)$/.test(name) && readFileSync(join(folder, name));
    if (!bytes || (name.endsWith('.png') && !bytes.includes('niVIRSRC'))) return [];
    return { name, container: open(new Uint8Array(name.endsWith('.png') ? viOfSnippet(bytes) : bytes)) };
  });
}

/** With the members of libraries, and the VIs inside snippets. */
export function everyCorpusVi() {
  const files = labviewCorpus();
  const members = files.flatMap(({ container: library }) =>
    membersOf(library)
      .filter(({ name }) => !name!.endsWith('.lvlib'))
      .map((member) => ({ name: member.name!, container: open(fileOf(library, member)) })),
  );
  const others = ['labview-snippets', 'labview-panels', 'labview-changes'].flatMap((folder) =>
    visIn(corpusPath(folder)),
  );
  return [...files, ...members, ...others];
}
