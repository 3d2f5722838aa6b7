import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import type { Contents } from '../../src/formats/contract/format';
import { maskZip } from '../../src/formats/labview/payloads/packing';
import { isOs2 } from '../../src/formats/windows/containers/os2';
import { decodeResource } from '../../src/model/resources/decoding';
import { allWarnings } from '../../src/model/resources/references';
import { serializeVerified } from '../../src/model/saving/serialize';
import { previewLines } from '../../src/previews/preview-kinds';
import { buildLabview } from '../builders/labview';
import { buildNe, buildZip } from '../builders/read-only-files';
import { buildWindows } from '../builders/windows';
import { runCli } from '../support/cli';
import { corpusFiles, corpusPath, describeCorpus, readCorpusFile } from '../support/corpus';
import { assertSameBytes, open } from '../support/editing';
import { scratchFile, scratchFolder } from '../support/scratch';
import { skipAloud } from '../support/skip';
import { requireTool } from '../support/tools';

const WINE_FONTS = '/usr/share/wine/fonts';

const contentOf = ({ resources }: Contents) =>
  resources
    .map(({ type, id, name, language, stored }) =>
      [type, id ?? name, language, Buffer.from(stored).toString('hex')].join(' '),
    )
    .sort();

function assertSizesOfReadobj(context: Mocha.Context, path: string) {
  const listing = requireTool(context, 'llvm-readobj')(['--coff-resources', path]);
  const expected = [...listing.matchAll(/Language: \(ID (\d+)\)[^]*?DataSize: (\d+)/g)].map((row) =>
    row.slice(1).map(Number),
  );
  const { format, resources } = open(readFileSync(path));
  assert.equal(format.id, 'coff');
  assert.ok(expected.length > 0);
  assert.deepEqual(
    resources.map(({ language, size }) => [language, size]),
    expected,
  );
}

describe('COFF objects from outside tools', () => {
  const sample = join(root, 'samples/windows/weather.res');

  function assertHolds(context: Mocha.Context, object: string, source: string) {
    assertSizesOfReadobj(context, object);
    assert.deepEqual(contentOf(open(readFileSync(object))), contentOf(open(readFileSync(source))));
  }

  for (const machine of ['x86', 'x64', 'arm64']) {
    it(`cvtres for ${machine}: holds what the .res held, in the order of llvm-readobj`, function () {
      const object = join(scratchFolder(), 'out.obj');
      requireTool(this, 'llvm-cvtres')([`/machine:${machine}`, `/out:${object}`, sample]);
      assertHolds(this, object, sample);
    });
  }

  it('windres: holds what the .res held, in the order of llvm-readobj', function () {
    // windres parses and rewrites the other standard types, and never finishes on the whole sample.
    const container = open(readFileSync(sample));
    const resources = container.resources.filter(
      ({ type }) => typeof type === 'string' || [2, 3, 10, 24].includes(type),
    );
    const source = scratchFile('in.res', serializeVerified({ ...container, resources }));
    const object = join(scratchFolder(), 'out.obj');
    const options = { cwd: root, timeout: 10_000 };
    requireTool(this, 'x86_64-w64-mingw32-windres')(['-O', 'coff', '-i', source, '-o', object], options);
    assertHolds(this, object, source);
  });
});

describe('the .fon files of Wine', () => {
  it('are listed as wrestool lists them, and decode', function () {
    const wrestool = requireTool(this, 'wrestool');
    if (!existsSync(WINE_FONTS)) skipAloud(this, 'fonts-wine is not installed.');
    const names = readdirSync(WINE_FONTS).filter((name) => name.endsWith('.fon'));
    assert.ok(names.length > 0);
    for (const path of names.map((name) => join(WINE_FONTS, name))) {
      const bytes = readFileSync(path);
      const contents = open(bytes);
      const rows = wrestool(['-l', path]).matchAll(
        /--type=(\d+) --name='?([^' ]+).*offset=(\w+) size=(\d+)/g,
      );
      assert.deepEqual(
        contents.resources.map(({ type, id, name, stored, size }) => [
          type,
          String(id ?? name),
          stored.byteOffset - bytes.byteOffset,
          size,
        ]),
        [...rows].map(([, type, name, offset, size]) => [Number(type), name, Number(offset), Number(size)]),
        path,
      );
      for (const resource of contents.resources)
        assert.equal(decodeResource({ contents }, resource).problem, undefined, path);
    }
  });
});

describe('the command on a program that LabVIEW built', () => {
  it('draws and extracts a VI by its name', function () {
    const path = join(root, 'samples/labview/Convert Units.vi');
    const archive = maskZip(buildZip({ 'Notes.txt': 'notes', 'lib/Convert Units.vi': readFileSync(path) }));
    const library = buildLabview([{ type: 'LVzp', id: 0, data: archive }], { fileType: 'LVAR' });
    const cwd = scratchFolder();
    scratchFile('app.res', buildWindows([{ type: 10, id: 2, data: library }]), cwd);
    scratchFile('app.c', 'int main(void) { return 0; }', cwd);
    requireTool(this, 'x86_64-w64-mingw32-windres')(['app.res', 'app.o'], { cwd });
    requireTool(this, 'x86_64-w64-mingw32-gcc')(['app.c', 'app.o', '-o', 'app.exe'], { cwd });
    const program = join(cwd, 'app.exe');
    assert.match(runCli(['show', program]).stdout, /Files of a LabVIEW application[^]*Convert Units\.vi/);
    const pick = [program, '--resource', 'Convert Units.vi', '-o'];
    assert.match(runCli(['draw', ...pick, '-']).stdout, /^<svg/m);
    const folder = scratchFolder();
    assert.equal(runCli(['extract', ...pick, folder]).status, 0);
    assertSameBytes(readFileSync(join(folder, 'Convert Units.vi')), readFileSync(path));
  });
});

describeCorpus('corpus: read-only Windows containers', () => {
  it('an object that is named .res is listed as llvm-readobj lists it', function () {
    assertSizesOfReadobj(this, corpusPath('foreign', 'coff-object.res'));
  });

  it('the archive of a built application holds its VI', () => {
    const library = open(readCorpusFile('labview', 'pylabview-blank-project1-extr-from-exe-lv14f1.llb'));
    const archive = open(library.resources.find(({ type }) => type === 'LVzp')!.stored);
    const [member] = archive.resources;
    assert.deepEqual([member!.name, member!.size], ['empty1.vi', 4338]);
    assert.equal(decodeResource({ contents: archive }, member!).label, 'Startup VI');
  });

  it('16-bit payloads read the same with the padding of a program', () => {
    const files = corpusFiles('windows')
      .map((name) => ({ name, plain: open(readCorpusFile('windows', name)) }))
      .filter(({ plain }) => plain.format.id === 'win16' && !isOs2(plain));
    assert.ok(files.length > 0);
    const readings = (contents: Contents) => [
      contents.resources
        .map((resource) => {
          const { label, problem, preview } = decodeResource({ contents }, resource);
          return [resource.type, label, problem, ...previewLines(preview)].join('\n');
        })
        .sort(),
      allWarnings(contents).length,
    ];
    for (const { name, plain } of files) {
      const resources = plain.resources.map(({ type, id, name, stored }) => ({
        type,
        id: id ?? 0,
        name: name ?? undefined,
        data: stored,
      }));
      assert.deepEqual(readings(open(buildNe(resources, { shift: 9 }))), readings(plain), name);
    }
  });
});
