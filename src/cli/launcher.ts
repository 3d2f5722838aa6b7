#!/usr/bin/env node
/**
 * Starts the command from V8's compiled form of it, since compiling takes longer than the work on a typical file.
 * A worker thread that is started on this file gets the same.
 */
import { CompiledProgram } from './compiled-program';

/** The build fills it in. */
declare const BUILD_ID: string;

const program = new CompiledProgram(__dirname, BUILD_ID);

// The build may have run on another Node. Code is kept only beside its source, which is trusted as much.
process.once('exit', () => {
  // Code that was compiled under other options would not suit a plain run.
  if (!program.hasNewCode || process.execArgv.length > 0 || process.env.NODE_OPTIONS) return;
  // A thread can be ended in the middle of writing, and is not told of options that were set after its start.
  if (!process.getBuiltinModule('node:worker_threads').isMainThread) return;
  try {
    program.storeCode();
  } catch {
    // Without the right to write there, each run compiles what it needs.
  }
});

program.run(require);
