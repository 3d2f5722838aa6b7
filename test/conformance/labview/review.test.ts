import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Container } from '../../../src/formats/contract/format';
import { withStored } from '../../../src/formats/shared/replace-stored';
import { runCli } from '../../support/cli';
import {
  corpusFiles,
  corpusPath,
  describeCorpus,
  describeFaults,
  faultsPath,
  readCorpusFile,
} from '../../support/corpus';
import { open } from '../../support/editing';
import { find, labviewCorpus, openCorpusFile } from '../../support/labview/files';

const ONLY_SAVED = /^Only saved again: panel, diagram, types, links and icon are the same\n$/;

/** What each commit did, as the folder's SOURCES.tsv describes it. */
const COMMITS: Record<string, RegExp[]> = {
  'composition-description': [/^Description: changed/, /\+ This VI is not safe to use/],
  'composition-disable-structure': [/Diagram Disable structure.* removed/],
  'composition-error-wire': [/"error out" of Lookup Object Hierarchy\.vi/],
  'lvssh2-dev-suffix': [/constant ".*" → ".*_DEV/],
  'lvssh2-linux-case': [/Linux.* added|added.*Linux/],
  'lvssh2-shorter-example': [
    /indicator "fingerprint" removed/,
    /comments removed/,
    /libssh2_hostkey_hash\.vi/,
  ],
  'lvssh2-simpler-pattern': [/constant "SSH-2\.0-OpenSSH_\*\.\*" → "SSH-\.\*"/],
  'lvssh2-verbose': [/constant True added.*Verbose/],
  'wpimath-icon': [/^Icon: changed\nBookkeeping: .*\n$/],
  'wpimath-new-output': [/output "WheelRadius_M" added/, /Priority normal → subroutine/],
  'wpimath-other-subvi': [
    /RotationsPerMinute\.vi replaced by Units_RadiansToRotations\.vi/,
    /^(?![^]*Dependencies)/,
  ],
  'wpimath-saved-again': [ONLY_SAVED],
};

function assertTold(stem: string, expected: readonly RegExp[]): number {
  const { status, stdout } = runCli(['diff', `${stem}.old.vi`, `${stem}.new.vi`]);
  assert.equal(status, 1);
  for (const pattern of expected) assert.match(stdout, pattern);
  assert.doesNotMatch(
    stdout,
    /\d bytes?\b|\brecord\b|\b(LVSR|BDPW|[BF][DP]H[bcP]|VCTP|DTHP|LI(vi|bd|fp)|STRG|icl8)\b/,
  );
  assert.doesNotMatch(stdout, /cannot be decoded/);
  return stdout.trimEnd().split('\n').length;
}

const review = (before: Container, after: Container) => after.format.review!(before, after);

describeCorpus('reviewing real commits to VIs', () => {
  it('names what each commit did, in a median of at most 15 lines', function () {
    this.timeout(120_000);
    const stems = corpusFiles('labview-changes').flatMap((name) => /^(.*)\.old\.vi$/.exec(name)?.[1] ?? []);
    assert.deepEqual(stems.sort(), Object.keys(COMMITS));
    const lengths = stems.map((stem) => assertTold(corpusPath('labview-changes', stem), COMMITS[stem]!));
    assert.ok(lengths.sort((one, other) => one - other)[lengths.length / 2]! <= 15, lengths.join());
  });

  it('finds nothing between a VI and itself, and something between any two', function () {
    this.timeout(120_000);
    const files = labviewCorpus().filter(({ name }) => /\.(vi|vim|ctl)$/.test(name));
    files.forEach(({ name, bytes, container }, at) => {
      assert.deepEqual(review(container, open(bytes))?.changes, [], name);
      assert.notEqual(review(files.at(at - 1)!.container, container)!.changes.length, 0, name);
    });
  });

  it('leaves a library to be compared member by member', () => {
    const library = openCorpusFile('openg-update-openg-tags.llb');
    assert.equal(review(library, library), undefined);
  });

  for (const [name, type, expected] of [
    ['pylavi-lv21_0-empty-password.vi', 'BDHb', /^Diagram differs.*has a password$/],
    ['book-lv7_1-database.vi', 'BDHP', /^Diagram differs.*before LabVIEW 8\.0$/],
    ['book-lv7_1-database.vi', 'FPHP', /^Panel differs.*before LabVIEW 8\.0$/],
  ] as const)
    it(`says that a byte of ${type} differs in ${name}, which it cannot read`, () => {
      const before = openCorpusFile(name);
      const resource = find(before, type);
      const property = fc.property(fc.nat(resource.stored.length - 1), (at) => {
        const changed = withStored(resource, resource.stored.with(at, resource.stored[at]! ^ 1));
        const resources = before.resources.map((each) => (each === resource ? changed : each));
        const [first] = review(before, { ...before, resources })!.changes;
        assert.match(`${first?.place} ${first?.text}`, expected);
      });
      fc.assert(property, { seed: 16, numRuns: 15 });
    });
});

describeFaults('reviewing VIs that were saved again', () => {
  it('says what is the same in a VI that nobody edited', () => {
    assertTold(faultsPath('ghost-wpimath'), [ONLY_SAVED]);
  });

  it('finds the one setting among the checksums', () => {
    assertTold(faultsPath('debug-popup'), [/^Settings: Debugging allowed turned off\nBookkeeping: .*\n$/]);
  });
});

describeCorpus('reviewing a control that two versions of LabVIEW saved', () => {
  it('calls it only saved for the other version, in either direction', () => {
    const [older, newer] = ['21', '24'].map((version) =>
      open(readCorpusFile('labview', `iconed-lv${version}_0-font-size.ctl`)),
    );
    assert.match(
      older!.format.review!(older!, newer!)!.bookkeeping!,
      /^Only saved for LabVIEW 2024 .*across versions$/,
    );
    assert.match(older!.format.review!(newer!, older!)!.bookkeeping!, /^Only saved for LabVIEW 2021 /);
  });
});
