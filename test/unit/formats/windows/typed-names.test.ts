import assert from 'node:assert/strict';
import { changeIdentities } from '../../../../src/model/editing/identity-edit';
import { buildWindows } from '../../../builders/windows';
import { open } from '../../../support/editing';
import { accepted } from '../../../support/edits';

describe('what is typed for a Windows resource', () => {
  const file = () => open(buildWindows([{ type: 10, id: 1, data: '' }]));
  const cautionOf = (name: string) =>
    accepted(changeIdentities(file(), new Map([[0, { name }]]))).cautions.join();

  it('warns of a name that Windows will not find', () => {
    assert.match(cautionOf('Aä'), /would find AÄ\.$/);
    assert.match(cautionOf('größe'), /would find GRÖßE\.$/);
    assert.match(cautionOf('A '), /ends with a space/);
    assert.match(cautionOf(' A'), /starts with a space/);
    assert.match(cautionOf('A\u200BB'), /U\+200B/);
    assert.match(cautionOf('A\xA0B'), /U\+00A0/);
    for (const name of ['GRÖßE', 'A B', '5\xB5M', '図']) assert.equal(cautionOf(name), '', name);
  });

  it('takes the constants of winuser.h, and # with a number, for numbered types', () => {
    const { editing } = file().format;
    const constants =
      'CURSOR BITMAP ICON MENU DIALOG STRING FONTDIR FONT ACCELERATOR RCDATA MESSAGETABLE GROUP_CURSOR - GROUP_ICON - ' +
      'VERSION DLGINCLUDE - PLUGPLAY VXD ANICURSOR ANIICON HTML MANIFEST';
    for (const [index, constant] of constants.split(' ').entries())
      if (constant !== '-') assert.equal(editing!.parseType(`RT_${constant}`), index + 1, constant);
    assert.deepEqual(
      ['#24', 'rt_manifest', '"RT_RCDATA"', '"#24"', 'RT_MINE', 'größe'].map((text) =>
        editing!.parseType(text),
      ),
      [24, 24, 'RT_RCDATA', '#24', 'RT_MINE', 'GRÖßE'],
    );
  });
});
