import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFile, scratchFolder } from '../scratch';
import { requireTool } from '../tools';

const COMPILERS = {
  'llvm-rc': ['/no-preprocess', '/FO', 'out.res', 'in.rc'],
  'x86_64-w64-mingw32-windres': ['--preprocessor=cat', '-O', 'res', '-o', 'out.res', '-i', 'in.rc'],
};

export type Compiler = keyof typeof COMPILERS;

/** `cwd` holds the files that the script names. */
export function compile(context: Mocha.Context, compiler: Compiler, script: string, cwd = scratchFolder()) {
  const options = { cwd, timeout: 10_000 };
  // Without a preprocessor, a comment is a syntax error.
  scratchFile('in.rc', script.replace(/^\/\/.*/gm, ''), cwd);
  requireTool(context, compiler)(COMPILERS[compiler], options);
  return new Uint8Array(readFileSync(join(cwd, 'out.res')));
}
