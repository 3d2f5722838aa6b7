import assert from 'node:assert/strict';
import type { Container } from '../../../src/formats/contract/format';
import { dataSpaceOf } from '../../../src/formats/labview/data/data-space';
import { describeCorpus, describeFaults, faultsPath, readFaultFile } from '../../support/corpus';
import { open } from '../../support/editing';
import { ofType } from '../../support/labview/files';
import { everyCorpusVi, visIn } from '../../support/labview/everywhere';

const typesOf = (vi: Container) => vi.format.interpreter!.types(vi);

function checkAll(find: () => { name: string; container: Container }[], leastWithDefaults: number) {
  let files: ReturnType<typeof find>;
  before(() => {
    files = find();
  });

  it('have a name for every type', () => {
    const nameless = files.flatMap(({ name, container }) =>
      typesOf(container).flatMap((line) =>
        /Unknown type|Damaged type| of kind /.test(line) ? `${name}: ${line}` : [],
      ),
    );
    assert.deepEqual(nameless, []);
  });

  it('hold default data that its map uses up to the byte', () => {
    const withDefaults = files.filter(({ container }) => ofType(container, 'DFDS').length > 0);
    assert.ok(withDefaults.length >= leastWithDefaults, String(withDefaults.length));
    const problems = withDefaults.flatMap(({ name, container }) => {
      const { problem } = dataSpaceOf(container);
      return problem ? `${name}: ${problem.message}` : [];
    });
    assert.deepEqual(problems, []);
  });
}

describeCorpus('The VIs of the corpus, of its libraries and of its snippets', () =>
  checkAll(everyCorpusVi, 370),
);

describeFaults('LabVIEW files whose types or values were misread', () => {
  checkAll(() => visIn(faultsPath()), 4);

  for (const [name, expected] of [
    ['type-map-measurement.ctl', /^Group Mapping: Map from \w.* to \w/],
    ['type-waveform-smgr.vi', /^SignalOut: Waveform of I16$/],
    ['type-daqmx-class.vi', /^DAQmx Task: DAQmx task name$/],
    ['defaults-visa-class.vi', /: VISA resource name$/],
  ] as const) {
    it(`name the type in ${name}`, () => {
      const types = typesOf(open(readFaultFile(name)));
      assert.ok(
        types.some((line) => expected.test(line)),
        types.join('\n'),
      );
    });
  }

  it('read on past a VISA name', () => {
    const { values, problem } = dataSpaceOf(open(readFaultFile('defaults-visa-class.vi')));
    assert.equal(problem, undefined);
    assert.ok(values.length > 0);
  });
});
