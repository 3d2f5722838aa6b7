import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import type { Container } from '../../src/formats/contract/format';
import { CODE, type DataType } from '../../src/formats/labview/data/data-type';
import { paneResource, parsePaneType, sharedTable } from '../../src/formats/labview/data/file-types';
import { isOutput } from '../../src/formats/labview/data/type-text';
import { directoryOf } from '../../src/formats/labview/library/directory';
import { linksOf } from '../../src/formats/labview/links/dependencies';
import { savedVersion } from '../../src/formats/labview/payloads/saved-version';
import { groupBy } from '../builders/bytes';
import { runCli } from '../support/cli';
import { corpusPath, describeCorpus } from '../support/corpus';
import { assertSameBytes, open } from '../support/editing';
import {
  decode,
  fileOf,
  find,
  labviewCorpus,
  membersOf,
  ofType,
  openCorpusFile,
  overviewOf,
} from '../support/labview/files';
import { scratchFolder } from '../support/scratch';

const has = (type: string) => (container: Container) => ofType(container, type).length > 0;
const majorOf = (container: Container) => savedVersion(container)!.major;
const paneOf = (container: Container) => parsePaneType(paneResource(container)!, container);
const terminalsOf = ({ members, terminalFlags }: DataType) =>
  terminalFlags?.map((flags, index) => ({ label: members[index]!.label ?? '', isOutput: isOutput(flags) })) ??
  [];
const tally = (keys: string[]) =>
  Object.fromEntries([...groupBy(keys, (key) => key)].map(([key, group]) => [key, group.length]));

