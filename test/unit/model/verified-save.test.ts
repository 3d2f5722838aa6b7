import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { editCommand } from '../../../src/cli/commands/edit';
import type { Container, Format } from '../../../src/formats/contract/format';
import { serializeVerified } from '../../../src/model/saving/serialize';
import { concat } from '../../builders/bytes';
import { buildWindows, buildWindows16 } from '../../builders/windows';
import { EDITABLE_FORMATS } from '../../fuzz/read-only-files';
import { ownSeeds } from '../../fuzz/seeds';
import { assertSameBytes, edit, open } from '../../support/editing';
import { scratchFile } from '../../support/scratch';

const FAILED_CHECK = /failed its check .*nothing was written/;

function withFirstResource(container: Container, change: object) {
  return { ...container, resources: container.resources.with(0, { ...container.resources[0]!, ...change }) };
}

describe('a writer that lies', () => {
  const seeds = ownSeeds();
  for (const format of EDITABLE_FORMATS) {
    const { bytes, payloads } = seeds.findLast((seed) => seed.format === format)!;
    const lies: Record<string, Format['write']> = {
      'changes an id': (container) => format.write(withFirstResource(container, { id: 4321, name: null })),
      'flips a bit of a payload': () => [bytes.with(payloads[0]!.offset, bytes[payloads[0]!.offset]! ^ 1)],
      'stops early': () => [bytes.subarray(0, -5)],
      'writes nothing': () => [],
    };
    for (const [title, write] of Object.entries(lies)) {
      it(`${format.id}: ${title}`, () => {
        assert.throws(
          () => serializeVerified({ ...open(bytes), format: { ...format, write } }),
          FAILED_CHECK,
        );
      });
    }

    it(`${format.id}: drops the edit, and the command line leaves the file alone`, async () => {
      const path = scratchFile('file', bytes);
      const { write } = format;
      format.write = () => [bytes];
      try {
        await assert.rejects(editCommand.run([path, '--index=0', '--id=4321', '--in-place']), FAILED_CHECK);
      } finally {
        format.write = write;
      }
      assertSameBytes(readFileSync(path), bytes);
      assert.deepEqual(readdirSync(dirname(path)), ['file']);
    });
  }
});

describe('a writer that lies about one entry amid many of a 32-bit .res', () => {
  const bytes = buildWindows([
    { type: 10, id: 1, data: 'first' },
    { type: 'PNG', name: 'LOGO', data: 'short' },
    { type: 10, id: 3, data: 'long'.repeat(100) },
    { type: 10, id: 4, data: 'last' },
  ]);
  const container = open(bytes);
  const otherThan = (value: unknown) => {
    if (value instanceof Uint8Array) return value.with(-1, 0);
    return typeof value === 'string' ? `${value.slice(0, -1)}X` : Number(value) + 1;
  };

  for (const index of [1, 2]) {
    const resource = container.resources[index]!;
    for (const [field, value] of Object.entries(resource)) {
      if (field === 'key' || value === null) continue;
      it(`changes ${field} of entry ${index}`, () => {
        const lie =
          field === 'size' ? { stored: resource.stored.subarray(0, -1) } : { [field]: otherThan(value) };
        const resources = container.resources.with(index, { ...resource, ...lie });
        const write = () => container.format.write({ ...container, resources });
        assert.throws(
          () => serializeVerified({ ...container, format: { ...container.format, write } }),
          /reads back differently/,
        );
      });
    }
  }
});

describe('a writer that lies about large payloads, which differ only in their middle', () => {
  const payload = (middle: number) => new Uint8Array(200_000).fill(7).with(100_000, middle);
  const bytes = buildWindows([1, 0].map((id) => ({ type: 10, id, data: payload(id) })));
  const container = open(bytes);
  const [first, second] = container.resources.map(({ stored }) => stored);
  const saveWith = (change) => {
    const write = (each) => container.format.write(each).map(change);
    return serializeVerified({ ...container, format: { ...container.format, write } });
  };

  it('is believed when it does not', () =>
    assertSameBytes(
      saveWith((part) => part),
      bytes,
    ));

  const lies = {
    'swaps them': (part) => (part === first ? second : part === second ? first : part),
    'writes one twice': (part) => (part === first ? second : part),
    'writes a changed copy': (part) => (part === second ? payload(9) : part),
  };
  for (const [title, lie] of Object.entries(lies))
    it(title, () => assert.throws(() => saveWith(lie), FAILED_CHECK));

  it('writes one in place of another that is all zeros, as its middle is in the read-back', () => {
    const zeros = new Uint8Array(200_000);
    const file = open(
      buildWindows([zeros.with(100_000, 1), zeros].map((data, id) => ({ type: 10, id, data }))),
    );
    const [marked, blank] = file.resources.map(({ stored }) => stored);
    const write = (each) => file.format.write(each).map((part) => (part === blank ? marked : part));
    assert.throws(() => serializeVerified({ ...file, format: { ...file.format, write } }), FAILED_CHECK);
  });
});

describe('an edit near the start of a file', () => {
  it('is not saved if it spells the signature of another format', () => {
    const bytes = buildWindows16([{ type: 'RS', id: 1, data: 'x' }]);
    assert.throws(() => edit(bytes, 0, { name: 'xDO\x10' }), FAILED_CHECK);
  });

  it('is not saved if it removes what stood in for the marker entry', () => {
    const bytes = concat(buildWindows([{ type: 10, id: 1, data: '' }]).subarray(32));
    const renamed = withFirstResource(open(bytes), { id: null, name: 'A new name' });
    assert.throws(() => serializeVerified(renamed), FAILED_CHECK);
  });

  it('may give the longest name to the longest type', () => {
    const build = (identity: object) => buildWindows16([{ type: 'T'.repeat(255), data: 'x', ...identity }]);
    const name = 'n'.repeat(255);
    assertSameBytes(edit(build({ id: 1 }), 0, { name }).bytes, build({ name }));
  });
});
