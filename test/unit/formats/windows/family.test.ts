import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Container } from '../../../../src/formats/contract/format';
import { Refusal } from '../../../../src/formats/contract/refusal';
import { TYPE } from '../../../../src/formats/windows/types';
import { clashesOf, copyResources, insertCopies } from '../../../../src/model/editing/insertion';
import { decodeResource } from '../../../../src/model/resources/decoding';
import { find, open } from '../../../support/editing';

const sample = (name: string) => open(readFileSync(`samples/windows/${name}`));
const underAnotherId = (file: Container): Container => ({ ...file, format: { ...file.format, id: 'other' } });
const menuOf = (file: Container) => copyResources(file, [find(file, TYPE.menu)]);

function shown(contents: Container) {
  return contents.resources.map((resource) => {
    const { label, preview, facts, problem } = decodeResource({ contents }, resource);
    assert.equal(problem, undefined);
    return { label, preview, facts };
  });
}

describe('the family of a Windows format', () => {
  for (const name of ['weather.res', 'weather-16.res']) {
    it(`reads ${name} the same under another id`, () => {
      assert.deepEqual(shown(underAnotherId(sample(name))), shown(sample(name)));
    });
  }

  it('lets resources be pasted from another format of the family', () => {
    const file = sample('weather.res');
    const copied = menuOf(underAnotherId(file));
    assert.deepEqual(clashesOf(file, copied), [find(file, TYPE.menu)]);
    const pasted = insertCopies(file, copied, 'newId');
    assert.ok(!(pasted instanceof Refusal));
    assert.equal(pasted.container.resources.length, file.resources.length + 1);
  });

  it('refuses a paste between 16 and 32 bits', () => {
    const [narrow, wide] = [sample('weather-16.res'), sample('weather.res')];
    assert.deepEqual(
      insertCopies(wide, menuOf(narrow), 'newId'),
      new Refusal(
        'Resources of a 16-bit Windows resource file cannot go into a 32-bit Windows resource file.',
      ),
    );
    assert.ok(insertCopies(narrow, menuOf(wide), 'newId') instanceof Refusal);
  });

  it('shows no memory flags for a resource that has none', () => {
    const file = sample('weather.res');
    const resource = find(file, TYPE.menu);
    const bare = { ...resource, memoryFlags: undefined };
    assert.equal(file.format.resourceFacts!(bare).length, file.format.resourceFacts!(resource).length - 1);
  });
});
