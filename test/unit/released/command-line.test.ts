// Scripts use these commands, flags and exit codes. Add cases; never change these.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifest } from '../../../scripts/lib/project.mjs';
import { buildLookingGlass } from '../../builders/looking-glass';
import { ICON_FILE } from '../../builders/windows-fixtures';
import { runCli } from '../../support/cli';
import { releasedInputs, releasedListings, withoutAdditions } from '../../support/released';
import { scratchFolder } from '../../support/scratch';

describe('the released command line', () => {
  let folder: string;
  beforeEach(() => {
    folder = scratchFolder();
    cpSync(releasedInputs, folder, { recursive: true });
  });

  /** Checks the exit code, and returns the output. */
  function resfile(line: string, expectedStatus = 0) {
    const { status, stdout, stderr } = runCli(line.split(' ').filter(Boolean), { cwd: folder });
    assert.equal(status, expectedStatus, `resfile ${line}\n${stderr}`);
    assert.ok(status === 0 || line.startsWith('diff') || stderr !== '', 'a failure is explained');
    return stdout;
  }
  const read = (name: string) => readFileSync(join(folder, name));
  const write = (name: string, content) => writeFileSync(join(folder, name), content);
  const resourcesOf = (args: string) => JSON.parse(resfile(`list --json ${args}`)).resources;
  const extracted = (args: string) => resfile(`extract ${args}`).trimEnd().split('\n');
  const releasedResources = releasedListings().find(({ file }) => file === 'weather.res').resources;
  const hashOf = (name: string) => createHash('sha256').update(read(name)).digest('hex');

  it('gives its version and its help', () => {
    assert.equal(resfile('--version'), `${manifest.version}\n`);
    for (const line of ['--help', '-h', 'help']) assert.match(resfile(line), /resfile extract/);
    for (const command of ['list', 'show', 'edit', 'set', 'add', 'replace', 'delete', 'extract', 'diff'])
      assert.ok(resfile(`${command} --help`).includes(`resfile ${command}`));
    assert.match(resfile('list -h'), /--json/);
  });

  it('lists and shows several files, in the code page of --encoding', () => {
    for (const command of ['list', 'show'])
      assert.match(
        resfile(`${command} --encoding windows-1251 weather.res palette.mnu`),
        /MAINICON.*Погода/s,
      );
    assert.equal(resourcesOf('--encoding cp866 palette.mnu')[0].nameText, '╧юуюфр');
  });

  it('converts for Git with --textconv, which passes text through and never refuses a file', () => {
    write('notes.txt', 'Only words.\r\n');
    write('cut.res', read('weather.res').subarray(0, 100));
    assert.match(resfile('show --textconv --encoding windows-1251 palette.mnu'), /Погода/);
    assert.equal(resfile('show --textconv notes.txt'), 'Only words.\r\n');
    assert.notEqual(resfile('show --textconv cut.res'), '');
  });

  it('makes an empty file with new, in the format of --format or of a .res, and replaces nothing', () => {
    resfile('new plain.RES');
    assert.equal(JSON.parse(resfile('list --json plain.RES')).format, 'win32');
    for (const format of ['win32', 'beos', 'mac']) {
      resfile(`new ${format}.rsrc --format ${format}`);
      const listing = JSON.parse(resfile(`list --json ${format}.rsrc`));
      assert.deepEqual([listing.format, listing.resources], [format, []]);
    }
    const before = hashOf('weather.res');
    resfile('new weather.res', 1);
    assert.equal(hashOf('weather.res'), before);
    for (const line of ['new', 'new unsure.rsrc', 'new unsure.rsrc --format pe']) resfile(line, 2);
    resfile('add unsure.rsrc plain.RES --type DATA --in-place', 1);
    assert.ok(!existsSync(join(folder, 'unsure.rsrc')));
  });

  it('draws with the colours of --palette', () => {
    write('red.res', buildLookingGlass([{ type: 0, id: 700, data: '\xff\0\0'.repeat(256) }]));
    assert.notEqual(resfile('show --palette red.res station.res'), resfile('show station.res'));
    const [own] = extracted('station.res --index 2 -o own');
    const [red] = extracted('station.res --index 2 --palette red.res -o red');
    assert.notEqual(hashOf(red), hashOf(own));
  });

  it('adds a file under --type, --id, --name and --language, and deletes it with its members', () => {
    write('new.ico', ICON_FILE);
    write('notes.txt', 'Only words.');
    const added = (file: string) =>
      resourcesOf(file)
        .slice(releasedResources.length)
        .map(({ type, id, name, language }) => [type, name ?? id, language]);

    resfile('add weather.res new.ico --name TRAY --language de-DE -o icon.res');
    assert.deepEqual(
      added('icon.res').filter(([type]) => type !== 3),
      [[14, 'TRAY', 1031]],
    );
    assert.deepEqual(
      [...new Set(added('icon.res').map(([type, , language]) => `${type} ${language}`))].sort(),
      ['14 1031', '3 1031'],
    );
    resfile('delete icon.res --resource TRAY --in-place');
    assert.equal(hashOf('icon.res'), hashOf('weather.res'));

    resfile('add weather.res notes.txt --type NOTES --id 0x20 --language 0x40c -o text.res');
    resfile('add text.res notes.txt --type NOTES --id 32 --language neutral --in-place');
    assert.deepEqual(added('text.res'), [
      ['NOTES', 32, 1036],
      ['NOTES', 32, 0],
    ]);
    assert.equal(resfile('extract text.res --resource NOTES:32:fr-FR --raw -o -'), 'Only words.');

    resfile('add text.res notes.txt --type NOTES --id 32 --language fr-FR -o no.res', 1);
    resfile('add weather.res notes.txt --type dialog -o no.res', 1);
    resfile('add weather.res notes.txt --id 1 --name BOTH -o no.res', 2);
    resfile('add weather.res -o no.res', 2);
    resfile('delete weather.res --resource ABSENT -o no.res', 1);
    resfile('delete weather.res -o no.res', 2);
    assert.ok(!existsSync(join(folder, 'no.res')));
  });

  it('changes a language, by tag or by number', () => {
    for (const [typed, language] of Object.entries({
      'de-DE': 1031,
      pt_br: 1046,
      ja: 17,
      1036: 1036,
      '0x411': 1041,
    })) {
      resfile(`edit weather.res --resource MAINICON --language ${typed} -o out.res`);
      assert.equal(resourcesOf('out.res').find(({ name }) => name === 'MAINICON').language, language);
    }
    resfile('edit weather.res --index 0 --language elvish -o no.res', 2);
    resfile('edit weather.res --index 0 --language 65536 -o no.res', 1);
    resfile('edit station.res --index 0 --language de-DE -o no.res', 1);
  });

  it('edits an id into -o or --output, with its references unless --alone', () => {
    const original = read('weather.res');
    resfile('edit weather.res --index 2 --id 0x30 -o followed.res');
    resfile('edit weather.res --resource icon:3 --id 48 --alone --output alone.res');
    const [followed, alone] = ['followed.res', 'alone.res'].map(resourcesOf);
    assert.deepEqual([followed[2].id, alone[2].id], [48, 48]);
    assert.notEqual(followed[3].sha256, releasedResources[3].sha256);
    assert.equal(alone[3].sha256, releasedResources[3].sha256);
    assert.deepEqual(read('weather.res'), original);
  });

  it('edits --in-place, to a negative id, to no name, and to a name in --encoding', () => {
    resfile('edit weather-ppc.rsrc --resource forecast --id=-5 --name= --in-place');
    const { id, name } = resourcesOf('weather-ppc.rsrc')[9];
    assert.deepEqual([id, name], [-5, null]);
    resfile('edit palette.mnu --index 0 --name Да --encoding cp866 --in-place');
    assert.equal(resourcesOf('palette.mnu')[0].nameHex, '84a0');
  });

  it('writes the same bytes for an edit without a change', () => {
    resfile('edit weather.res --index 0 -o same.res');
    assert.deepEqual(read('same.res'), read('weather.res'));
  });

  it('sets values by their labels, in the version resource or in the one that is picked', () => {
    resfile('set weather.res ProductName=a=b Comments=New --unsign -o set.res');
    resfile('set set.res --resource 6:7:de-DE 96=Heiter 500=Neu --in-place');
    resfile('set set.res --index 12 97=Grey --encoding windows-1252 --output set.res');
    assert.match(
      resfile('show set.res'),
      /97 \| Grey.*ProductName: a=b.*Comments: New.*96 \| Heiter.*500 \| Neu/s,
    );
  });

  it('replaces a resource, the first icon group, or a --block', () => {
    write('source', 'Other');
    resfile('replace weather.res source --resource READINGS --unsign -o raw.res');
    assert.equal(resourcesOf('raw.res')[17].sha256, hashOf('source'));
    write('small.ico', ICON_FILE);
    resfile('replace weather.res small.ico --resource icon --in-place');
    assert.deepEqual(read(extracted('weather.res --resource icon -o icon')[0]), read('small.ico'));
    resfile('replace station.res source --index 1 --block 1 --in-place');
    assert.match(resfile('show station.res'), /^ {2}1 \| Other$/m);
  });

  it('extracts as one --res, and replaces it only with --force', () => {
    assert.deepEqual(extracted('weather.res --res -o all.res'), ['all.res']);
    assert.deepEqual(read('all.res'), read('weather.res'));
    resfile('extract weather.res --resource MAINICON --res -o all.res', 1);
    resfile('extract weather.res --resource MAINICON --res --force -o all.res');
    assert.deepEqual(
      resourcesOf('all.res').map(({ type }) => type),
      [14, 3, 3, 3],
    );
  });

  it('extracts all, converted or --raw, and replaces files only with --force', () => {
    assert.deepEqual(
      extracted('weather.res --raw --output raw').map(hashOf),
      releasedResources.map(({ sha256 }) => sha256),
    );
    const [bitmap] = extracted('weather.res --index 6 -o one');
    const converted = read(bitmap);
    assert.equal(converted.toString('latin1', 0, 2), 'BM');
    write(bitmap, 'mine');
    resfile('extract weather.res --index 6 -o one', 1);
    assert.equal(read(bitmap).toString(), 'mine');
    resfile('extract weather.res --index 6 --force -o one');
    assert.deepEqual(read(bitmap), converted);
  });

  it('selects by each form of --resource', () => {
    for (const [which, index] of Object.entries({
      MAINICON: 3,
      'dialog:100': 8,
      '6:7:de-DE': 14,
      '7:1033': 12,
    }))
      assert.deepEqual(extracted(`weather.res --resource ${which} --raw -o ${index}`).map(hashOf), [
        releasedResources[index].sha256,
      ]);
    assert.equal(extracted('palette.mnu --resource Погода --encoding windows-1251 --raw -o out').length, 1);
  });

  it('extracts what is sound in a damaged file, and exits with 1', () => {
    write('cut.res', read('weather.res').subarray(0, -8));
    assert.equal(
      hashOf(resfile('extract cut.res --raw -o out', 1).split('\n')[0]),
      releasedResources[0].sha256,
    );
  });

  it('exits from diff with 0 for the same, 1 for different and 2 for trouble', () => {
    resfile('edit palette.mnu --index 0 --name Other -o other.mnu');
    resfile('diff palette.mnu palette.mnu', 0);
    assert.match(resfile('diff --encoding windows-1251 palette.mnu other.mnu', 1), /Погода/);
    resfile('diff palette.mnu missing.mnu', 2);
  });

  it('compares with --content, --json and --html, where a side may be missing', () => {
    resfile('edit weather.res --index 0 --id 77 -o other.res');
    write('empty', '');
    resfile('diff --content weather.res weather.res', 0);
    resfile('diff --content weather.res other.res', 1);
    resfile('diff weather.res empty', 2);
    for (const missing of ['/dev/null', 'NUL', 'empty']) {
      assert.equal(JSON.parse(resfile(`diff --json ${missing} Units.ctl`, 1)).changes[0].kind, 'added');
      resfile(`diff --html page.html Units.ctl ${missing}`, 1);
    }
    assert.match(read('page.html').toString(), /^<!DOCTYPE html>.*deleted/s);
    assert.match(resfile('diff --html - weather.res weather.res', 0), /^<!DOCTYPE html>/);
  });

  it('keeps the fields of diff --json', () => {
    const json = (files: string, status: number) =>
      JSON.parse(resfile(`diff --json ${files}`, status), (key, value) =>
        ['place', 'text', 'message'].includes(key) ? typeof value : value,
      );
    const keeps = (actual, released) => assert.deepEqual(withoutAdditions(actual, released), released);
    write('a.res', buildLookingGlass([{ type: 0, id: 700, data: 'a' }]));
    write('b.res', buildLookingGlass([{ type: 0, id: 701, data: 'a' }]));
    keeps(json('a.res a.res', 0), {
      old: 'a.res',
      new: 'a.res',
      identical: true,
      contentDiffers: false,
      changes: [],
    });
    keeps(json('a.res b.res', 1), {
      old: 'a.res',
      new: 'b.res',
      identical: false,
      contentDiffers: true,
      changes: [
        { weight: 'behaviour', kind: 'changed', member: null, place: 'string', text: 'string', details: [] },
      ],
    });
    keeps(json('a.res missing.res', 2), { file: 'missing.res', error: { code: 'io', message: 'string' } });
  });

  for (const [status, lines] of [
    [
      1,
      [
        'list missing.res',
        'show missing.res',
        'edit weather.res --index 99 -o out',
        'edit weather.res --index 0 --id 2 -o out',
        'set weather.res ProductName=New 96=Which -o out',
        'replace weather.res missing.ico --resource icon -o out',
        'replace weather.res Units.ctl --resource icon -o out',
        'replace station.res Units.ctl --index 1 --block 99 -o out',
        'extract station.res --res -o out',
      ],
    ],
    [
      2,
      [
        '',
        'no-such-command',
        'list',
        'show --no-such-flag weather.res',
        'edit weather.res --index 0',
        'set weather.res -o out',
        'set weather.res ProductName -o out',
        'set weather.res ProductName=New',
        'replace weather.res --index 0 -o out',
        'extract weather.res',
        'diff weather.res',
        'diff --json --html out weather.res weather.res',
      ],
    ],
  ] as const) {
    for (const line of lines) {
      it(`exits with ${status} from “resfile ${line}”`, () => {
        assert.equal(resfile(line, status), '');
        assert.ok(!existsSync(join(folder, 'out')));
      });
    }
  }
});
