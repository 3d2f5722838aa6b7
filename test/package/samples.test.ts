import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeSamples } from '../../scripts/samples/samples';

const SAMPLES = join(__dirname, '../../samples');

describe('samples', () => {
  it('are exactly what scripts/samples/make.ts makes', function () {
    this.timeout(60_000);
    const made = makeSamples();
    const committed = readdirSync(SAMPLES, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .flatMap((folder) => readdirSync(join(SAMPLES, folder.name)).map((name) => `${folder.name}/${name}`));
    assert.deepEqual(committed.sort(), [...made.keys()].sort());
    const stale = [...made].filter(([name, bytes]) => !readFileSync(join(SAMPLES, name)).equals(bytes));
    assert.deepEqual(
      stale.map(([name]) => name),
      [],
    );
  });
});
