import { stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { differencesOf } from '../../api/comparing';
import { compareFiles, type Comparison } from '../../model/comparison/compare';
import { reportLines } from '../../model/comparison/report';
import type { CodePage } from '../../text/code-pages';
import { type Command, DIFF_EXIT, FileError, parseOptions, UsageError } from '../command';
import { ENCODING_HELP, type Input, openBytes, parseEncoding, readInput } from '../input';
import { writeOutput } from '../io/disk';
import { inputPath, outputPath } from '../io/paths';
import { STANDARD_STREAM } from '../io/standard-streams';
import { print, printJson } from '../terminal';

/** Git names a missing side in either way on Windows, so neither is looked for on the disk. */
const NO_FILE = /^(\/dev\/null|(\\\\\.\\)?nul)$/i;

export const diffCommand: Command = {
  usage: 'resfile diff [--content] [--json | --html OUT] OLD NEW',
  help: [
    'Prints what changed in a VI, or which resources were added, removed, renamed, renumbered or changed.',
    'The exit status is 0 if the files are the same, 1 if they differ, and 2 if there was trouble.',
    '',
    '  --content         exit with 0 too if only bookkeeping, layout or padding differs',
    '  --json            print the changes as one line of JSON',
    '  --html OUT        write one page with the changes and both versions’ drawings; - is standard output',
    ENCODING_HELP,
    '',
    'With --content, --json or --html, a new or deleted file’s other side may be /dev/null, NUL or empty.',
  ],

  async run(args) {
    const { values, positionals } = parseOptions(args, {
      content: { type: 'boolean' },
      json: { type: 'boolean' },
      html: { type: 'string' },
      encoding: { type: 'string' },
    });
    const [oldFile, newFile, ...surplus] = positionals;
    if (oldFile === undefined || newFile === undefined || surplus.length > 0)
      throw new UsageError('give exactly two files');
    if (values.json && values.html !== undefined) throw new UsageError('give --json or --html, not both');
    const codePage = parseEncoding(values.encoding);
    const paths = [inputPath(oldFile, newFile), inputPath(newFile)] as const;
    const page = values.html === undefined ? undefined : await pagePath(values.html, paths);
    const mayBeMissing = Boolean(values.content ?? values.json ?? page);
    const open = (path: string): Promise<Input | undefined> =>
      openSide(path, codePage, mayBeMissing).catch((error: unknown) => {
        if (values.json && error instanceof FileError)
          printJson({ file: error.file, error: { code: error.code, message: error.message } });
        throw error;
      });
    const [before, after] = [await open(paths[0]), await open(paths[1])];
    const comparison = before && after && compareFiles(before, after);
    // The list of changes takes time, and a plain comparison has no use for it.
    const { identical, contentDiffers, changes } =
      comparison && !values.json && !values.content
        ? { identical: comparison.isIdentical, contentDiffers: undefined, changes: [] }
        : differencesOf(comparison, Boolean(before), Boolean(after));

    if (page) await writePage(page, before, after, comparison);
    else if (values.json) printJson({ old: paths[0], new: paths[1], identical, contentDiffers, changes });
    else if (comparison) for (const lines of reportLines(comparison)) print(lines);
    else print(changes.map(({ text }) => text));
    return (values.content ? contentDiffers : !identical) ? DIFF_EXIT.different : DIFF_EXIT.same;
  },
};

async function openSide(
  path: string,
  codePage: CodePage | undefined,
  mayBeMissing: boolean,
): Promise<Input | undefined> {
  if (mayBeMissing && NO_FILE.test(path)) return undefined;
  const bytes = await readInput(path);
  return mayBeMissing && bytes.length === 0
    ? undefined
    : openBytes(path, bytes, codePage, { unwraps: false });
}

/** `--html *.vi` must not cost the first of three files. */
async function pagePath(typed: string, inputs: readonly string[]): Promise<string> {
  if (typed === '') throw new UsageError('give the page to write, with --html OUT.html');
  const path = outputPath(typed);
  if (path === STANDARD_STREAM) return path;
  if (inputs.some((input) => resolve(input) === resolve(path)))
    throw new UsageError('the page would replace a file that is compared');
  if (!/\.html?$/i.test(path) && (await stat(path).catch(() => undefined))?.size)
    throw new UsageError(`“${path}” exists, and only a file whose name ends in .html is replaced`);
  return path;
}

async function writePage(
  path: string,
  before: Input | undefined,
  after: Input | undefined,
  comparison: Comparison | undefined,
): Promise<void> {
  const files = [before, after].flatMap((side) => (side && side.file !== STANDARD_STREAM ? side.file : []));
  const title = [...new Set(files.map((file) => basename(file)))].join(' → ') || 'Comparison';
  // Git's copy of an old version lies apart from its subVIs, so both versions take their icons from one place.
  const place = files.map((file) => resolve(file)).at(-1);
  const { comparisonPage } = await import('../page/comparison-page');
  await writeOutput(path, Buffer.from(await comparisonPage({ title, place, before, after, comparison })));
}
