import {
  type ContainerContext,
  failureParagraphs,
  fileParagraphs,
  isPlainText,
} from '../../model/exporting/file-text';
import { isOpened, openFile, withCodePage } from '../../model/opening/open-file';
import { decodeResource } from '../../model/resources/decoding';
import { hashNativelyWith } from '../../previews/fingerprint';
import type { CodePage } from '../../text/code-pages';
import { type Command, EXIT, FileError, parseOptions, UsageError } from '../command';
import { decodeContextOf, PALETTE_HELP } from '../companions';
import { ENCODING_HELP, forEachFile, type Input, openInput, parseEncoding, readInput } from '../input';
import { inputPaths, onlyInputPath } from '../io/paths';
import { standardOutput } from '../io/standard-streams';
import { listingOfInput } from '../listing';
import { print, printJson } from '../terminal';

export const showCommand: Command = {
  usage: 'resfile show [--json | --textconv] FILE...',
  help: [
    'Prints the decoded content of each file, as text that is the same for the same content.',
    '',
    '  --json            as “list --json”, with the kind and label of each preview',
    '  --textconv        for Git, with one FILE: pass a text file through, and explain any other that does not open',
    ENCODING_HELP,
    PALETTE_HELP,
  ],

  run(args) {
    const { values, positionals } = parseOptions(args, {
      json: { type: 'boolean' },
      textconv: { type: 'boolean' },
      encoding: { type: 'string' },
      palette: { type: 'string' },
    });
    // Every resource is hashed, and the run is over before a hash in JavaScript has been optimized.
    hashNativelyWith((bytes) => process.getBuiltinModule('node:crypto').hash('sha256', bytes, 'buffer'));
    const codePage = parseEncoding(values.encoding);
    if (values.textconv) {
      if (values.json || values.palette !== undefined || positionals.length !== 1)
        throw new UsageError('--textconv takes exactly one file, and neither --json nor --palette');
      return convertForGit(onlyInputPath(positionals), codePage);
    }
    const files = inputPaths(positionals, values.palette);
    return forEachFile(files, values.json ?? false, async (file) => {
      const input = await openInput(file, codePage);
      const context = await decodeContextOf(file, input.container, values.palette);
      if (values.json) {
        printJson(jsonOf(input, context));
        return;
      }
      if (files.length > 1) print([...(file === files[0] ? [] : ['']), `==> ${file} <==`]);
      for (const paragraph of fileParagraphs(context, input.bytes.length)) print(paragraph);
    });
  },
};

/** Git stops at a failure, and converts a temporary copy, so nothing beside the file may count. */
async function convertForGit(file: string, codePage: CodePage | undefined): Promise<number> {
  let bytes: Uint8Array;
  try {
    bytes = await readInput(file);
  } catch (error) {
    if (!(error instanceof FileError) || error.code !== 'limit') throw error;
    print([error.message]);
    return EXIT.done;
  }
  const result = openFile(bytes);
  if (isOpened(result)) {
    const contents = withCodePage(result.container, codePage);
    for (const paragraph of fileParagraphs({ contents }, bytes.length)) print(paragraph);
  } else if (isPlainText(bytes, result)) {
    // Git reads from a pipe, and must get the very bytes.
    if (standardOutput.isTerminal) print(new TextDecoder().decode(bytes).split(/\r?\n/));
    else standardOutput.write(bytes);
  } else {
    for (const paragraph of failureParagraphs(bytes, result)) print(paragraph);
  }
  return EXIT.done;
}

function jsonOf(input: Input, context: ContainerContext): unknown {
  const listing = listingOfInput(input);
  const resources = input.container.resources.map((resource, index) => {
    const { preview, label, problem } = decodeResource(context, resource);
    return { ...listing.resources[index], preview: { kind: preview.kind, label, problem } };
  });
  const { file, format, warnings } = listing;
  const overview = input.container.format.overview?.(input.container)?.json;
  return { file, format, overview, resources, warnings };
}
