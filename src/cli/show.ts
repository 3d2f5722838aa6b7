import { decodeResource } from '../model/decoding';
import { type ContainerContext, fileParagraphs } from '../model/file-text';
import { type Command, parseOptions } from './command';
import { decodeContextOf, PALETTE_HELP } from './decode-context';
import { ENCODING_HELP, forEachFile, type Input, openInput, parseEncoding } from './input';
import { listingOf } from './listing';
import { print, printJson } from './terminal';

export const showCommand: Command = {
  usage: 'resfile show [--json] FILE...',
  help: [
    'Prints the decoded content of each file, as text that is the same for the same content.',
    '',
    '  --json            as “list --json”, with the kind and label of each preview',
    ENCODING_HELP,
    PALETTE_HELP,
  ],

  run(args) {
    const { values, positionals } = parseOptions(args, {
      json: { type: 'boolean' },
      encoding: { type: 'string' },
      palette: { type: 'string' },
    });
    const codePage = parseEncoding(values.encoding);
    return forEachFile(positionals, values.json ?? false, async (file) => {
      const input = await openInput(file, codePage);
      const context = await decodeContextOf(input, values.palette);
      if (values.json) {
        printJson(jsonOf(input, context));
        return;
      }
      if (positionals.length > 1) print([...(file === positionals[0] ? [] : ['']), `==> ${file} <==`]);
      for (const paragraph of fileParagraphs(context)) print(paragraph);
    });
  },
};

function jsonOf(input: Input, context: ContainerContext): unknown {
  const listing = listingOf(input);
  const resources = input.container.resources.map((resource, index) => {
    const { preview, label, problem } = decodeResource(context, resource);
    return { ...listing.resources[index], preview: { kind: preview.kind, label, problem } };
  });
  const { file, format, warnings } = listing;
  const overview = input.container.format.overview?.(input.container)?.json;
  return { file, format, overview, resources, warnings };
}
