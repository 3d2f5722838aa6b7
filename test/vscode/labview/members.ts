import assert from 'node:assert/strict';
import { memberBytesOf } from '../../../src/model/resources/members';
import { assertSameBytes, edit, open } from '../../support/editing';
import { membersOf, sampleBytes } from '../../support/labview/files';
import { untilBackedUp } from '../support/backups';
import { answerFileDialog, Editor } from '../support/editor';
import { until, type Workbench } from '../support/workbench';

const MEMBER = 'Read Temperature.vi';

export function describeMembers(vscode: () => Workbench) {
  describe('a member in its own tab', () => {
    const original = sampleBytes('Weather Station.llb');
    const memberIn = (bytes: Uint8Array) => membersOf(open(bytes)).find(({ name }) => name === MEMBER)!;
    const fileIn = (bytes: Uint8Array) => memberBytesOf(open(bytes), memberIn(bytes))!;
    const memberKey = memberIn(original).key;
    const { key } = open(fileIn(original)).resources[0];
    const named = (name: string) => edit(fileIn(original), key, { name }).bytes;
    const notice = (editor: Editor, text: string) => editor.frame.locator('.notice', { hasText: text });
    let library: string;
    let count = 0;

    async function show(name: string) {
      await vscode().tab(name).click();
      const shows =
        name === library ? '[data-column=name]:has-text("Units.ctl")' : '.notice:has-text(".llb")';
      return new Editor(vscode(), await vscode().webviewWith(shows));
    }

    async function openEdited(name: string) {
      vscode().write((library = `members-${++count}.llb`), original);
      const editor = await Editor.open(vscode(), library);
      await vscode().executeCommand('workbench.action.keepEditor');
      await editor.frame.getByRole('grid', { name: 'Members' }).getByRole('button', { name: MEMBER }).click();
      const member = await show(MEMBER);
      await member.edit(key, 'name', name);
      await vscode().untilDirty(MEMBER);
      return member;
    }

    async function untilOnDisk(name: string) {
      await until(
        'the library on disk',
        () => Buffer.compare(fileIn(vscode().read(library)), named(name)) === 0,
      );
      await vscode().untilDirty(MEMBER, false);
    }

    it('is saved as one undo step of the library, and to the disk', async () => {
      await (await openEdited('First')).save(MEMBER);
      await untilOnDisk('First');
      await vscode().untilDirty(library, false);

      await show(library);
      await vscode().executeCommand('undo');
      await vscode().untilDirty(library);
      const member = await show(MEMBER);
      await member.cell(key, 'name').filter({ hasNotText: 'First' }).waitFor();
      await notice(member, 'has unsaved edits').getByRole('button', { name: 'Save Library' }).click();
      await vscode().untilDirty(library, false);
      assertSameBytes(vscode().read(library), original);
    });

    it('waits for the library’s other edits until Save All, and follows a new id even once the library is closed', async () => {
      await openEdited('First');
      await (await show(library)).edit(memberKey, 'id', '77');
      const member = await show(MEMBER);
      await vscode().executeCommand('workbench.action.files.save');
      await vscode().untilDirty(MEMBER, false);
      await notice(member, 'has unsaved edits').waitFor();
      assertSameBytes(vscode().read(library), original);

      await member.edit(key, 'name', 'Second');
      await vscode().executeCommand('workbench.action.files.saveAll');
      await untilOnDisk('Second');
      await vscode().untilDirty(library, false);
      assert.equal(memberIn(vscode().read(library)).id, 77);

      await member.edit(key, 'name', 'Third');
      await vscode().tab(library).click({ button: 'middle' });
      await vscode().tab(library).waitFor({ state: 'detached' });
      await vscode().executeCommand('workbench.action.files.save');
      await untilOnDisk('Third');
    });

    it('keeps its edits when the library changes under it, or loses it', async () => {
      let member = await openEdited('First');
      await member.save(MEMBER);
      await member.edit(key, 'name', 'Second');
      await show(library);
      await vscode().executeCommand('undo');
      member = await show(MEMBER);
      await notice(member, 'has changed in').getByRole('button', { name: 'Overwrite' }).click();
      await vscode().untilDirty(MEMBER, false);
      await vscode().executeCommand('workbench.action.files.saveAll');
      await untilOnDisk('Second');

      await member.edit(key, 'name', 'Third');
      vscode().write(library, sampleBytes('Units.ctl'));
      await notice(member, 'no longer found').waitFor();
      await vscode()
        .executeCommand('workbench.action.files.save')
        .catch(() => undefined);
      await vscode().notification('no longer found').getByRole('button', { name: 'Save As…' }).click();
      await answerFileDialog(vscode(), vscode().path('Rescued.vi'));
      await Editor.active(vscode(), 'Rescued.vi');
      assertSameBytes(vscode().read('Rescued.vi'), named('Third'));
      assertSameBytes(vscode().read(library), sampleBytes('Units.ctl'));
    });

    it('keeps its edits over a reload', async () => {
      await openEdited('Kept');
      await untilBackedUp(vscode(), ['Temperature.vi']);
      await vscode().reload();
      await (await show(MEMBER)).untilCell(key, 'name', 'Kept');
      await vscode().untilDirty(MEMBER);
      await vscode().executeCommand('workbench.action.files.save');
      await untilOnDisk('Kept');
    });
  });
}
