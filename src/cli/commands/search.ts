import { type Command, parseOptions, SEARCH_EXIT, EXIT, UsageError } from '../command';
import { ENCODING_HELP, parseEncoding } from '../input';
import { clearProgress, showProgress } from '../io/progress';
import { STANDARD_STREAM, standardOutput } from '../io/standard-streams';
import { optimizeSparingly } from '../project/optimizer';
import { crashOf, type FileResult, fileSearcher, type SearchJob } from '../project/search-job';
import { inThreads, serveBatches, take } from '../project/threads';
import { filesIn, type FoundFile, projectPaths } from '../project/walk';
import { print, printError, printJson } from '../terminal';

/** Fewer files do not repay a thread's start, and the time until its code runs at full speed. */
const FILES_PER_THREAD = 150;
const MOST_THREADS = 8;
/** By then the threads have loaded most of the code that they need. */
const FILES_UNTIL_LOADED = 32;
/** Under a lower limit V8 collects sooner, so memory does not creep up with the number of files. */
const THREAD_LIMITS = { maxOldGenerationSizeMb: 1000 };

export const searchCommand: Command = {
  usage: 'resfile search [--json] TEXT PATH...',
  help: [
    'Finds TEXT in files, and in folders with all below them, also inside libraries, panels and diagrams.',
    'Case does not count. It exits with 0 if it finds TEXT, with 1 if not, and with 2 after any trouble.',
    '',
    '  --json            one line of JSON per match',
    ENCODING_HELP,
    '  --                ends the options, so that TEXT may start with a dash',
  ],

  async run(args) {
    const { isMainThread, workerData } = process.getBuiltinModule('node:worker_threads') as {
      isMainThread: boolean;
      workerData: unknown;
    };
    if (!isMainThread && args.length === 0) {
      serveBatches(fileSearcher(workerData as SearchJob));
      return EXIT.done;
    }
    const { values, positionals } = parseOptions(args, {
      json: { type: 'boolean' },
      encoding: { type: 'string' },
    });
    const [text, ...typedPaths] = positionals;
    if (!text) throw new UsageError('no text given');
    const job = { text, codePage: parseEncoding(values.encoding), asJson: values.json ?? false };
    return report(resultsOf(job, projectPaths(typedPaths)), job.asJson);
  },
};

async function* resultsOf(job: SearchJob, paths: readonly string[]): AsyncGenerator<FileResult> {
  const rest = filesIn(paths);
  const first = take(rest, FILES_PER_THREAD * MOST_THREADS);
  const files = (function* (): Generator<FoundFile> {
    yield* first;
    yield* rest;
  })();
  const wanted = paths.includes(STANDARD_STREAM) ? 0 : Math.floor(first.length / FILES_PER_THREAD);
  if (wanted < 2) {
    const search = fileSearcher(job);
    for (const file of files) yield await search(file);
    return;
  }
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const results = inThreads(files, {
    threadCount: Math.min(wanted, process.getBuiltinModule('node:os').availableParallelism()),
    // Each runs this same program, and so starts from its compiled code.
    start: () =>
      new Worker(process.argv[1]!, { argv: ['search'], workerData: job, resourceLimits: THREAD_LIMITS }),
    resultOfCrash: ({ path }, error): FileResult => ({ path, lines: [], errors: [crashOf(error)] }),
  });
  let count = 0;
  for await (const result of results) {
    if (++count === FILES_UNTIL_LOADED) optimizeSparingly();
    yield result;
  }
}

async function report(results: AsyncIterable<FileResult>, asJson: boolean): Promise<number> {
  let [fileCount, hasFound, hasTrouble] = [0, false, false];
  for await (const { path, lines, errors } of results) {
    print(lines);
    for (const error of errors) {
      if (asJson) printJson({ file: path, error });
      printError(`${path}: ${error.message}`);
    }
    hasFound ||= lines.length > 0;
    hasTrouble ||= errors.length > 0;
    if (standardOutput.isClosed) break;
    showProgress('Searched', ++fileCount);
  }
  clearProgress();
  return hasTrouble ? SEARCH_EXIT.trouble : hasFound ? SEARCH_EXIT.found : SEARCH_EXIT.none;
}
