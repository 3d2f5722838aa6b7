import assert from 'node:assert/strict';
import { FIRST_NEW_KEY } from '../../src/formats/contract/editing';
import type { Container, Resource } from '../../src/formats/contract/format';
import { serializeVerified } from '../../src/model/saving/serialize';
import { concat } from '../builders/bytes';
import { assertSameBytes, find, open } from '../support/editing';
import { type ProgramName, readProgram } from '../support/windows/programs';

const PROGRAMS: ProgramName[] = [
  'notepad.exe',
  'shell32.dll',
  'Setup.exe',
  'signtool.exe',
  'Squirrel.exe',
  'SetupLdr.e32',
  'rcedit-x64.exe',
  'esbuild.exe',
];

/** Past the editing model, which would follow references and ask about a signature. */
function save(container: Container, resources: readonly Resource[]) {
  return serializeVerified({
    ...container,
    resources: container.format.arrange!(resources, container.resources),
  });
}

function withMiddlePayload(bytes: Uint8Array, change: (stored: Uint8Array) => Uint8Array) {
  const container = open(bytes);
  const index = container.resources.length >> 1;
  const stored = change(container.resources[index]!.stored);
  return save(
    container,
    container.resources.with(index, { ...container.resources[index]!, stored, size: stored.length }),
  );
}

describe('an edit of a real program, a save and the inverse edit', () => {
  const extra = new Uint8Array(70_001).fill(7);
  for (const name of PROGRAMS) {
    it(`restore ${name}`, function () {
      const bytes = readProgram(this, name);
      const original = open(bytes);
      const newcomer = {
        key: FIRST_NEW_KEY,
        type: 'NEW',
        id: 1,
        name: null,
        language: 0,
        size: extra.length,
        stored: extra,
      };
      const added = open(save(original, [...original.resources, newcomer]));
      assertSameBytes(find(added, 'NEW').stored, extra);
      assertSameBytes(
        save(
          added,
          added.resources.filter(({ type }) => type !== 'NEW'),
        ),
        bytes,
        'after adding',
      );
      if (original.resources.length === 0) return;

      const grown = withMiddlePayload(bytes, (stored) => concat(stored, extra));
      assert.ok(grown.length > bytes.length);
      assertSameBytes(
        withMiddlePayload(grown, (stored) => stored.subarray(0, -extra.length)),
        bytes,
        'after growing',
      );
    });
  }
});
