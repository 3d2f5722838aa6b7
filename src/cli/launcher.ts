#!/usr/bin/env node
/**
 * Starts the command from V8's compiled form of it, since compiling takes longer than the work on a typical file.
 * A worker thread that is started on this file gets the same.
 */
import { CompiledProgram } from './compiled-program';

const program = new CompiledProgram(__dirname);

// The build may have run on another Node. Code is kept only beside its source, which is trusted as much.
process.once('exit', () => {
  // Code that was compiled under other options would not suit a plain run.
  if (!program.hasNewCode || process.execArgv.length > 0 || process.env.NODE_OPTIONS) return;
  try {
    program.storeCode();
  } catch {
    // Without the right to write there, each run compiles what it needs.
  }
});

program.run(require);
