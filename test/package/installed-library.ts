import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync, transformSync } from 'esbuild';
import ts from 'typescript';
import { root } from '../../scripts/lib/project.mjs';
import { scratchFile } from '../support/scratch';

const examples = [
  ...readFileSync(join(root, 'docs/library.md'), 'utf8').matchAll(/^```(js|ts)\r?\n([^]*?)^```/gm),
].map(([, language, code]) => ({ language, code }));

/** `project` gives a folder outside the checkout, in which the package is installed. */
export function describeInstalledLibrary(project: () => string) {
  const runScript = (name: string, code: string) =>
    execFileSync(process.execPath, [scratchFile(name, code, project())], {
      cwd: project(),
      encoding: 'utf8',
    }).trimEnd();

  describe('the library', () => {
    it('prints what the comments in the examples of its manual say', () => {
      for (const sample of ['windows/weather.exe', 'labview/Weather Station.llb'])
        cpSync(join(root, 'samples', sample), join(project(), sample.split('/')[1]));
      assert.ok(examples.length >= 4);
      for (const { language, code } of examples) {
        const promised = [...code.matchAll(/console\.log\(.*; \/\/ (.*)/g)].map(([, line]) => line);
        const script = language === 'ts' ? transformSync(code, { loader: 'ts' }).code : code;
        const printed = runScript(code.includes('require(') ? 'example.cjs' : 'example.mjs', script);
        assert.deepEqual(printed.split(/\r?\n/), promised);
      }
    });

    it('gives import and require the same objects', () => {
      const code = `import * as imported from 'resfile';
        import { createRequire } from 'node:module';
        const required = createRequire(import.meta.url)('resfile');
        console.log(Object.keys(imported).filter((name) => imported[name] === required[name]).join());`;
      assert.equal(runScript('same.mjs', code), 'ResfileError,compare,create,open');
    });

    it('is bundled once for a browser, and runs with no globals but the text codecs', () => {
      const contents = `import { open, ResfileError } from 'resfile';
        const vi = open(bytes).openMember('Read Temperature.vi');
        const renamed = open(vi.edit('STRG:0', { name: 'Größe' }).toBytes(), { encoding: 'cp1252' });
        report(ResfileError === require('resfile').ResfileError, vi.draw(), renamed.find('STRG:0').nameText);`;
      const { outputFiles } = buildSync({
        stdin: { contents, resolveDir: project() },
        bundle: true,
        write: false,
      });
      let reported: any[] = [];
      const bytes = readFileSync(join(root, 'samples/labview/Weather Station.llb'));
      runInNewContext(outputFiles[0].text, {
        TextEncoder,
        TextDecoder,
        bytes,
        report: (...values) => (reported = values),
      });
      const [isSameClass, svg, name] = reported;
      assert.deepEqual([isSameClass, name], [true, 'Größe']);
      assert.match(svg, /data:image\/png;base64,iVBOR/);
    });

    const { ModuleKind, ModuleResolutionKind } = ts;
    for (const [resolution, options] of Object.entries({
      node16: { module: ModuleKind.Node16, moduleResolution: ModuleResolutionKind.Node16 },
      bundler: { module: ModuleKind.Preserve, moduleResolution: ModuleResolutionKind.Bundler },
    }))
      it(`has declarations that stand alone, under strict with ${resolution} resolution`, () => {
        const example = examples.find(({ language }) => language === 'ts')!.code;
        const misuse = `// @ts-expect-error\noriginal.edit('1', { id: 'two' });\n`;
        const platform = `declare const console: Record<'log' | 'warn', (value: unknown) => void>;
          declare class TextEncoder { encode(text: string): Uint8Array }
          declare module 'node:fs' {
            function readFileSync(path: string): Uint8Array;
            function writeFileSync(path: string, bytes: Uint8Array<ArrayBuffer>): void;
          }`;
        const files = [
          scratchFile('platform.d.ts', platform, project()),
          ...['typed.mts', 'typed.cts'].map((name) => scratchFile(name, example + misuse, project())),
        ];
        const program = ts.createProgram(files, {
          ...options,
          strict: true,
          noEmit: true,
          types: [],
          lib: ['lib.es2020.d.ts'],
        });
        assert.deepEqual(
          ts
            .getPreEmitDiagnostics(program)
            .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
          [],
        );
      });
  });
}
