import assert from 'node:assert/strict';
import { hasSignature } from '../../../src/binary/bytes';
import type { Container } from '../../../src/formats/contract/format';
import { Refusal } from '../../../src/formats/contract/refusal';
import { replacePayload } from '../../../src/model/editing/content-edits';
import { refuseMemberEditing, storeMember } from '../../../src/model/editing/member-edits';
import { memberBytesOf } from '../../../src/model/resources/members';
import { buildLabview } from '../../builders/labview';
import { describeCorpus } from '../../support/corpus';
import { assertSameBytes, open } from '../../support/editing';
import { accepted, reasonOf, saved } from '../../support/edits';
import { labviewCorpus, membersOf, ofType, sampleBytes } from '../../support/labview/files';

/** Inverts the icon of the first few members, one at a time. Returns how many it could. */
function checkMembers(library: Container) {
  let count = 0;
  for (const member of membersOf(library).slice(0, 4)) {
    if (refuseMemberEditing(library, member)) continue;
    const file = memberBytesOf(library, member)!;
    assert.equal(accepted(storeMember(library, member.key, file.slice())).container, library);

    const vi = hasSignature(file, 'RSRC') ? open(file) : undefined;
    const [icon] = vi ? ofType(vi, 'ICON') : [];
    if (!vi || !icon) continue;
    const inverted = icon.stored.map((byte) => ~byte);
    const edited = replacePayload(vi, icon, inverted);
    if (edited instanceof Refusal) continue;
    const result = open(saved(storeMember(library, member.key, saved(edited))));
    assert.equal(result.resources.length, library.resources.length);
    for (const [index, after] of result.resources.entries()) {
      const before = library.resources[index];
      assert.deepEqual([after.type, after.id, after.name], [before.type, before.id, before.name]);
      if (before === member) assertSameBytes(memberBytesOf(result, after)!, saved(edited));
      else if (before.id !== member.id) assertSameBytes(after.stored, before.stored, `in ${before.type}`);
      else if (before.type === 'ICON') assertSameBytes(after.stored, inverted);
    }
    count++;
  }
  return count;
}

describe('storing a member', () => {
  const library = open(sampleBytes('Weather Station.llb'));

  it('changes nothing for the same file, and else only the member and the copies of its parts', () => {
    assert.ok(checkMembers(library) > 1);
  });

  it('refuses what is no VI, and a member that is gone', () => {
    const [{ key }] = membersOf(library);
    assert.match(reasonOf(storeMember(library, key, Uint8Array.of(1, 2, 3))), /sound VI/);
    assert.match(reasonOf(storeMember(library, -1, sampleBytes('Units.ctl'))), /gone/);
  });

  it('refuses an instance inside a VI', () => {
    const vi = open(buildLabview([{ type: 'VINS', id: 1, data: sampleBytes('Units.ctl') }]));
    assert.match(reasonOf(storeMember(vi, 0, sampleBytes('Read Sensor.vi'))), /read-only/);
  });
});

describeCorpus('storing a member of a real library', () => {
  it('changes only the member and the copies of its parts', function () {
    this.timeout(60_000);
    const count = labviewCorpus().reduce((sum, { container }) => sum + checkMembers(container), 0);
    assert.ok(count > 10);
  });
});
