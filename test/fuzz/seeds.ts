import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { fetchProgram } from '../../scripts/lib/windows-programs.mjs';
import type { Extent } from '../../src/binary/heap';
import type { Format } from '../../src/formats/contract/format';
import { isOpened, openFile } from '../../src/model/opening/open-file';
import { corpusFolder } from '../support/corpus';
import { ODD_FILES } from './odd-files';
import { READ_ONLY_FILES } from './read-only-files';

/** A valid file to start from. */
export interface Seed {
  name: string;
  bytes: Uint8Array;
  format: Format;
  payloads: Extent[];
  /** What lies between the payloads: headers, directories and names. */
  structure: Extent[];
}

/** Larger files cost more time per input and have no more kinds of field. */
const LARGEST_CORPUS_SEED = 128 * 1024;

export function ownSeeds() {
  return [...Object.entries(ODD_FILES), ...filesUnder(join(root, 'samples'))].flatMap(toSeed);
}

export function readOnlySeeds() {
  return Object.entries(READ_ONLY_FILES).flatMap(toSeed);
}

export function corpusSeeds() {
  if (!existsSync(corpusFolder)) return [];
  return filesUnder(corpusFolder)
    .filter(([, bytes]) => bytes.length <= LARGEST_CORPUS_SEED)
    .flatMap(toSeed);
}

/** Small real programs, and one each of the older and the unlinked kind. */
export function programSeeds() {
  const names = [
    't32.exe',
    't64.exe',
    'candle.exe',
    'signtool.exe',
    'nsis-stub',
    'win32-loader.exe',
    'notepad.exe',
    'shimx64.efi.signed',
    'windres.syso',
    'cvtres.syso',
  ];
  try {
    return [...names.map(fetchProgram), join(fetchProgram('fonts'), 'vgasys.fon')].flatMap((path) =>
      toSeed([basename(path), new Uint8Array(readFileSync(path))]),
    );
  } catch (error) {
    console.warn(`No real programs: ${(error as Error).message}`);
    return [];
  }
}

function filesUnder(folder: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .map((path): [string, Uint8Array] => [relative(folder, path), new Uint8Array(readFileSync(path))]);
}

function toSeed([name, bytes]: [string, Uint8Array]): Seed[] {
  const result = openFile(bytes);
  if (!isOpened(result)) return [];
  const { format, resources } = result.container;
  const payloads = resources
    .filter(({ stored }) => stored.buffer === bytes.buffer && stored.length > 0)
    .map(({ stored }) => ({ offset: stored.byteOffset - bytes.byteOffset, length: stored.length }))
    .sort((left, right) => left.offset - right.offset);
  const structure: Extent[] = [];
  let end = 0;
  for (const { offset, length } of [...payloads, { offset: bytes.length, length: 0 }]) {
    if (offset > end) structure.push({ offset: end, length: offset - end });
    end = Math.max(end, offset + length);
  }
  return [{ name, bytes, format, payloads, structure }];
}
