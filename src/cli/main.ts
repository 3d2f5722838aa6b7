import { version } from '../../package.json';
import { compareNativelyWith } from '../binary/bytes';
import { useNativeZlib } from '../disk/native-zlib';
import { describeSystemError } from '../disk/system-errors';
import { messageOf } from '../text/error-message';
import { type Command, DIFF_EXIT, EXIT, FileError, UsageError } from './command';
import { standardError, standardOutput } from './io/standard-streams';
import { print, printError } from './terminal';

/** Loaded on demand, so that an edit does not wait for the PNG encoder. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['list', async () => (await import('./commands/list')).listCommand],
  ['edit', async () => (await import('./commands/edit')).editCommand],
  ['set', async () => (await import('./commands/set')).setCommand],
  ['add', async () => (await import('./commands/add')).addCommand],
  ['delete', async () => (await import('./commands/delete')).deleteCommand],
  ['replace', async () => (await import('./commands/replace')).replaceCommand],
  ['new', async () => (await import('./commands/new')).newCommand],
  ['show', async () => (await import('./commands/show')).showCommand],
  ['extract', async () => (await import('./commands/extract')).extractCommand],
  ['draw', async () => (await import('./commands/draw')).drawCommand],
  ['diff', async () => (await import('./commands/diff')).diffCommand],
  ['check', async () => (await import('./commands/check')).checkCommand],
  ['search', async () => (await import('./commands/search')).searchCommand],
]);

async function help(): Promise<string[]> {
  const commands = await Promise.all([...COMMANDS.values()].map((load) => load()));
  return [
    'Look inside resource files, and edit them without changing any other byte.',
    '',
    ...commands.map((command) => `  ${command.usage}`),
    '',
    'A FILE may hold the wildcards * and ?. “-” is standard input, and after -o standard output.',
    '“resfile COMMAND --help” explains a command’s options.',
  ];
}

/** What follows `--` is no option. */
function asksForHelp(args: readonly string[]): boolean {
  return args.find((each) => each === '--help' || each === '--') === '--help' || args[0] === '-h';
}

const commandLine = process.argv.slice(2);
/** For `diff` and `search`, 1 is an answer: the files differ, or the text is nowhere. */
const FAILED = ['diff', 'search'].includes(commandLine[0] ?? '') ? DIFF_EXIT.trouble : EXIT.refused;

async function run([name, ...args]: string[]): Promise<number> {
  const command = await COMMANDS.get(name ?? '')?.();
  try {
    if (name === '--version') print([version]);
    else if (name === '--help' || name === '-h' || name === 'help') print(await help());
    else if (!command)
      throw new UsageError(name === undefined ? 'no command given' : `unknown command “${name}”`);
    else if (asksForHelp(args)) print([`Usage: ${command.usage}`, '', ...command.help]);
    else return await command.run(args);
    return EXIT.done;
  } catch (error) {
    printError(error instanceof FileError ? `${error.file}: ${error.message}` : messageOf(error));
    if (!(error instanceof UsageError)) return FAILED;
    printError(command ? `usage: ${command.usage}` : 'see “resfile --help”');
    return EXIT.usage;
  }
}

// Only now is it known whether a pipe took all that was written.
process.once('beforeExit', () => {
  if (standardOutput.failure)
    printError(`cannot write the output: ${describeSystemError(standardOutput.failure)}`);
  if (standardOutput.failure || (standardError.failure && process.exitCode !== EXIT.usage))
    process.exitCode = FAILED;
});

useNativeZlib();
compareNativelyWith((left, right) => Buffer.compare(left, right) === 0);
void run(commandLine).then((status) => (process.exitCode = status));
