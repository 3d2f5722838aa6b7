import type { Container, Resource } from '../../formats/contract/format';
import { nameOf, typeCode } from '../../model/resources/naming';
import { allWarnings } from '../../model/resources/references';
import { CODE_PAGES } from '../../text/code-pages';
import { counted } from '../../text/numbers';
import { type Command, parseOptions } from '../command';
import { ENCODING_HELP, forEachFile, type Input, openInput, parseEncoding } from '../input';
import { inputPaths } from '../io/paths';
import { listingOfInput } from '../listing';
import { print, printError, printJson, tabulate } from '../terminal';

export const listCommand: Command = {
  usage: 'resfile list [--json] FILE...',
  help: [
    'Lists the resources of each file.',
    '',
    '  --json            one line of JSON per file',
    ENCODING_HELP,
  ],

  run(args) {
    const { values, positionals } = parseOptions(args, {
      json: { type: 'boolean' },
      encoding: { type: 'string' },
    });
    const codePage = parseEncoding(values.encoding);
    const files = inputPaths(positionals);
    return forEachFile(files, values.json ?? false, async (file) => {
      const input = await openInput(file, codePage);
      if (values.json) printJson(listingOfInput(input));
      else printTable(input, file !== files[0]);
    });
  },
};

interface Column {
  heading: string;
  isNumber?: boolean;
  cell: (resource: Resource, index: number) => string;
}

function printTable({ file, container, warnings }: Input, followsAnother: boolean): void {
  const { format, resources, codePage } = container;
  const needsCodePage =
    format.codePageIsGuessed && resources.some(({ name }) => /[\x80-\xFF]/.test(name ?? ''));
  const columns = columnsOf(container);
  const rows = resources.map((resource, index) => columns.map(({ cell }) => cell(resource, index)));
  const table = tabulate(
    [columns.map(({ heading }) => heading), ...rows],
    columns.map(({ isNumber }) => isNumber ?? false),
  );
  const names = needsCodePage ? `, names read as ${CODE_PAGES[codePage]}` : '';
  print([
    ...(followsAnother ? [''] : []),
    `${file}: ${format.title(container)}, ${counted(resources.length, 'resource')}${names}`,
    ...(rows.length > 0 ? table : []),
  ]);
  for (const warning of [...warnings, ...allWarnings(container)]) printError(`${file}: warning: ${warning}`);
}

function columnsOf(container: Container): Column[] {
  const { format } = container;
  const name: Column = { heading: 'Name', cell: (resource) => nameOf(container, resource) ?? '' };
  const language: Column = {
    heading: 'Language',
    cell: (resource) => format.languageName?.(resource.language ?? 0) ?? '',
  };
  return [
    { heading: 'Index', isNumber: true, cell: (_, index) => String(index) },
    {
      heading: 'Type',
      cell: ({ type }) =>
        `${typeCode(container, type).padStart(3)} ${format.typeName(type, container) ?? ''}`,
    },
    { heading: 'Id', isNumber: true, cell: ({ id }) => String(id ?? '') },
    ...(format.names ? [name] : []),
    ...(format.hasLanguages ? [language] : []),
    { heading: 'Size', isNumber: true, cell: ({ size }) => String(size) },
  ];
}
