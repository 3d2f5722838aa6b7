import assert from 'node:assert/strict';
import { chmodSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../support/cli';
import { assertSameBytes } from '../support/editing';
import { type ProgramName, readProgram, requireProgram } from '../support/windows/programs';
import { untilBackedUp } from './support/backups';
import { answerFileDialog, Editor, tabsOf, untilEditorOf } from './support/editor';
import { windowsFile } from './support/fixtures';
import { newName } from './support/open-file';
import { useVscode } from './support/use-vscode';
import { until } from './support/workbench';

/** The size in the certificates' directory, read without our codec. */
function signatureSize(bytes: Uint8Array) {
  const file = Buffer.from(bytes);
  const optionalHeader = file.readUInt32LE(0x3c) + 24;
  const directories = optionalHeader + (file.readUInt16LE(optionalHeader) === 0x20b ? 112 : 96);
  return file.readUInt32LE(directories + 4 * 8 + 4);
}

describe('Windows programs in VS Code', () => {
  const vscode = useVscode();
  let name: string;
  let original: Uint8Array;
  afterEach(() => assert.deepEqual(vscode().webviewErrors, []));

  async function open(bytes: Uint8Array, extension = 'exe') {
    vscode().write((name = newName(extension)), (original = bytes));
    await vscode().evaluate(async (vscode, path) => {
      await vscode.commands.executeCommand('resfile.open', vscode.Uri.file(path));
    }, vscode().path(name));
    return Editor.active(vscode(), name);
  }
  const openProgram = (context: Mocha.Context, program: ProgramName) => open(readProgram(context, program));

  async function saved(editor: Editor) {
    await vscode().untilDirty(name);
    await editor.save(name);
    return vscode().read(name);
  }

  const notice = (editor: Editor, text: string | RegExp) =>
    editor.frame.locator('.notice', { hasText: text });
  const answer = (button: string) => vscode().dialog().getByRole('button', { name: button }).click();
  const listed = (file: string) =>
    JSON.parse(runCli(['list', '--json', vscode().path(file)]).stdout).resources.map(
      ({ type, id, language, size }) => [type, id, language, size],
    );

  it('takes no program over, and opens, edits and exports one on request', async function () {
    original = readProgram(this, 't64.exe');
    for (const file of ['program.dat', (name = 'program.exe')]) {
      vscode().write(file, original);
      await vscode().open(file);
    }
    chmodSync(vscode().path(name), 0o755);
    // Tabs are judged in order, so the programs have been once this file is ours.
    vscode().write('later.res', windowsFile());
    await Editor.open(vscode(), 'later.res');
    assert.deepEqual((await tabsOf(vscode())).map((tab) => tab.editor).slice(0, 2), ['text', 'text']);

    await vscode().open(name);
    await untilEditorOf(vscode(), name, /text/);
    await vscode().runCommand('View: Reopen Editor With...');
    await vscode().pick('Resource File Editor');
    const editor = await Editor.active(vscode(), name);
    assert.match(await editor.frame.getByRole('group', { name: 'Facts' }).innerText(), /Machine\s+x64/);

    await editor.edit(7, 'id', '7');
    await saved(editor);
    assert.deepEqual(listed(name)[7], [14, 7, 0, 104]);
    assert.equal(statSync(vscode().path(name)).mode & 0o777, process.platform === 'win32' ? 0o666 : 0o755);

    await editor.frame.getByRole('button', { name: 'Export', exact: true }).click();
    await vscode().pickMenuItem('Export All as .res');
    await answerFileDialog(vscode(), vscode().path('all.res'));
    await vscode().notification('Exported “all.res”').waitFor();
    assert.deepEqual(listed('all.res'), listed(name));

    await editor.table.focus();
    await editor.undo();
    assertSameBytes(await saved(editor), original);
  });

  it('asks once before it removes a signature, which undo brings back even after a save', async function () {
    const editor = await openProgram(this, 'signtool.exe');
    await notice(editor, 'The file is signed').waitFor();
    await editor.typeInto(4, 'id', '2');
    await editor.press('Enter');
    await answer('Cancel');
    await editor.untilCell(4, 'id', '1');
    assert.equal(await vscode().isDirty(name), false);

    await editor.typeInto(4, 'id', '2');
    await editor.press('Enter');
    await answer('Remove Signature');
    await notice(editor, 'Saving removes').waitFor();
    await editor.edit(4, 'id', '3');
    assert.equal(signatureSize(await saved(editor)), 0);
    await notice(editor, /sign/).waitFor({ state: 'detached' });

    await editor.undo();
    await editor.undo();
    await notice(editor, 'The file is signed').waitFor();
    assert.ok(signatureSize(original) > 0);
    assertSameBytes(await saved(editor), original);
    assert.equal(await vscode().notification().count(), 0);
  });

  it('keeps the edit of a signed file over a reload, and its signature on a revert', async function () {
    let editor = await openProgram(this, 'signtool.exe');
    await editor.typeInto(4, 'id', '2');
    await editor.press('Enter');
    await answer('Remove Signature');
    await untilBackedUp(vscode(), [name]);
    await vscode().reload();
    editor = await Editor.active(vscode(), name);
    await notice(editor, 'Saving removes').waitFor();
    await editor.edit(4, 'id', '3');
    await vscode().executeCommand('workbench.action.files.revert');
    await notice(editor, 'The file is signed').waitFor();
    await editor.untilCell(4, 'id', '1');
    await vscode().untilDirty(name, false);
    assertSameBytes(vscode().read(name), original);
  });

  it('pastes from a .res into a program without resources, and from a program into a .res', async function () {
    const program = readProgram(this, 'esbuild.exe');
    let editor = await open(windowsFile(), 'res');
    const res = name;
    await editor.cell(1, 'type').click();
    await editor.press('Control+c');
    await editor.frame.getByText('Copied').waitFor();

    editor = await open(program);
    await editor.frame.getByRole('button', { name: 'Paste' }).click();
    await saved(editor);
    assert.deepEqual(listed(name), [listed(res)[1]]);
    await editor.table.focus();
    await editor.press('Control+c');
    await editor.frame.getByText('Copied').waitFor();
    await editor.undo();
    assertSameBytes(await saved(editor), program);

    editor = await open(windowsFile({ id: 21 }), 'res');
    await editor.table.focus();
    await editor.press('Control+v');
    await saved(editor);
    assert.deepEqual(listed(name).sort(), [...listed(res), [10, 21, ...listed(res)[1].slice(2)]].sort());
  });

  it('says what an edit breaks before the first, and why a font is read-only', async function () {
    await notice(await openProgram(this, 'candle.exe'), /strong name/i).waitFor();
    const font = await open(readFileSync(join(requireProgram(this, 'fonts'), 'coure.fon')), 'fon');
    await notice(font, /read-only/).waitFor();
    await until('Add to be off', () => font.frame.getByRole('button', { name: 'Add' }).isDisabled());
  });
});