describeCorpus('LabVIEW payloads of the corpus', () => {
  const files = labviewCorpus();
  const containers = files.map(({ container }) => container);
  const vis = containers.filter(has('LVSR'));
  const members = containers.flatMap((library) =>
    membersOf(library).map((member) => ({ library, member, bytes: fileOf(library, member) })),
  );
  const nestedVis = members
    .filter(({ member }) => !member.name!.endsWith('.lvlib'))
    .map((entry) => ({ ...entry, container: open(entry.bytes) }));

  it("all decode, those of the libraries' members too", () => {
    const all = [...files, ...nestedVis.map(({ member, container }) => ({ name: member.name, container }))];
    const failures = all.flatMap(({ name, container }) =>
      container.resources.flatMap((resource) => {
        const { problem, facts } = decode(container, resource);
        const cause = problem ?? facts?.find(({ label }) => label === 'Not decoded')?.value;
        return cause ? `${name}, ${resource.type} ${resource.id}: ${cause}` : [];
      }),
    );
    assert.deepEqual(failures, []);
  });

  it('have a preview, for each kind that is described', () => {
    const kinds =
      'vers LVSR ICON icl4 icl8 MNGI STRG TITL HLPT HLPW HLPP DLLP LIBN STR# CPST LPTH LIvi VCTP CONP ADir';
    for (const container of containers) {
      for (const resource of ofType(container, ...kinds.split(' '), 'STR ')) {
        assert.notEqual(decode(container, resource).preview.kind, 'bytes', String(resource.type));
      }
    }
    const images = containers.flatMap((each) =>
      ofType(each, 'DSIM').map((image) => decode(each, image).preview.kind),
    );
    assert.deepEqual(tally(images), { image: 100, bytes: 38 });
  });

  it('have a plain name, if their type is in more than three files', () => {
    const counts = tally(
      containers.flatMap(({ resources }) => [...new Set(resources.map(({ type }) => String(type)))]),
    );
    assert.deepEqual(
      Object.keys(counts).filter((type) => counts[type]! > 3 && !vis[0]!.format.typeName(type)),
      [],
    );
  });

  it("unpack as Node's zlib does", () => {
    const tables = vis
      .flatMap((vi) => ofType(vi, 'VCTP', 'GCDI', 'BDHc').map((resource) => ({ vi, resource })))
      .filter(({ vi, resource }) => !decode(vi, resource).isWithheld);
    assert.ok(tables.length > 107);
    for (const { vi, resource } of tables) {
      assertSameBytes(decode(vi, resource).unpacked!, inflateSync(resource.stored.subarray(4)));
    }
  });

  it('hold 107 sound type tables', () => {
    const tables = vis.filter(has('VCTP')).map(sharedTable);
    assert.equal(tables.length, 107);
    assert.deepEqual(
      tables.flatMap(({ types }) => types.flatMap(({ problem }) => problem ?? [])),
      [],
    );
  });

  it('hold connector panes in three forms, with the error terminals on the right sides', () => {
    const formOf = (vi: Container) => (has('VCTP')(vi) ? 'shared' : has('CONP')(vi) ? 'own table' : 'nested');
    assert.deepEqual(tally(vis.map(formOf)), { shared: 107, 'own table': 9, nested: 13 });
    const panes = vis
      .filter(has('CONP'))
      .map(paneOf)
      .filter(({ code }) => code === CODE.pane);
    assert.deepEqual([panes.length, panes.filter(({ pattern }) => pattern === 0x78).length], [99, 66]);
    const sides = (pattern: RegExp) =>
      tally(
        panes
          .flatMap(terminalsOf)
          .flatMap(({ label, isOutput }) => (pattern.test(label) ? String(isOutput) : [])),
      );
    assert.deepEqual([sides(/^error out/i), sides(/^error in/i)], [{ true: 38 }, { false: 37 }]);
    assert.equal(vis.filter(has('CPTM')).filter((vi) => paneOf(vi).code === CODE.pane).length, 11);
  });

  it('hold as many links as their tables declare', () => {
    const tablesOf = (some: Container[]) =>
      some.flatMap((vi) => ['LIvi', 'LIfp', 'LIbd'].map((type) => linksOf(vi, type)!));
    const [modern, old] = [
      tablesOf(vis.filter((vi) => majorOf(vi) >= 8)),
      tablesOf(vis.filter((vi) => majorOf(vi) < 8)),
    ];
    for (const { links, declaredCount } of [...modern, ...old]) assert.equal(links.length, declaredCount);
    assert.deepEqual(
      [modern.length, modern.flatMap(({ links }) => links).length, old.length],
      [348, 608, 39],
    );
    const tags = tally(vis.flatMap((vi) => linksOf(vi, 'LIvi')!.links.map(({ tag }) => tag)));
    assert.deepEqual([tags.VIVI, tags.VICC, tags.VIPI, tags.VILB, tags.VIPV], [107, 56, 50, 33, 3]);
    for (const { name, path } of old
      .flatMap(({ links }) => links)
      .filter(({ path }) => path.components.length > 0)) {
      assert.equal(name[0]!.text.split(':')[0], path.components.at(-1));
    }
  });

  for (const [name, ...expected] of [
    ['mpd-lv12_0-lvmpdc-cmd-open.vi', 'Port: 6600 (U16)', 'Connect ID out: TCP connection refnum'],
    [
      'pico-lv22_3-picoscope2000astop.vi',
      'handle in: 16384 (I16)',
      'ps2000a.dll | Shared library | ps2000a.dll',
    ],
    ['book-lv8_6-set-number.vi', 'number: 0 (I32)', 'data out: Queue refnum of Cluster of 3'],
    ['pico-lv7_1-picologhrdlexample.vi', 'PicoHRDL.dll | Shared library | PicoHRDL.dll'],
    ['pico-lv8_5-globalstop.vi', 'Kind: Global variable', 'stop: FALSE (Boolean)'],
    [
      'csm-lv17_0-read-vi-ref.vi',
      'Library: CSM-Helper.lvclass',
      'CSM-Helper out: Class object (CSM-Helper.lvclass)',
    ],
    ['book-lv10_0-vi-2-nonascii.vi', '主VI 2.vi: VI, LabVIEW 2010 (10.0)', '子VI.vi | SubVI | 子VI.vi'],
    ['book-lv18_0-uninit.vi', 'Window title: 反初始化'],
    ['book-lv21_0-nonascii-2.vi', '第一个程序.vi: VI, LabVIEW 2021 (21.0)', '关于本书的介绍请参考网页：'],
    [
      'gcli-lv15_0-check-unicode-response-h-ll-nonascii.vi',
      'Check Unicode Response HÜll°.vi: VI, LabVIEW 2015 (15.0)',
    ],
    ['pylavi-lv21_0-relative-link.vi', 'empty.vi | SubVI | empty.vi'],
    [
      'pylavi-lv21_0-absolute-link-pth.vi',
      'PTH empty PTH.vi | SubVI | /Volumes/marcp/Desktop/PTH empty PTH.vi',
    ],
    ['pylavi-lv21_0-add-breakpoints.vi', 'Has breakpoints: yes', 'Breakpoints: 3'],
  ]) {
    it(`give the overview of ${name}`, () => {
      const { lines } = overviewOf(openCorpusFile(name!));
      assert.deepEqual(
        expected.filter((line) => !lines.includes(line)),
        [],
      );
    });
  }

  it('are read in a code page that fits where the file came from', () => {
    for (const { name, container } of files) {
      if (name.startsWith('mpd-')) assert.equal(container.codePage, 'shift_jis');
      if (/^(pico|openg|labjack|gcli|iconed)-/.test(name))
        assert.equal(container.codePage, 'windows-1252', name);
      if (has('LVSR')(container)) assert.doesNotMatch(overviewOf(container).lines.join(), /\uFFFD/, name);
    }
  });

  it('state the version and the password that the file name does', () => {
    for (const { name, container } of files.filter((file) => has('LVSR')(file.container))) {
      const { majorVersion, minorVersion, hasPassword } = overviewOf(container).json;
      assert.ok(name.includes(`-lv${String(majorVersion)}_${String(minorVersion)}-`), name);
      assert.equal(hasPassword, name.includes('password'), name);
    }
  });

  for (const [suffix, difference] of Object.entries({
    alpha: { stage: 'alpha' },
    beta: { stage: 'beta' },
    dev: { stage: 'development' },
    invalid: { stage: 'invalid' },
    'clear-indicators': { clearIndicators: true },
    locked: { locked: true },
    'no-auto-err': { automaticErrorHandling: false },
    'no-debugging': { debuggingAllowed: false },
    password: { hasPassword: true, locked: true },
    'run-on-open': { runWhenOpened: true },
    'separate-code': { separateCompiledCode: true, hasCompiledCode: false },
    'suspend-when-called': { suspendWhenCalled: true },
  })) {
    it(`tell the empty VI from the one called ${suffix}`, () => {
      const plain = overviewOf(openCorpusFile('pylavi-lv21_0-empty.vi')).json;
      const { json } = overviewOf(openCorpusFile(`pylavi-lv21_0-empty-${suffix}.vi`));
      const changed = Object.entries(json).filter(
        ([key, value]) => !['name', 'diagram'].includes(key) && String(value) !== String(plain[key]),
      );
      assert.deepEqual(Object.fromEntries(changed), difference);
    });
  }

  it('hold members that agree with what their library says of them', () => {
    assert.deepEqual(tally(members.map(({ member }) => String(member.type))), { UCRF: 44, CPRF: 133 });
    for (const { library, member } of members)
      assert.equal(directoryOf(library).get(member.id)!.name.text, member.name);
    assert.equal(nestedVis.length, 175);
    for (const { library, member, container } of nestedVis) {
      assert.equal(majorOf(container), directoryOf(library).get(member.id)!.version.major);
      const copy = find(library, String(paneResource(container)!.type), member.id!);
      assert.deepEqual(
        terminalsOf(parsePaneType(copy, library)),
        terminalsOf(paneOf(container)),
        member.name!,
      );
    }
  });

  it('mark the members that are newer than the rest', () => {
    const { content } = overviewOf(openCorpusFile('pico-picoscope.llb')).overview.sections[0]!;
    const rows = content?.kind === 'table' ? content.rows : [];
    const marked = rows.filter((row) => row.some((cell) => typeof cell !== 'string' && cell.warning));
    assert.deepEqual(
      marked.map(([name]) => typeof name === 'object' && name.text),
      ['PicoStatus.vi', 'PicoErrorHandler.vi'],
    );
  });

  it('reach the command line: a member is extracted under its name, and its facts are in the JSON', () => {
    const [folder, name] = [scratchFolder(), 'openg-update-openg-tags.llb'];
    const library = openCorpusFile(name);
    const member = membersOf(library)[0]!;
    runCli(['extract', corpusPath('labview', name), '--index', String(member.key), '-o', folder]);
    const path = join(folder, member.name!);
    assertSameBytes(readFileSync(path), fileOf(library, member));
    const { overview } = JSON.parse(runCli(['show', '--json', path]).stdout);
    assert.deepEqual([overview.name, overview.version, overview.hasPassword], [member.name, '6.1', false]);
  });
});
