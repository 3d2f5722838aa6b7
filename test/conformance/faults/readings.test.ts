import assert from 'node:assert/strict';
import { bitmapPayload } from '../../../src/formats/windows/editing/import-bitmap';
import { withCodePage } from '../../../src/model/opening/open-file';
import { decodeResource } from '../../../src/model/resources/decoding';
import { typeTitle } from '../../../src/model/resources/naming';
import { buildWindows } from '../../builders/windows';
import { runCli } from '../../support/cli';
import { describeFaults, faultsPath, readFaultFile } from '../../support/corpus';
import { assertSameBytes, open } from '../../support/editing';
import { decodeAll, previewOf } from '../../support/windows/decoding';

const decodeFault = (name: string) => decodeAll(readFaultFile(name));

describeFaults('Readings of surveyed files', () => {
  it('leaves arrays of 16-bit numbers as bytes', () => {
    const arrays = decodeFault('bugdom-firefly.rsrc').filter(({ resource }) =>
      /^Bon[PN]$/.test(`${resource.type}`),
    );
    assert.ok(arrays.length > 0);
    for (const { preview, toFile } of arrays) assert.deepEqual([preview.kind, toFile], ['bytes', undefined]);
  });

  it('reads text in the code page of its language, and numbers as bytes', () => {
    assert.deepEqual(
      decodeFault('text-guess.res').map(({ preview }) =>
        preview.kind === 'text' ? preview.text.trim() : preview.kind,
      ),
      [
        '这是一个测试文件，用于检查文本预览。',
        'Это проверка текста в ресурсе.',
        'これはテキストのテストです。',
        'bytes',
        '<p>Это проверка текста в ресурсе, довольно длинного.</p>',
        'bytes',
      ],
    );
  });

  it('reads text of a neutral language in a chosen code page', () => {
    const data = open(readFaultFile('text-guess.res')).resources[1]!.stored;
    const file = open(buildWindows([{ type: 10, id: 1, language: 0, data }]));
    const kinds = [file, withCodePage(file, 'windows-1251')].map(
      (contents) => decodeResource({ contents }, contents.resources[0]!).preview.kind,
    );
    assert.deepEqual(kinds, ['bytes', 'text']);
  });

  describe('a bit-field bitmap with its masks twice', () => {
    const pixelsOf = (type: number, data: Uint8Array) =>
      Buffer.from(
        previewOf(decodeAll(buildWindows([{ type, id: 1, data }]))[0], 'image').picture.bytes,
      ).toString('hex');
    const RED_GREEN_BLUE_WHITE = 'ff0000ff00ff00ff0000ffffffffffff';

    it('is drawn, exported and taken back unshifted', () => {
      const { resource, toFile } = decodeFault('v5-masks-twice.res')[0]!;
      const file = toFile!().bytes;
      assert.equal(pixelsOf(2, resource.stored), RED_GREEN_BLUE_WHITE);
      assert.equal(pixelsOf(10, file), RED_GREEN_BLUE_WHITE);
      assertSameBytes(bitmapPayload(file)!, resource.stored);
    });

    it('is not confused with a file that has 12 bytes after its pixels', () => {
      const exported = decodeFault('v5-masks-twice.res')[0]!.toFile!().bytes;
      const file = Buffer.concat([exported.subarray(0, 138), exported.subarray(150), Buffer.alloc(12)]);
      file.writeUInt32LE(138, 10);
      assert.equal(pixelsOf(2, bitmapPayload(file)!), RED_GREEN_BLUE_WHITE);
    });
  });

  it('draws archived bitmaps that state no row size', () => {
    const buttons = decodeFault('beaim-pix.rsrc').filter(
      ({ resource: { type, id } }) => type === 'RAWT' && id! >= 100 && id! <= 105,
    );
    assert.deepEqual(
      buttons.map(({ label }) => label),
      Array(6).fill('27×22, 32-bit'),
    );
  });

  it('knows an OS/2 file by its dialog', () => {
    const file = open(readFaultFile('os2-clipview-about.res'));
    assert.equal(file.format.title(file), 'OS/2 resources');
    assert.equal(typeTitle(file, 4), 'Dialog');
    assert.equal(decodeFault('os2-clipview-about.res')[0]!.problem, undefined);
  });

  it('names the types of OS/2, and takes those names', () => {
    const file = open(readFaultFile('os2-pmvdesk-main.res'));
    const types = [1, 3, 8, 4, 11, 18, 19];
    const names = [
      'Pointer',
      'Menu',
      'Accelerators',
      'Dialog',
      'Dialog include',
      'Help table',
      'Help subtable',
    ];
    assert.deepEqual(
      types.map((type) => typeTitle(file, type)),
      names,
    );
    assert.deepEqual(
      names.map((name) => file.format.editing!.parseType(name, file)),
      types,
    );
    assert.equal(file.format.editing!.suggestType({ name: 'a.txt', bytes: Buffer.from('text') }, file), 9);
    assert.match(runCli(['list', faultsPath('os2-pmvdesk-main.res')]).stdout, / 19 Help subtable /);
    for (const resource of file.resources.filter(({ type }) => type === 3 || type === 8))
      assert.equal(file.format.title({ ...file, resources: [resource] }), 'OS/2 resources');
  });
});
