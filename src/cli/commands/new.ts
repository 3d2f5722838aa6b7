import { describeSystemError, errorCodeOf } from '../../disk/system-errors';
import { writeExport } from '../../disk/write-export';
import { emptyFileOf, NEW_FILE_FORMATS, newFileFormatFor } from '../../model/opening/new-file';
import { type Command, EXIT, FileError, parseOptions, UsageError } from '../command';
import { outputPath } from '../io/paths';
import { STANDARD_STREAM, standardOutput } from '../io/standard-streams';

const FORMAT_IDS = NEW_FILE_FORMATS.map(({ id }) => id);

export const newCommand: Command = {
  usage: `resfile new FILE [--format ${FORMAT_IDS.join('|')}]`,
  help: [
    'Makes a file without resources. It never replaces a file.',
    '',
    '  --format FORMAT   needed unless the extension says it: .res does, and .rsrc does not',
  ],

  async run(args) {
    const { values, positionals } = parseOptions(args, { format: { type: 'string' } });
    if (positionals.length !== 1) throw new UsageError('give exactly one file');
    const file = outputPath(positionals[0]!);
    const bytes = emptyFileOf(values.format ?? newFileFormatFor(file)?.id ?? '');
    if (!bytes)
      throw new UsageError(`say which kind of file, with --format and one of ${FORMAT_IDS.join(', ')}`);
    try {
      if (file === STANDARD_STREAM) standardOutput.write(bytes);
      else await writeExport(file, bytes, false);
    } catch (error) {
      const reason = errorCodeOf(error) === 'EEXIST' ? 'it exists already' : describeSystemError(error);
      throw new FileError(file, `Cannot be made: ${reason}.`, 'io');
    }
    return EXIT.done;
  },
};
