import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Container, Resource } from '../../../src/formats/contract/format';
import { Refusal } from '../../../src/formats/contract/refusal';
import type { Edited } from '../../../src/model/editing/apply-changes';
import { describeResource } from '../../../src/model/resources/naming';
import { duplicatesIn } from '../../../src/model/resources/references';
import { refuseUnreproducible, serializeVerified } from '../../../src/model/saving/serialize';
import { exerciseFile } from '../../fuzz/exercise';
import { mutate, mutations } from '../../fuzz/mutations';
import { ODD_FILES } from '../../fuzz/odd-files';
import { EDITABLE_FORMATS } from '../../fuzz/read-only-files';
import { ownSeeds } from '../../fuzz/seeds';
import { assertSameBytes, open } from '../../support/editing';
import { anyEdit, editKindsOf, makeEdit } from '../../support/random-edits';

const SEED = Number(process.env.RESFILE_SEED ?? 20);
const RUNS = Number(process.env.RESFILE_RUNS ?? 100);

const withoutKeys = ({ resources }: Container) => resources.map(({ key, ...fields }) => fields);

/** All is as it was, but for what the edit was aimed at and what it says that it followed. */
function assertSparesOthers(
  before: Container,
  { container, followed }: Edited,
  mayChange: readonly Resource[],
) {
  const changedKeys = new Set([...mayChange, ...followed].map(({ key }) => key));
  const byKey = new Map(container.resources.map((resource) => [resource.key, resource]));
  assert.equal(byKey.size, container.resources.length, 'two resources have one key');
  for (const resource of before.resources.filter(({ key }) => !changedKeys.has(key))) {
    const after = byKey.get(resource.key) ?? assert.fail(`${describeResource(before, resource)} is gone`);
    assert.deepEqual(
      [after.type, after.id, after.name, after.language],
      [resource.type, resource.id, resource.name, resource.language],
    );
    assertSameBytes(after.stored, resource.stored, `in ${describeResource(before, resource)}`);
  }
  assert.ok(duplicatesIn(container).size <= duplicatesIn(before).size, 'the edit made a duplicate');
}

describe('properties', () => {
  const seeds = ownSeeds();

  it('start from odd files that can all be edited', () => {
    for (const [name, bytes] of Object.entries(ODD_FILES))
      assert.equal(refuseUnreproducible(open(bytes), bytes), undefined, name);
  });

  for (const format of EDITABLE_FORMATS) {
    const files = new Map(seeds.filter((seed) => seed.format === format).map((seed) => [seed.name, seed]));
    const fileNames = () => fc.noBias(fc.constantFrom(...files.keys()));

    it(`${format.id}: any legal edits, with saves between them, read back as the model and spare other payloads`, () => {
      const donors = [...files.values()].map(({ bytes }) => open(bytes));
      const steps = fc.array(fc.record({ edit: anyEdit(format, donors), reopens: fc.boolean() }));
      const accepted = new Set<string>();
      const property = fc.property(fileNames(), steps, (name, sequence) => {
        let container = open(files.get(name)!.bytes);
        for (const { edit, reopens } of sequence) {
          const outcome = makeEdit(container, edit, donors);
          if (!outcome || outcome.edited instanceof Refusal) continue;
          const { edited, mayChange } = outcome;
          if (edited.container !== container) accepted.add(edit.kind);
          assertSparesOthers(container, edited, mayChange);
          const bytes = serializeVerified(edited.container);
          const reread = open(bytes);
          assert.equal(reread.format, format);
          assert.deepEqual(withoutKeys(reread), withoutKeys(edited.container));
          assert.equal(refuseUnreproducible(reread, bytes), undefined);
          container = reopens ? reread : edited.container;
        }
      });
      fc.assert(property, { seed: SEED, numRuns: RUNS });
      assert.deepEqual([...accepted].sort(), editKindsOf(format).sort());
    });

    it(`${format.id}: any mutation is refused, or opens and then saves or fails cleanly`, () => {
      const outcomes = new Set<string>();
      const property = fc.property(fileNames(), mutations, (name, steps) => {
        outcomes.add(exerciseFile(mutate(files.get(name)!, steps)));
      });
      // Drawing and reviewing a file take far longer than all else.
      fc.assert(property, { seed: SEED, numRuns: format.drawings ? RUNS : 4 * RUNS });
      assert.ok(outcomes.has('refused') && outcomes.has('saved'), [...outcomes].join());
    });
  }
});
