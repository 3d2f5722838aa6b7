import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import type { Container } from '../../../../src/formats/contract/format';
import { Refusal } from '../../../../src/formats/contract/refusal';
import { TYPE } from '../../../../src/formats/windows/types';
import {
  needsUnsigning,
  warningsBeforeEditing,
  withoutSignature,
} from '../../../../src/model/editing/consent';
import { deleteResources, replacePayload } from '../../../../src/model/editing/content-edits';
import { decodeBackup, encodeBackup } from '../../../../src/model/history/backup-format';
import { bytesOf, readRevision, revisionAfter } from '../../../../src/model/history/revision';
import { decodeResource } from '../../../../src/model/resources/decoding';
import { refuseEditing, serializeVerified } from '../../../../src/model/saving/serialize';
import { findMismatch } from '../../../../src/model/saving/verification';
import { type Bytes, concat, littleEndian, toBytes } from '../../../builders/bytes';
import { buildPe, peChecksum, type PeOptions, RELOCATIONS } from '../../../builders/pe';
import type { WindowsResource } from '../../../builders/windows';
import { assertSameBytes, find, open } from '../../../support/editing';
import { accepted, reasonOf, saved } from '../../../support/edits';

const NOTE: WindowsResource = { type: TYPE.rawData, id: 1, data: 'original' };
const SAME_SIZE = 'replaced';
const LARGER = 'x'.repeat(2000);
const CHECKSUM_FIELD = 0x80 + 88;
const CERTIFICATE_FIELD = 0x80 + 24 + 112 + 32;

const program = (options: PeOptions = {}, ...others: WindowsResource[]) =>
  buildPe([NOTE, ...others], options);
const view = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const withNote = (file: Container, text: Bytes) =>
  replacePayload(file, find(file, TYPE.rawData, 1), toBytes(text));
const factOf = (file: Container, name: string) =>
  file.format.fileFacts!(file).find(({ label }) => label === name)?.value;

describe('a program whose relocations lie in no section', () => {
  it('grows, and keeps their address', () => {
    const field = CERTIFICATE_FIELD + 8;
    const dangling = (data: string) => {
      const bytes = buildPe([{ ...NOTE, data }], { after: [] });
      view(bytes).writeUInt32LE(0x7000_0000, field);
      return bytes;
    };
    const pages = 'x'.repeat(9000);
    assertSameBytes(saved(withNote(open(dangling('a')), pages)), dangling(pages));
  });
});

describe('a signed program', () => {
  const bytes = program({ certificates: 'certificate', checksum: 'valid' });

  it('is saved as it is while unchanged', () => {
    assertSameBytes(saved(withNote(open(bytes), NOTE.data)), bytes);
  });

  it('refuses an edit without consent, with a code of its own', () => {
    const refusal = withNote(open(bytes), SAME_SIZE);
    assert.ok(refusal instanceof Refusal);
    assert.equal(refusal.code, 'signed');
  });

  it('becomes the program that was never signed', () => {
    const edited = accepted(withNote(withoutSignature(open(bytes)), LARGER));
    assertSameBytes(saved(edited), buildPe([{ ...NOTE, data: LARGER }], { checksum: 'valid' }));
    assert.equal(factOf(open(bytes), 'Signature'), 'Authenticode (not verified)');
    assert.equal(factOf(edited.container, 'Signature'), 'Removed by your edits');
  });

  it('has its signature in the state before the edit, and not in a backup of the one after', () => {
    const before = readRevision(bytes);
    const after = revisionAfter(
      before,
      accepted(withNote(withoutSignature(open(bytes)), SAME_SIZE)).container,
    );
    const restored = decodeBackup(encodeBackup({ diskHash: undefined, bytes: bytesOf(after) })).bytes;
    assertSameBytes(restored, buildPe([{ ...NOTE, data: SAME_SIZE }], { checksum: 'valid' }));
    assertSameBytes(bytesOf(before), bytes);
  });

  it('keeps what follows the certificates', () => {
    const result = saved(withNote(withoutSignature(open(concat(bytes, 'appended'))), SAME_SIZE));
    assert.equal(result.length, bytes.length + 8);
    assert.equal(view(result).readBigUInt64LE(CERTIFICATE_FIELD), 0n);
  });

  for (const [where, offset] of [
    ['into the resources', 0x800],
    ['past the end', 0x10000],
  ] as const) {
    it(`is not one, and is not cut, if the directory points ${where}`, () => {
      const dangling = program();
      view(dangling).writeUInt32LE(offset, CERTIFICATE_FIELD);
      view(dangling).writeUInt32LE(Math.abs(dangling.length - offset), CERTIFICATE_FIELD + 4);
      assert.equal(needsUnsigning(open(dangling)), false);
      assertSameBytes(serializeVerified(open(dangling)), dangling);
      assertSameBytes(saved(withNote(open(dangling), SAME_SIZE)), buildPe([{ ...NOTE, data: SAME_SIZE }]));
    });
  }
});

