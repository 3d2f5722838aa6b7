/** The parts of the built command as scripts of V8's, which the build warms up and the launcher runs. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { CodeStore } from './code-store';

type Module = Record<string, unknown>;
/** By id, a function that evaluates the module. scripts/lib/build/command-parts.mjs makes them. */
type Definitions = Record<string, () => Module>;
type Use = (id: string) => Module;
type Part = (exports: Definitions, use: Use, standIn: (id: string, name: string) => unknown) => void;

const MAIN = 'cli.js#src/cli/main.ts';

/** Compiled code suits one version of V8 on one kind of machine. */
export function programFiles(folder: string): { parts: string; codeCache: string } {
  const parts = join(folder, 'resfile-program');
  return {
    parts,
    codeCache: join(parts, `${process.versions.v8}-${process.platform}-${process.arch}.cache`),
  };
}

export class CompiledProgram {
  /** Whether a part had to be compiled from its source. */
  hasNewCode = false;
  private readonly folder: string;
  private readonly store: CodeStore;
  private readonly compiled = new Map<string, { source: Buffer; script: Script }>();

  constructor(folder: string) {
    const { parts, codeCache } = programFiles(folder);
    this.folder = parts;
    this.store = new CodeStore(codeCache);
  }

  /** Runs the command line in `process.argv`, with every module evaluated anew. */
  run(requireBuiltIn: Use): void {
    const definitions: Definitions = {};
    const modules = new Map<string, Module>();
    const evaluate = (id: string): Module => {
      if (!id.includes('#')) return requireBuiltIn(id);
      if (!definitions[id]) {
        const part = this.compile(id.slice(0, id.indexOf('#'))).runInThisContext() as Part;
        part(definitions, use, (owner, name) => standInFor(() => use(owner)[name] as object));
      }
      return definitions[id]!();
    };
    const use: Use = (id) => modules.get(id) ?? modules.set(id, evaluate(id)).get(id)!;
    use(MAIN);
  }

  /** `part` is the name of its file. V8 passes over stored code that does not suit it. */
  compile(part: string): Script {
    const known = this.compiled.get(part);
    if (known) return known.script;
    const filename = `${this.folder}/${part}`;
    const stored = this.store.get(part);
    const source =
      stored?.source ??
      Buffer.from(`(function (exports, use, standIn) {${readFileSync(filename, 'utf8')}\n})`);
    const script = new Script(source.toString(), { filename, cachedData: stored?.code });
    this.hasNewCode ||= script.cachedDataRejected !== false;
    this.compiled.set(part, { source, script });
    return script;
  }

  /** Stores all that V8 has compiled so far. */
  storeCode(): void {
    this.store.update(() =>
      [...this.compiled].map(([part, { source, script }]) => [
        part,
        { source, code: script.createCachedData() },
      ]),
    );
  }
}

/** Passes for a function or an object, which it loads when it is first called or looked into. */
function standInFor(load: () => object): unknown {
  let loaded: object | undefined;
  const real = (): object => (loaded ??= load());
  return new Proxy(() => undefined, {
    apply: (_, self, args): unknown => Reflect.apply(real() as () => unknown, self, args),
    get: (_, key): unknown => Reflect.get(real(), key),
    has: (_, key) => key in real(),
    ownKeys: () => Reflect.ownKeys(real()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(real(), key),
  });
}
