import assert from 'node:assert/strict';
import { dependenciesOf, linksOf } from '../../../src/formats/labview/links/dependencies';
import { linkKind } from '../../../src/formats/labview/links/link-kinds';
import { fileFactLines } from '../../../src/model/exporting/file-text';
import { allWarnings } from '../../../src/model/resources/references';
import { runCli } from '../../support/cli';
import {
  describeCorpus,
  describeFaults,
  expectedListings,
  faultsPath,
  readFaultFile,
} from '../../support/corpus';
import { open } from '../../support/editing';
import { labviewCorpus, openCorpusFile, overviewOf } from '../../support/labview/files';

const openFault = (name: string) => open(readFaultFile(name));
const jsonOf = (name: string) => overviewOf(openFault(name)).json;
const dependencies = (name: string) =>
  jsonOf(name).dependencies as { name: string; kind: string; path: string }[];
const subVis = (name: string) =>
  dependencies(name)
    .filter(({ kind }) => kind === 'SubVI')
    .map((each) => each.name.split(':').at(-1));
const shownText = (name: string) => String(runCli(['show', faultsPath(name)]).stdout);

describeFaults('Facts about real LabVIEW files', () => {
  const calls = [
    ['deps-wpimath.vi', 'test-MecaDrvPoseEst2-Test1.vi'],
    ['deps-wpimath.vi', 'test-MecaDrvPoseEst2-Test2.vi'],
    ['deps-triarc.vi', 'Get Current Time if Not Set.vi'],
    ['utf8-path-class.vi', 'set com.vi'],
  ];
  for (const [file, callee] of calls) {
    it(`${file} depends on ${callee}, once`, () => {
      assert.equal(subVis(file).filter((name) => name === callee).length, 1);
    });
  }

  it('a conditional symbol is no dependency, and has a plain name in its table', () => {
    assert.ok(!dependencies('linkkind-frc.vi').some(({ name }) => name === 'TARGET_TYPE'));
    assert.ok(
      linksOf(openFault('linkkind-frc.vi'), 'LIvi')!.links.map(linkKind).includes('Conditional symbol'),
    );
  });

  it('a .NET assembly is named', () => {
    const assemblies = dependencies('linkkind-class.vi').filter(({ kind }) => kind === '.NET assembly');
    assert.deepEqual(
      assemblies.map(({ name }) => name),
      ['System.Speech'],
    );
  });

  it('an inlined VI is reentrant', () => {
    const { reentrant, inlined } = jsonOf('reentrant-nominal.vim');
    assert.deepEqual([reentrant, inlined, jsonOf('deps-wpimath.vi').inlined], [true, true, false]);
  });

  it('turning debugging off shows, also in a comparison', () => {
    const files = ['debug-popup.old.vi', 'debug-popup.new.vi'];
    assert.deepEqual(
      files.map((name) => jsonOf(name).debuggingAllowed),
      [true, false],
    );
    const { stdout } = runCli(['diff', ...files.map((name) => faultsPath(name))]);
    assert.match(stdout, /Debugging allowed/);
  });

  const texts = [
    ['cyrillic-smgr.vi', 'windows-1251', 'Сеть не доступна'],
    ['cyrillic-as-chinese-smgr.vi', 'windows-1251', 'РГПН'],
    ['gbk-as-western-class.vi', 'gbk', '相机设置输入'],
    ['gbk-as-western-class.vi', 'gbk', '相机自定义控件/颜色检测参数ini.ctl'],
    ['utf8-path-class.vi', 'gbk', '串口参数管理操作者/属性/set com.vi'],
  ];
  for (const [file, codePage, text] of texts) {
    it(`${file} says ${text}`, () => {
      assert.equal(openFault(file).codePage, codePage);
      assert.ok(shownText(file).includes(text));
    });
  }

  it('a stale palette item gets no warning', () => {
    assert.deepEqual(allWarnings(openFault('palette-warning-smgr.llb')), []);
  });

  it("the header's creator and format version are shown", () => {
    assert.match(
      fileFactLines(openFault('deps-triarc.vi')).join('\n'),
      /Creator:\s+LBVW\s+Format version:\s+3/,
    );
  });
});

describeCorpus('Dependencies of the LabVIEW corpus', () => {
  it('include every VI that pylabview finds linked from the diagram', () => {
    const listings = expectedListings('../specs/labview-heap').filter(({ linkedVIs }) => linkedVIs?.length);
    assert.ok(listings.length > 20);
    for (const { file, linkedVIs } of listings) {
      const names = dependenciesOf(openCorpusFile(file)).map(({ name }) => name.split(':').at(-1));
      assert.deepEqual(
        linkedVIs.filter((name) => typeof name === 'string' && !names.includes(name)),
        [],
        file,
      );
    }
  });

  it("keep the tail of a call, which ends where the next record's mark starts", () => {
    const calls = labviewCorpus().flatMap(
      ({ container }) => linksOf(container, 'LIbd')?.links.filter(({ tag }) => tag === 'IUVI') ?? [],
    );
    assert.ok(calls.length > 50);
    for (const { tail } of calls) {
      const next = new Uint8Array(tail.buffer, tail.byteOffset + tail.length, 2);
      assert.ok(tail.length >= 8 && next[0] === 0 && [2, 3].includes(next[1]));
    }
  });
});