describe('an NSIS installer', () => {
  const archive = (flags: number) =>
    littleEndian().u32(flags, 0xdeadbeef).bytes('NullsoftInst').u32(0, 40).bytes('archived').u32(0).finish();

  function installer(data: Bytes, options: PeOptions = {}) {
    const bytes = buildPe([{ ...NOTE, data }], { ...options, overlay: archive(0) });
    const end = view(bytes).indexOf('archived') + 8;
    view(bytes).writeUInt32LE(crc32(bytes.subarray(512, end)), end);
    view(bytes).writeUInt32LE(peChecksum(bytes), (options.headerOffset ?? 0x80) + 88);
    return bytes;
  }

  it('gets a new CRC and then a new checksum, and the inverse edit restores both', () => {
    const grown = saved(withNote(open(installer(NOTE.data)), LARGER));
    assertSameBytes(grown, installer(LARGER));
    assertSameBytes(saved(withNote(open(grown), NOTE.data)), installer(NOTE.data));
  });

  it('gets them when it loses its signature too', () => {
    const signed = open(installer(NOTE.data, { certificates: 'certificate' }));
    assertSameBytes(saved(withNote(withoutSignature(signed), LARGER)), installer(LARGER));
  });

  it('keeps its last bytes if it has no CRC, or a wrong one', () => {
    for (const overlay of [archive(4), archive(0)])
      assertSameBytes(saved(withNote(open(program({ overlay })), LARGER)).subarray(-40), overlay);
  });

  it('fails the check of a save with a wrong CRC, or any other change of the archive', () => {
    const { container } = accepted(withNote(open(installer(NOTE.data)), LARGER));
    const mismatchWith = (fromEnd: number) => {
      const bytes = serializeVerified(container);
      bytes[bytes.length - fromEnd] ^= 1;
      view(bytes).writeUInt32LE(peChecksum(bytes), CHECKSUM_FIELD);
      return findMismatch(container, [bytes]);
    };
    assert.equal(mismatchWith(4), 'the CRC of the installer would be wrong');
    assert.equal(mismatchWith(5), 'bytes outside the resources would change');
  });

  it('warns of its uninstaller, and not of the move', () => {
    const file = open(installer(NOTE.data));
    assert.match(warningsBeforeEditing(file).join(), /uninstaller that it writes fails/);
    assert.deepEqual(accepted(withNote(file, LARGER)).cautions, []);
    assert.equal(factOf(file, 'Marks'), 'NSIS installer');
  });

  it('warns when it shrinks to less than where its icons lay', () => {
    const file = open(program({ overlay: archive(4) }, { type: TYPE.icon, id: 1, data: LARGER }));
    const withIcon = (data: string) => accepted(replacePayload(file, find(file, TYPE.icon), toBytes(data)));
    assert.match(withIcon('small').cautions.join(), /may crash/);
    assert.deepEqual(withIcon(LARGER.slice(600)).cautions, []);
  });

  it('is read-only if the CRC covers the checksum', () => {
    const bytes = installer(NOTE.data, { headerOffset: 0x200 });
    assert.match(readRevision(bytes).parsed.lockReason!, /cover each other/);
  });

  it('is not known by a mark inside a section', () => {
    const file = open(program({ after: [{ name: '.data', data: archive(0) }], overlay: 'other' }));
    assert.equal(factOf(file, 'Marks'), undefined);
  });
});

describe('an Inno Setup installer', () => {
  const overlay = 'files...script..program.';

  function installer(data: Bytes, revision = 1, hasFiles = true) {
    const build = (start: number) => {
      const fields = littleEndian().bytes('rDlPtS\xCD\xE6\xD7\x7B\x0B\x2A');
      fields.u32(revision, start + 24, start + 16, 8, 0x1234, start + 8, hasFiles ? start : 0);
      const table = concat(fields.finish(), littleEndian().u32(crc32(fields.finish())).finish());
      return buildPe(
        [
          { ...NOTE, data },
          { type: TYPE.rawData, id: 11111, data: table },
        ],
        { overlay },
      );
    };
    return build(build(0).length - overlay.length);
  }

  it('has its offsets moved with the overlay, and back', () => {
    for (const hasFiles of [true, false]) {
      const original = installer(NOTE.data, 1, hasFiles);
      const edited = accepted(withNote(open(original), LARGER));
      assert.deepEqual([edited.followed.map(({ id }) => id), edited.cautions], [[11111], []]);
      assertSameBytes(saved(edited), installer(LARGER, 1, hasFiles));
      assertSameBytes(saved(withNote(edited.container, NOTE.data)), original);
      assertSameBytes(saved(withNote(open(saved(edited)), NOTE.data)), original);
    }
  });

  it('refuses an edit of the table itself', () => {
    const file = open(installer(NOTE.data));
    assert.match(reasonOf(deleteResources(file, [find(file, TYPE.rawData, 11111)])), /leave that resource/);
  });

  it('takes only edits that move nothing, if it is of another revision', () => {
    const old = program({ overlay });
    view(old).write('Inno', 0x30);
    for (const bytes of [installer(NOTE.data, 2), old]) {
      assert.match(reasonOf(withNote(open(bytes), LARGER)), /unknown kind.*by 2,048 bytes.*compile it again/);
      assert.equal(saved(withNote(open(bytes), SAME_SIZE)).length, bytes.length);
    }
  });
});

