import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { libraryHolding } from '../../api/members';
import { holdSignals } from '../../disk/interruption';
import { writeExport } from '../../disk/write-export';
import type { Contents } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { exportFiles, type NamedFile } from '../../model/exporting/export';
import { foldedFileName } from '../../model/exporting/export-names';
import { exportResourceFile } from '../../model/exporting/resource-file';
import { exportScript } from '../../model/exporting/script';
import { partsOf } from '../../model/resources/references';
import { type Command, EXIT, FileError, parseOptions, UsageError } from '../command';
import { decodeContextOf, PALETTE_HELP } from '../companions';
import { ENCODING_HELP, openOrSalvage, parseEncoding } from '../input';
import { writingTo } from '../io/disk';
import { onlyInputPath, outputPath } from '../io/paths';
import { STANDARD_STREAM, standardOutput } from '../io/standard-streams';
import { parseSelection, SELECTION_HELP, SELECTION_OPTIONS } from '../selection';
import { print, printError } from '../terminal';

const ALREADY_THERE = 'It already exists, so nothing was written. --force replaces it.';

export const extractCommand: Command = {
  usage: 'resfile extract FILE [--index N] ([--raw | --script] -o DIR | --res -o OUT.res)',
  help: [
    'Writes every resource, or one, as files that other programs open, and prints their paths.',
    '',
    ...SELECTION_HELP,
    '  --raw             the data as it is, not converted',
    '  --res             write one Windows .res in place of a folder; a group takes its members along',
    '  --script          write the whole file as one .rc or .rdef script, and the files that it names',
    '  --force           replace files that are already there',
    ENCODING_HELP,
    PALETTE_HELP,
    '  -o DIR            the folder, which is made if need be; - sends a single file to standard output',
  ],

  async run(args) {
    const { values, positionals } = parseOptions(args, {
      ...SELECTION_OPTIONS,
      raw: { type: 'boolean' },
      res: { type: 'boolean' },
      script: { type: 'boolean' },
      force: { type: 'boolean' },
      encoding: { type: 'string' },
      palette: { type: 'string' },
      output: { type: 'string', short: 'o' },
    });
    const output = values.output && outputPath(values.output);
    const file = onlyInputPath(positionals, values.palette);
    const select = parseSelection(values);
    if (!output)
      throw new UsageError(
        values.res ? 'give the file to write, with -o OUT.res' : 'give the folder to write to, with -o DIR',
      );
    if (values.res && values.raw) throw new UsageError('give --res or --raw, not both');
    if (values.script && (values.res || values.raw || select))
      throw new UsageError(
        '--script writes the whole file, so it goes with no --res, --raw, --index or --resource',
      );

    const codePage = parseEncoding(values.encoding);
    const force = values.force ?? false;
    const { contents: outer, warnings, damage } = await openOrSalvage(file, codePage);
    const contents = libraryHolding(outer, values.resource, codePage);
    const selected = select?.(file, contents);
    const context = await decodeContextOf(file, contents, values.palette);
    const resources = selected ? [selected] : contents.resources;
    const sources = resources.map((resource) => ({ resource }));
    const files = (): Iterable<NamedFile> => exportFiles(context, sources, values.raw ?? false);

    if (values.script) {
      await writeScript(file, contents, output, force);
    } else if (values.res) {
      const bytes = exportResourceFile(contents, select && [...resources, ...partsOf(contents, resources)]);
      if (bytes instanceof Refusal) throw new FileError(file, bytes.reason);
      await writeResourceFile(output, bytes, force);
    } else if (output === STANDARD_STREAM) sendOnlyFile(file, files());
    else await writeFiles(output, files, force);
    for (const warning of warnings) printError(`${file}: warning: ${warning}`);
    if (damage) throw new FileError(file, `${damage.message} Only what lies before the damage was written.`);
    return EXIT.done;
  },
};

async function writeScript(
  source: string,
  contents: Contents,
  output: string,
  force: boolean,
): Promise<void> {
  const script = exportScript(contents, source === STANDARD_STREAM ? '' : basename(source));
  if (script instanceof Refusal) throw new FileError(source, script.reason);
  if (output !== STANDARD_STREAM) await writeFiles(output, () => script.files, force);
  else if (script.files.length === 1) sendOnlyFile(source, script.files);
  else throw new UsageError('“-o -” takes one file, and this script names others; give a folder');
  for (const warning of script.warnings) printError(`${source}: warning: ${warning}`);
}

async function writeResourceFile(path: string, bytes: Uint8Array, force: boolean): Promise<void> {
  if (path === STANDARD_STREAM) {
    standardOutput.write(bytes);
    return;
  }
  if (!force && existsSync(path)) throw new FileError(path, ALREADY_THERE);
  await writingTo(path, () => writeExport(path, bytes, force));
  print([path]);
}

function sendOnlyFile(source: string, [first, second]: Iterable<NamedFile>): void {
  if (!first) throw new FileError(source, 'It holds nothing to extract.');
  if (second)
    throw new UsageError(
      '“-o -” takes one file, and this makes several; pick a resource, add --raw, or give a folder',
    );
  standardOutput.write(first.bytes);
  warnIfPacked(first.name);
}

async function writeFiles(folder: string, files: () => Iterable<NamedFile>, force: boolean): Promise<void> {
  const existing = await writingTo(folder, () => {
    mkdirSync(folder, { recursive: true });
    return new Set(readdirSync(folder).map(foldedFileName));
  });
  for (const { name } of existing.size > 0 && !force ? files() : []) {
    if (!existing.has(foldedFileName(name))) continue;
    throw new FileError(join(folder, name), ALREADY_THERE);
  }
  await holdSignals(async (interruption) => {
    for (const { name, bytes, warning } of files()) {
      interruption?.throwIfAborted();
      const path = join(folder, name);
      await writingTo(path, () => writeExport(path, bytes, force));
      print([path]);
      warnIfPacked(path);
      if (warning) printError(`${path}: warning: ${warning}`);
    }
  });
}

function warnIfPacked(path: string): void {
  if (path.endsWith('.packed'))
    printError(`${path}: warning: It cannot be unpacked, so these are its stored bytes.`);
}
