import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ALL_FORMATS } from '../../src/formats/all-formats';
import type { Container, Format } from '../../src/formats/format';
import { Refusal } from '../../src/formats/refusal';
import { refuseUnreproducible, serializeVerified } from '../../src/model/serialize';
import { exerciseFile } from '../fuzz/exercise';
import { mutate, mutations } from '../fuzz/mutations';
import { ODD_FILES } from '../fuzz/odd-files';
import { ownSeeds } from '../fuzz/seeds';
import { changeIdentity, open } from './editing';

const SEED = 20;

function changes({ ids, names }: Format) {
  const id = fc.oneof(fc.integer({ min: ids.minimum, max: ids.maximum }), fc.nat(12));
  const longest = 'n'.repeat(names?.maximumLength ?? 0);
  const name = fc.oneof(
    fc.string(),
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom('', 'é', 'ÿ', '\r\n', '\x1a', '\uffff', longest),
  );
  return fc.oneof(fc.record({ id }), fc.record({ name }), fc.record({ id, name }));
}

const withoutKeys = ({ resources }: Container) => resources.map(({ key, ...fields }) => fields);

describe('properties', () => {
  const seeds = ownSeeds();

  it('start from odd files that can all be edited', () => {
    for (const [name, bytes] of Object.entries(ODD_FILES))
      assert.equal(refuseUnreproducible(open(bytes), bytes), undefined, name);
  });

  for (const format of ALL_FORMATS) {
    const files = new Map(seeds.filter((seed) => seed.format === format).map((seed) => [seed.name, seed]));
    const fileNames = () => fc.noBias(fc.constantFrom(...files.keys()));

    it(`${format.id}: any legal edits, with saves between them, read back as the model`, () => {
      const edits = fc.array(
        fc.record({ position: fc.nat(), change: changes(format), reopens: fc.boolean() }),
      );
      let accepted = 0;
      const property = fc.property(fileNames(), edits, (name, steps) => {
        let container = open(files.get(name)!.bytes);
        for (const { position, change, reopens } of steps) {
          const { resources } = container;
          const edited = changeIdentity(container, resources[position % resources.length]!.key, change);
          if (edited instanceof Refusal) continue;
          accepted++;
          const bytes = serializeVerified(edited);
          const reread = open(bytes);
          assert.equal(reread.format, format);
          assert.deepEqual(withoutKeys(reread), withoutKeys(edited));
          assert.equal(refuseUnreproducible(reread, bytes), undefined);
          container = reopens ? reread : edited;
        }
      });
      fc.assert(property, { seed: SEED, numRuns: 100 });
      assert.ok(accepted >= 50, `only ${accepted} edits were legal`);
    });

    it(`${format.id}: any mutation is refused, or opens and then saves or fails cleanly`, () => {
      const outcomes = new Set<string>();
      const property = fc.property(fileNames(), mutations, (name, steps) => {
        outcomes.add(exerciseFile(mutate(files.get(name)!, steps)));
      });
      fc.assert(property, { seed: SEED, numRuns: 400 });
      assert.ok(outcomes.has('refused') && outcomes.has('saved'), [...outcomes].join());
    });
  }
});
