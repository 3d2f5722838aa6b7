import assert from 'node:assert/strict';
import { TYPE } from '../../src/formats/windows/types';
import { needsUnsigning, warningsBeforeEditing } from '../../src/model/editing/consent';
import { replacePayload } from '../../src/model/editing/content-edits';
import { assertSameBytes, find, open } from '../support/editing';
import { saved } from '../support/edits';
import { type ProgramName, readProgram } from '../support/windows/programs';

/** Machine, kind, whether it is signed, and marks. */
const KNOWN: readonly (readonly [ProgramName, string, string, boolean, string?])[] = [
  ['node.exe', 'x64', 'Console program', true],
  ['signtool.exe', 'x86', 'Console program', true],
  ['shimx64.efi.signed', 'x64', 'EFI program', true],
  ['7z-arm64.dll', 'ARM64', 'Library', false],
  ['shell32.dll', 'x64', 'Library', false],
  ['Squirrel.exe', 'x86', 'Program', false, '.NET assembly'],
  ['candle.exe', 'x86', 'Console program', false, '.NET assembly, Strong name'],
  ['Sarif.Multitool.exe', 'x64', 'Console program', false, '.NET single file'],
  ['win32-loader.exe', 'x86', 'Program', false, 'NSIS installer'],
  // These two have an installer's marks in their code, but no archive.
  ['nsis-stub', 'x64', 'Program', false],
  ['SetupLdr.e32', 'x86', 'Program', false],
];

describe('what is known of real programs', () => {
  for (const [name, ...expected] of KNOWN) {
    it(`${name} has its machine, kind, signature and marks`, function () {
      const file = open(readProgram(this, name));
      const facts = new Map(file.format.fileFacts!(file).map(({ label, value }) => [label, value]));
      const [machine, kind, isSigned, marks] = expected;
      assert.deepEqual(
        [facts.get('Machine'), facts.get('Kind'), needsUnsigning(file), facts.get('Marks')],
        [machine, kind, isSigned, marks],
      );
      assert.equal(warningsBeforeEditing(file).length, /Strong|NSIS/.test(marks ?? '') ? 1 : 0);
    });
  }

  it('an edit of win32-loader.exe changes its CRC, and the inverse restores it', function () {
    const original = readProgram(this, 'win32-loader.exe');
    const withLastByteFlipped = (bytes: Uint8Array) => {
      const file = open(bytes);
      const manifest = find(file, TYPE.manifest);
      return saved(replacePayload(file, manifest, manifest.stored.with(-1, manifest.stored.at(-1)! ^ 1)));
    };
    const edited = withLastByteFlipped(original);
    assert.notDeepEqual(edited.subarray(-4), original.subarray(-4));
    assertSameBytes(withLastByteFlipped(edited), original);
  });
});
