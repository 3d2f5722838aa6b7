import { version } from '../../package.json';
import { messageOf } from '../binary/format-error';
import { type Command, EXIT, FileError, UsageError } from './command';
import { DIFF_EXIT, diffCommand } from './diff';
import { editCommand } from './edit';
import { extractCommand } from './extract';
import { listCommand } from './list';
import { showCommand } from './show';
import { print, printError } from './terminal';

const COMMANDS = new Map<string, Command>([
  ['list', listCommand],
  ['edit', editCommand],
  ['show', showCommand],
  ['extract', extractCommand],
  ['diff', diffCommand],
]);

const HELP = [
  'Look inside resource files, and edit them without changing any other byte.',
  '',
  ...[...COMMANDS.values()].map((command) => `  ${command.usage}`),
  '',
  '“resfile COMMAND --help” explains a command’s options.',
];

const commandLine = process.argv.slice(2);
/** For `diff`, 1 says that the files differ. */
const FAILED = commandLine[0] === 'diff' ? DIFF_EXIT.trouble : EXIT.refused;

async function run([name, ...args]: string[]): Promise<number> {
  const command = COMMANDS.get(name ?? '');
  try {
    if (name === '--version') print([version]);
    else if (name === '--help' || name === '-h' || name === 'help') print(HELP);
    else if (!command)
      throw new UsageError(name === undefined ? 'no command given' : `unknown command “${name}”`);
    else if (args[0] === '--help' || args[0] === '-h')
      print([`Usage: ${command.usage}`, '', ...command.help]);
    else return await command.run(args);
    return EXIT.done;
  } catch (error) {
    printError(error instanceof FileError ? `${error.file}: ${error.message}` : messageOf(error));
    if (!(error instanceof UsageError)) return FAILED;
    printError(command ? `usage: ${command.usage}` : 'see “resfile --help”');
    return EXIT.usage;
  }
}

// A reader such as `head` may close the pipe early, and wants no complaint.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') printError(`cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? process.exitCode : FAILED);
});

void run(commandLine).then((status) => (process.exitCode = status));
