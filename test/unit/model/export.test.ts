import assert from 'node:assert/strict';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { FileNamer } from '../../../src/model/exporting/export-names';
import { payloadSearcher } from '../../../src/model/resources/search';
import { buildBeos } from '../../builders/beos';
import { buildWindows } from '../../builders/windows';
import { runCli } from '../../support/cli';
import { open } from '../../support/editing';
import { scratchFile, scratchFolder } from '../../support/scratch';

const extract = (file, ...args) => {
  const folder = join(scratchFolder(), 'out');
  const result = runCli(['extract', file, '-o', folder, ...args]);
  assert.equal(result.status, 0, result.stderr);
  return { folder, names: readdirSync(folder).sort() };
};

describe('export', () => {
  for (const [sample, extensions] of [
    ['windows/weather.res', ['ico', 'cur', 'bmp', 'png', 'txt']],
    ['beos/weather.rsrc', ['svg', 'png', 'txt']],
    ['looking-glass/station.res', ['png', 'wav', 'obj', 'txt']],
  ] as const) {
    it(`converts all of ${sample}`, () => {
      const found = new Set(extract(`samples/${sample}`).names.map((name) => name.split('.').at(-1)));
      assert.deepEqual(
        extensions.filter((extension) => !found.has(extension)),
        [],
      );
      assert.equal(found.has('bin'), false);
    });
  }

  it('writes one raw payload, picked by type, name and language', () => {
    const resources = [1033, 1031].map((language) => ({
      type: 10,
      name: 'NOTE',
      language,
      data: `text ${language}`,
    }));
    const { folder, names } = extract(
      scratchFile('a.res', buildWindows(resources)),
      '--raw',
      '--resource',
      'raw-data:NOTE:de-DE',
    );
    assert.deepEqual(names, ['Raw-data-NOTE-de-DE.bin']);
    assert.equal(readFileSync(join(folder, names[0]), 'utf8'), 'text 1031');
  });

  it('keeps hostile and equal names inside the folder and apart', () => {
    const stored = [
      '../../up',
      '/etc/x',
      'a\\..\\b',
      'same',
      'SAME',
      'same',
      'x'.repeat(900),
      'nul',
      '\x1b[2J',
    ];
    const file = scratchFile(
      'a.rsrc',
      buildBeos(stored.map((name, index) => ({ type: '../.', id: 1, name, data: [index].join() }))),
    );
    const { folder, names } = extract(file, '--raw');
    assert.deepEqual(readdirSync(join(folder, '..')), ['out']);
    assert.deepEqual(
      names.map((name) => readFileSync(join(folder, name), 'utf8')).sort(),
      stored.map((_, index) => String(index)),
    );
  });

  it('gives names that every file system takes, whatever the text', () => {
    const stem = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 300 }),
      fc.constantFrom('CON', 'con.x', 'a', 'A', 'a~2', '..', ''),
    );
    const property = fc.property(fc.array(stem), (stems) => {
      const namer = new FileNamer();
      const names = stems.map((text) => namer.nameFor(text, '', 'bin'));
      assert.equal(new Set(names.map((name) => name.toLowerCase())).size, names.length);
      for (const name of names) {
        assert.doesNotMatch(name, /[\\/:*?"<>|\p{Cc}]|^[-.]|^(con|nul)\./iu);
        assert.ok(Buffer.byteLength(name) < 255);
      }
    });
    fc.assert(property, { seed: 4 });
  });

  it('overwrites only with --force, and then not through a link', () => {
    const file = scratchFile(
      'a.res',
      buildWindows([1, 2].map((id) => ({ type: 10, id, language: 0, data: 'new' }))),
    );
    const outside = scratchFile('outside', 'mine');
    const folder = scratchFolder();
    symlinkSync(outside, join(folder, 'Raw-data-2.bin'));
    const refused = runCli(['extract', file, '--raw', '-o', folder]);
    assert.equal(refused.status, 1);
    assert.match(refused.stderr, /Raw-data-2\.bin: It already exists/);
    assert.equal(readdirSync(folder).length, 1);
    assert.equal(runCli(['extract', file, '--raw', '--force', '-o', folder]).status, 0);
    assert.equal(readFileSync(join(folder, 'Raw-data-2.bin'), 'utf8'), 'new');
    assert.equal(readFileSync(outside, 'utf8'), 'mine');
  });
});

describe('resfile show', () => {
  const file = () =>
    scratchFile(
      'secret-path.res',
      buildWindows([
        { type: 10, id: 1, data: 'Hello,\nworld' },
        { type: 10, id: 2, data: '\0\x01\x02' },
        { type: 5, id: 3, data: '\0' },
      ]),
    );

  it('adds the kind and label of each preview to the listing, and the problem of one that fails', () => {
    const [text, bytes, broken] = JSON.parse(runCli(['show', '--json', file()]).stdout).resources;
    assert.deepEqual(text.preview, { kind: 'text', label: 'Hello, world' });
    assert.deepEqual(
      [bytes.index, bytes.size, bytes.preview.kind, bytes.preview.problem],
      [1, 3, 'bytes', undefined],
    );
    assert.equal(broken.preview.kind, 'bytes');
    assert.match(broken.preview.problem, /past the end/);
  });

  it('prints the content, and no path', () => {
    const { stdout } = runCli(['show', file()]);
    assert.match(
      stdout,
      /\nRaw data \(10\) 1 Neutral\n {2}12 bytes, sha256 \w{16}\n[^]*? {2}Hello,\n {2}world\n/,
    );
    assert.doesNotMatch(stdout, /secret-path/);
  });
});

describe('searching payloads', () => {
  const contents = open(
    buildWindows([
      { type: 10, id: 1, data: 'first line\nthe (Needle) is here' },
      {
        type: 10,
        id: 2,
        data: '\x01\x02\x03\x04\x05\x06\x07\x08\x01\x02\x03\x04\x05\x06\x07\x08\x01(\0N\0E\0E\0D\0L\0E\0)\0',
      },
      { type: 10, id: 3, data: 'nothing of the kind' },
    ]),
  );

  it('says where decoded text and undecoded bytes match, ignoring case', () => {
    assert.deepEqual(contents.resources.map(payloadSearcher({ contents }, '(needle)')), [
      { before: 'the ', match: '(Needle)', after: ' is here', place: 'line 2' },
      { before: '', match: '(needle)', after: '', place: 'at offset 0x11' },
      undefined,
    ]);
  });
});
