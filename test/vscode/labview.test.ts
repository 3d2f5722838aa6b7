import assert from 'node:assert/strict';
import { deflateSync } from 'node:zlib';
import { maskZip } from '../../src/formats/labview/payloads/packing';
import { bigEndian } from '../builders/bytes';
import { buildLabview } from '../builders/labview';
import { buildCoff, buildZip } from '../builders/read-only-files';
import { describeMembers } from './labview/members';
import { Editor } from './support/editor';
import { useVscode } from './support/use-vscode';

describe('LabVIEW files in VS Code', () => {
  const packed = bigEndian()
    .u32(600)
    .bytes(deflateSync('wire! '.repeat(100)))
    .finish();
  const vscode = useVscode({
    samples: true,
    files: {
      'flattened.vi': Uint8Array.of(2, 0, 0, 0, 0x39, 0x30, 0xfe, 0xff),
      'parts.vi': buildLabview([
        { type: 'TEST', id: 0, data: bigEndian().u8(0xff).f64(2.5).finish() },
        { type: 'BDHb', id: 0, data: packed },
      ]),
    },
  });
  afterEach(() => assert.deepEqual(vscode().webviewErrors, []));

  const overviewOf = (editor: Editor) => editor.frame.getByRole('group', { name: 'Overview' });

  async function untilOverviewOf(name: string) {
    const frame = await vscode().webviewWith(`.overview h2:text-is("${name}")`);
    return new Editor(vscode(), frame);
  }

  it('opens on the overview, comes back to it, and follows a dependency', async () => {
    const editor = await Editor.open(vscode(), 'labview/Read Temperature.vi');
    const overview = overviewOf(editor);
    await overview.getByText('Reads the hilltop thermometer').waitFor();
    await overview
      .getByRole('tree', { name: 'Inputs' })
      .getByRole('treeitem', { name: 'timeout: DBL in s' })
      .waitFor();
    await editor.select('Save record');
    await editor.frame.getByRole('button', { name: 'Show the overview' }).click();
    await overview.getByRole('button', { name: 'Convert Units.vi' }).click();
    await untilOverviewOf('Convert Units.vi');
  });

  it('offers no link to a dependency that is not there', async () => {
    vscode().write('elsewhere/Alone.vi', vscode().read('labview/Read Temperature.vi'));
    const dependencies = overviewOf(await Editor.open(vscode(), 'elsewhere/Alone.vi')).getByRole('grid', {
      name: 'Dependencies',
    });
    await dependencies.getByText('SubVI').first().waitFor();
    assert.equal(await dependencies.getByRole('button').count(), 0);
  });

  it('lists the members of a library, and opens one, and from it another', async () => {
    const library = await Editor.open(vscode(), 'labview/Weather Station.llb');
    await overviewOf(library).getByRole('grid', { name: 'Members' }).press('Home');
    await library.press('Enter');
    const member = await untilOverviewOf('Read Temperature.vi');
    await member.frame.locator('.notice', { hasText: 'into “Weather Station.llb” on disk' }).waitFor();
    await vscode()
      .page.locator('.breadcrumbs-control', { hasText: /^\W*Weather Station.llb/ })
      .waitFor();
    await overviewOf(member).getByRole('button', { name: 'Units.ctl' }).click();
    await untilOverviewOf('Units.ctl');
  });

  it('opens a VI of a built application, through its archive', async () => {
    const archive = maskZip(buildZip({ 'source/Main.vi': vscode().read('labview/Read Sensor.vi') }));
    const library = buildLabview([{ type: 'LVzp', id: 0, data: archive }], { fileType: 'LVAR' });
    vscode().write('built.res', buildCoff([{ type: 10, id: 2, data: library }]));
    const program = await Editor.open(vscode(), 'built.res');
    await program.frame.locator('.notice', { hasText: 'A COFF object file is read-only' }).waitFor();
    await program.select('LabVIEW library');
    await program.frame.getByRole('button', { name: 'Open', exact: true }).click();
    const members = await vscode().webviewWith('.overview :text-is("Runs at start")');
    await members.locator('.overview').getByRole('button', { name: 'Main.vi' }).click();
    await vscode().tab('Main.vi').waitFor();
    const member = await untilOverviewOf('Read Sensor.vi');
    await member.frame.locator('.notice', { hasText: 'read-only' }).waitFor();
  });

  describeMembers(vscode);

  it('shows a zlib payload unpacked', async () => {
    const editor = await Editor.open(vscode(), 'parts.vi');
    await editor.select('Block diagram');
    await editor.frame.getByRole('button', { name: 'Facts' }).click();
    await editor.frame.getByRole('group', { name: 'Facts' }).getByText('600 bytes').waitFor();
    await editor.frame.getByRole('tab', { name: 'Unpacked' }).click();
    await editor.frame.getByRole('application', { name: 'Bytes' }).getByText('wire!').first().waitFor();
  });

  it('interprets a file that is no container, in either byte order', async () => {
    await vscode().open('flattened.vi');
    const frame = await vscode().webviewWith('.calm-page');
    await frame.getByRole('button', { name: 'Interpret as LabVIEW Data' }).click();
    await frame.getByRole('button', { name: 'Interpret as…' }).click();
    const picker = vscode().page.locator('.quick-input-widget');
    await picker.locator('input[type=text]').fill('000E 0040 0001 FFFF FFFF 0004 0002');
    await picker.locator('.monaco-list-row', { hasText: 'type descriptor' }).click();
    await frame.getByText('There is no such value here').waitFor();
    await frame.getByRole('combobox', { name: 'Byte order' }).selectOption('Little-endian');
    await frame.getByRole('tree', { name: 'Value' }).getByText('12345').waitFor();
  });

  it('interprets the bytes from the cursor on, as a pasted type or one of the file’s', async () => {
    let editor = await Editor.open(vscode(), 'parts.vi');
    const value = () => editor.frame.getByRole('tree', { name: 'Value' });
    async function interpretAs(text: string) {
      await editor.frame.getByRole('button', { name: 'Interpret as…' }).click();
      const picker = vscode().page.locator('.quick-input-widget');
      await picker.locator('input[type=text]').fill(text);
      await picker.locator('.monaco-list-row.focused', { hasText: text }).waitFor();
      await editor.press('Enter');
    }
    await editor.select('TEST');
    await editor.frame.getByRole('application', { name: 'Bytes' }).press('ArrowRight');
    await interpretAs('0004 000A');
    await value().getByText('2.5').waitFor();
    await editor.frame.getByRole('application', { name: 'Bytes' }).press('ArrowRight');
    await editor.frame.getByText('There is no such value here').waitFor();

    editor = await Editor.open(vscode(), 'labview/Read Temperature.vi');
    await editor.select('Description');
    await editor.frame.getByRole('tab', { name: 'Hex' }).click();
    await interpretAs('sensor');
    await value().getByText('Reads the hilltop').waitFor();
  });
});
