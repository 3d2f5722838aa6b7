import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { skipAloud } from './skip';

export const corpusFolder = resolve(process.env.RESFILE_CORPUS ?? join(root, '../shared/corpus'));

export function corpusPath(...path: string[]) {
  return join(corpusFolder, ...path);
}

export function readCorpusFile(...path: string[]) {
  return new Uint8Array(readFileSync(corpusPath(...path)));
}

/** The names of a corpus folder's files, without those that describe the folder. */
export function corpusFiles(folder: string) {
  return readdirSync(corpusPath(folder), { withFileTypes: true })
    .filter((entry) => entry.isFile() && !['expected.jsonl', 'SOURCES.tsv'].includes(entry.name))
    .map((entry) => entry.name);
}

/** The lines of a corpus folder's expected.jsonl, each with the `path` of its file added. */
export function expectedListings(folder: string) {
  return readFileSync(corpusPath(folder, 'expected.jsonl'), 'utf8')
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => JSON.parse(line))
    .map((listing) => ({ ...listing, path: corpusPath(folder, listing.file) }));
}

/** A `describe` whose body runs only with the corpus at hand, so it may read the corpus to declare its tests. */
export function describeCorpus(title: string, body: (this: Mocha.Suite) => void) {
  if (existsSync(corpusFolder)) return describe(title, body);
  return describe(title, () => {
    it('needs the corpus', function () {
      skipAloud(this, `There is no corpus at ${corpusFolder}; RESFILE_CORPUS can name its folder.`);
    });
  });
}

/** Small files that each showed one fault. They lie beside the corpus, and `faults.tsv` there lists them. */
export function faultsPath(...path: string[]) {
  return join(corpusFolder, '../faults', ...path);
}

export function readFaultFile(name: string) {
  return new Uint8Array(readFileSync(faultsPath(name)));
}

/** A `describe` whose body runs only with those files at hand. */
export function describeFaults(title: string, body: (this: Mocha.Suite) => void) {
  if (existsSync(faultsPath())) return describe(title, body);
  return describe(title, () => {
    it('needs the faults folder', function () {
      skipAloud(this, `There is no folder ${faultsPath()} beside the corpus.`);
    });
  });
}
