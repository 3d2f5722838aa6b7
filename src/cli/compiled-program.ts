/** The bundled command as a script of V8's, which the build warms up and the launcher runs. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

interface CompiledProgram {
  readonly script: Script;
  run: (load: NodeJS.Require) => void;
}

/** Compiled code suits one version of V8 on one kind of machine. */
export function programFiles(folder: string): { source: string; codeCache: string } {
  const engine = `${process.versions.v8}-${process.platform}-${process.arch}`;
  return {
    source: join(folder, 'resfile-program', 'main.js'),
    codeCache: join(folder, 'resfile-program', `${engine}.cache`),
  };
}

/** V8 passes over `cachedData` that does not suit it. */
export function compileProgram(source: string, cachedData?: Buffer): CompiledProgram {
  const wrapped = `(function (require) {${readFileSync(source, 'utf8')}\n})`;
  const script = new Script(wrapped, { filename: source, cachedData });
  return { script, run: script.runInThisContext() as CompiledProgram['run'] };
}