describe('a .NET single file', () => {
  const mark = createHash('sha256').update('.net core bundle\n').digest();
  const host = (manifest: number, options?: PeOptions) =>
    program({
      after: [{ name: '.data', data: littleEndian().u32(manifest, 0).bytes(mark).finish() }],
      overlay: 'assemblies',
      ...options,
    });

  it('takes only edits that move nothing', () => {
    assert.match(reasonOf(withNote(open(host(3072)), LARGER)), /fixed offsets.*publish it again/);
    assert.equal(saved(withNote(open(host(3072)), 'a little longer')).length, host(3072).length);
  });

  it('does not ask for its signature for an edit that it refuses', () => {
    assert.match(
      reasonOf(withNote(open(host(3072, { certificates: 'certificate' })), LARGER)),
      /fixed offsets/,
    );
  });

  it('is not a host that bundles nothing', () => {
    assert.equal(factOf(open(host(3072)), 'Marks'), '.NET single file');
    assert.equal(factOf(open(host(0)), 'Marks'), undefined);
  });
});

describe('other programs', () => {
  it('warns of a strong name', () => {
    const assembly = (flags: number) =>
      open(
        program({
          after: [{ name: '.cli', data: littleEndian().u32(72, 0, 0, 0, flags).finish(), directory: 14 }],
        }),
      );
    assert.match(warningsBeforeEditing(assembly(9)).join(), /strong name/);
    assert.deepEqual(warningsBeforeEditing(assembly(1)), []);
    assert.equal(factOf(assembly(9), 'Marks'), '.NET assembly, Strong name');
  });

  it('opens a packed one read-only, and marks the payloads that are packed', () => {
    const bytes = program({ after: [{ name: 'UPX0', data: 'compressed' }, RELOCATIONS] }, { ...NOTE, id: 2 });
    const entry = view(bytes).indexOf(littleEndian().u32(8, 0, 0).finish(), 0x800) - 4;
    view(bytes).writeUInt32LE(0x4000, entry);
    const contents = open(bytes);
    assert.match(refuseEditing({ container: contents, warnings: [] }, bytes)!, /packed with UPX.*upx -d/);
    const labels = contents.resources.map((resource) => decodeResource({ contents }, resource).label);
    assert.deepEqual(labels, ['Packed', 'original']);
  });

  it('warns once when an unknown overlay moves, but not for a PyInstaller archive', () => {
    const file = open(program({ overlay: 'PK\x03\x04' }));
    assert.deepEqual(accepted(withNote(file, SAME_SIZE)).cautions, []);
    const grown = accepted(withNote(file, LARGER));
    assert.match(grown.cautions.join(), /overlay, 4 bytes .* moves/);
    assert.deepEqual(accepted(withNote(grown.container, LARGER + LARGER)).cautions, []);
    const frozen = open(program({ overlay: 'archiveMEI\x0C\x0B\x0A\x0B\x0Ecookie' }));
    assert.deepEqual(accepted(withNote(frozen, LARGER)).cautions, []);
    assert.equal(factOf(frozen, 'Marks'), 'PyInstaller archive');
  });

  for (const [resource, mark, caution] of [
    [{ type: TYPE.rawData, name: 'NODE_SEA_BLOB', data: 'blob' }, /^Node\.js/, /NODE_SEA_BLOB/],
    [{ type: 'INTEGRITY', name: 'ELECTRONASAR', data: '[]' }, /^Electron/, /app\.asar/],
    [{ type: 'MUI', id: 7, data: '\xCD\xFE\xCD\xFE' }, /^MUI/, /checksums/],
  ] as const) {
    it(`warns of an edit of ${'name' in resource ? resource.name : resource.type} itself, and of no other`, () => {
      const file = open(program({}, resource));
      const special = find(file, resource.type, 'name' in resource ? resource.name : resource.id);
      assert.match(factOf(file, 'Marks')!, mark);
      assert.match(accepted(replacePayload(file, special, toBytes('other'))).cautions.join(), caution);
      assert.match(accepted(deleteResources(file, [special])).cautions.join(), caution);
      assert.deepEqual(accepted(withNote(file, LARGER)).cautions, []);
    });
  }

  it('states the facts', () => {
    const factsOf = (bytes: Uint8Array) => {
      const file = open(bytes);
      return file.format.fileFacts!(file)
        .map(({ label, value }) => `${label}: ${value}`)
        .join('; ');
    };
    assert.equal(
      factsOf(program({ checksum: 'valid', symbols: true })),
      'Machine: x64; Kind: Console program; Signature: None; Checksum: Valid; Overlay: None',
    );
    const library = program({ is64Bit: false, checksum: 1, overlay: 'more' });
    view(library).writeUInt16LE(0x2102, 0x80 + 22);
    assert.equal(
      factsOf(library),
      'Machine: x86; Kind: Library; Signature: None; Checksum: Stale; Overlay: 4 bytes',
    );
    view(library).writeUInt16LE(1, 0x80 + 92);
    assert.match(factsOf(library), /Kind: Driver/);
  });
});
