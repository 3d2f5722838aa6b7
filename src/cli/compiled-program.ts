/** The parts of the built command as scripts of V8's, which the build warms up and the launcher runs. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { CodeStore } from './code-store';

type Module = Record<string, unknown>;
/** By id, a function that evaluates the module. scripts/lib/build/command-parts.mjs makes them. */
type Definitions = Record<string, () => Module>;
type Use = (id: string) => Module;
type StandIn = (id: string, name: string) => unknown;
type Part = (definitions: Definitions, use: Use, standIn: StandIn) => void;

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

  /** `buildId` is a hash of all the parts, and the first line of each. */
  constructor(
    folder: string,
    private readonly buildId: string,
  ) {
    const { parts, codeCache } = programFiles(folder);
    this.folder = parts;
    this.store = new CodeStore(codeCache, buildId);
  }

  /** Runs the command line in `process.argv`, with every module evaluated anew. */
  run(requireBuiltIn: Use): void {
    const definitions: Definitions = {};
    const modules = new Map<string, Module>();
    const evaluate = (id: string): Module => {
      if (!id.includes('#')) return requireBuiltIn(id);
      if (!definitions[id]) {
        const part = this.compile(id.slice(0, id.indexOf('#'))).runInThisContext() as Part;
        part(definitions, use, standIn);
      }
      return definitions[id]!();
    };
    const use: Use = (id) => modules.get(id) ?? modules.set(id, evaluate(id)).get(id)!;
    const standIns: Module = {};
    const standIn: StandIn = (id, name) =>
      (standIns[`${id} ${name}`] ??= standInFor(() => use(id)[name] as object));
    use(MAIN);
  }

  /** `part` is the name of its file. V8 passes over stored code that does not suit it. */
  compile(part: string): Script {
    const known = this.compiled.get(part);
    if (known) return known.script;
    const filename = `${this.folder}/${part}`;
    const stored = this.store.get(part);
    const source = stored?.source ?? this.readPart(filename);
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

  private readPart(filename: string): Buffer {
    const source = readFileSync(filename);
    if (!source.includes(this.buildId))
      throw new Error(`${filename} belongs to another version of the command, so install it again`);
    return source;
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
