#!/usr/bin/env node
/** Starts the command from V8's compiled form of it, since compiling takes longer than the work on a typical file. */
import { readFileSync } from 'node:fs';
import { compileProgram, programFiles } from './compiled-program';

const { source, codeCache } = programFiles(__dirname);

function storedCode(): Buffer | undefined {
  try {
    return readFileSync(codeCache);
  } catch {
    return undefined;
  }
}

const cachedData = storedCode();
if (cachedData) compileProgram(source, cachedData).run(require);
else {
  // The build ran on another Node. From 22.8 on, Node can keep a cache of its own.
  const modules = process.getBuiltinModule('node:module');
  (modules as { enableCompileCache?: () => void }).enableCompileCache?.();
  modules.createRequire(__filename)(source);
}
