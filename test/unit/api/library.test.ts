import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/project.mjs';
import { compare, create, open } from '../../../src/api';
import type { ResourceFile } from '../../../src/api/public';
import { buildPe } from '../../builders/pe';
import { runCli } from '../../support/cli';
import { scratchFile, scratchFolder } from '../../support/scratch';

const pathOf = (name: string) => join(root, 'samples', name);
const sample = (name: string) => open(readFileSync(pathOf(name)));
const [PROGRAM, WINDOWS, LIBRARY] = [
  'windows/weather.exe',
  'windows/weather.res',
  'labview/Weather Station.llb',
];

describe('the library', () => {
  describe('and the command', () => {
    it('list and decode alike', () => {
      const names = [
        PROGRAM,
        LIBRARY,
        'labview/Units.ctl',
        'beos/weather.rsrc',
        'mac/weather.rsrc',
        'looking-glass/station.res',
      ];
      const lines = runCli(['show', '--json', ...names.map(pathOf)])
        .stdout.trimEnd()
        .split('\n');
      for (const [index, name] of names.entries()) {
        const file = sample(name);
        const resources = file.resources.map((resource) => {
          const { text, values, ...preview } = file.decode(resource);
          return { ...resource, preview };
        });
        assert.deepEqual(
          {
            file: pathOf(name),
            format: file.format,
            overview: file.overview(),
            resources,
            warnings: file.warnings,
          },
          { overview: null, ...JSON.parse(lines[index]) },
        );
      }
    });

    it('draw a member alike, with the icons of its subVIs', () => {
      const { stdout } = runCli([
        'draw',
        pathOf(LIBRARY),
        '--resource',
        'Read Temperature.vi',
        '--all-frames',
        '-o',
        '-',
      ]);
      const member = sample(LIBRARY).openMember('Read Temperature.vi');
      assert.equal(member.draw({ allFrames: true }), stdout);
      assert.notEqual(open(member.toBytes()).draw({ allFrames: true }), stdout);
    });

    const icon = () => sample(PROGRAM).extract('icon')[0].bytes;
    const edits: [string[], (file: ResourceFile) => ResourceFile][] = [
      [['edit', '--resource', 'icon:1', '--id', '9'], (file) => file.edit('icon:1', { id: 9 })],
      [['set', 'Comments=Dry'], (file) => file.set({ Comments: 'Dry' })],
      [['add', 'tray.ico', '--language', 'de-DE'], (file) => file.add(icon(), { language: 'de-DE' })],
      [['replace', 'tray.ico', '--resource', 'icon'], (file) => file.replace('icon', icon())],
      [['delete', '--resource', 'icon'], (file) => file.delete('icon')],
    ];
    for (const [[command, ...args], edit] of edits)
      it(`${command} and compare alike, with the same warnings and notes`, () => {
        const cwd = scratchFolder();
        scratchFile('tray.ico', icon(), cwd);
        scratchFile('old', readFileSync(pathOf(WINDOWS)), cwd);
        const { status, stderr } = runCli([command, 'old', ...args, '-o', 'new'], { cwd });
        assert.equal(status, 0, stderr);
        const before = sample(WINDOWS);
        const after = edit(before);
        assert.deepEqual(after.toBytes(), new Uint8Array(readFileSync(join(cwd, 'new'))));
        assert.deepEqual(
          [...after.editWarnings.map((warning) => `warning: ${warning}`), ...after.editNotes],
          [...stderr.matchAll(/old: (.*)/g)].map(([, line]) => line),
        );
        assert.deepEqual(after.resources, open(after.toBytes()).resources);
        const printed = JSON.parse(runCli(['diff', '--json', 'old', 'new'], { cwd }).stdout);
        assert.deepEqual({ old: 'old', new: 'new', ...compare(before, after) }, printed);
        assert.equal(printed.identical, false);
      });
  });

  it('takes back every value that it decodes, under the same label', () => {
    for (const name of [WINDOWS, 'beos/weather.rsrc', 'mac/weather.rsrc', 'looking-glass/station.res']) {
      const file = sample(name);
      const editable = file.resources.filter(
        (resource) => Object.keys(file.decode(resource).values).length > 0,
      );
      assert.ok(editable.length > 0, name);
      for (const resource of editable)
        assert.deepEqual(
          file.set(file.decode(resource).values, resource).payload(resource),
          file.payload(resource),
        );
    }
  });

  it('reads a text that is not Unicode in the chosen encoding, and guesses none', () => {
    const bytes = create('win32').set({ 1: 'Size' }).toBytes();
    const table = { index: 0 };
    const exported = Buffer.from(open(bytes).extract(table)[0].bytes)
      .toString()
      .replace(/^\uFEFF/, '');
    const translated = Buffer.from(exported.replace('Size', 'Größe'), 'latin1');
    assert.throws(() => open(bytes).replace(table, translated), { code: 'refused' });
    assert.deepEqual(open(bytes, { encoding: 'cp1252' }).replace(table, translated).decode(table).values, {
      1: 'Größe',
    });
  });

  it('shares no bytes with its caller', () => {
    const bytes = readFileSync(pathOf(WINDOWS));
    const content = Buffer.from('abc');
    const file = open(bytes);
    const edited = file.add(content, { type: 10, id: 77 });
    const expected = Buffer.from(edited.toBytes());
    const extracted = file.resources.flatMap((resource) => file.extract(resource).map((each) => each.bytes));
    for (const each of [bytes, content, file.toBytes(), edited.payload('10:77'), ...extracted]) each.fill(0);
    assert.deepEqual(Buffer.from(edited.toBytes()), expected);
    assert.deepEqual(Buffer.from(file.toBytes()), readFileSync(pathOf(WINDOWS)));
  });

  it('follows a resource through edits, and never takes another for it', () => {
    const add = (file: ResourceFile, id: number) => file.add(Uint8Array.of(id), { type: 10, id });
    const three = [1, 2, 3].reduce(add, create('win32'));
    const [first, second, third] = three.resources;
    const edited = add(three.delete(first).edit(second, { id: 20 }).delete(third), 3);
    assert.deepEqual([edited.find(second).id, edited.find(second).index], [20, 0]);
    for (const gone of [first, third]) assert.throws(() => edited.find(gone), { code: 'not-found' });
    assert.throws(() => sample(WINDOWS).find(sample(WINDOWS).resources[0]), { code: 'not-found' });
  });

  it('names a new resource after its file only if it has one', () => {
    const nameWith = (options) =>
      create('beos').add(Uint8Array.of(1), { type: 'RAWT', ...options }).resources[0].name;
    assert.deepEqual([{}, { fileName: 'rain' }, { name: 'snow' }].map(nameWith), [null, 'rain', 'snow']);
  });

  it('edits a signed program once it is unsigned', () => {
    const program = (id: number, options = {}) => open(buildPe([{ type: 10, id, data: 'a' }], options));
    const signed = program(1, { certificates: 'signature' });
    const saved = Buffer.from(signed.unsign().edit('1', { id: 2 }).toBytes());
    assert.deepEqual([saved.includes('signature'), open(saved).resources[0].id], [false, 2]);
    assert.ok(Buffer.from(signed.toBytes()).includes('signature'));
  });

  it('compares with a missing side', () => {
    const file = create('mac');
    assert.deepEqual(
      [compare(null, file), compare(file, null), compare(file, file)].map(({ changes }) => changes[0]?.kind),
      ['added', 'removed', undefined],
    );
  });
});
