import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Container, ResourceType } from '../../src/formats/contract/format';
import { readPicture } from '../../src/media/importing/read-picture';
import { pictureFile } from '../../src/media/picture-file';
import { addFile } from '../../src/model/editing/file-edits';
import { exportFiles } from '../../src/model/exporting/export';
import { buildFork } from '../builders/mac';
import { buildWindows, buildWindows16 } from '../builders/windows';
import { assertSameBytes, find, open } from '../support/editing';
import { saved } from '../support/edits';
import { painted, visiblePixels } from '../support/pictures';
import { scratchFolder } from '../support/scratch';
import { requireTool } from '../support/tools';

describe('converted pictures, and outside tools', function () {
  this.timeout(60_000);
  let cwd: string;
  let convert: (...words: string[]) => unknown;
  beforeEach(function () {
    cwd = scratchFolder();
    const tool = requireTool(this, 'convert');
    convert = (...words) => tool(words, { cwd });
  });

  const read = (name: string) => new Uint8Array(readFileSync(join(cwd, name)));
  function pixelsOf(name: string) {
    convert(name, '-depth', '8', 'rgba:pixels');
    return visiblePixels({ bytes: read('pixels') });
  }
  const colourful = (side: number, alphaAt: (x: number) => number) =>
    painted(side, side, (x, y) => ((x % 13) << 28) | ((y % 7) << 20) | (((x * y) % 2) << 15) | alphaAt(x));
  const added = (file: Uint8Array, bytes: Uint8Array, type: ResourceType) =>
    open(saved(addFile(open(file), { name: 'a.png', bytes }, type)));
  function exportTo(name: string, contents: Container, type: ResourceType) {
    const [file] = exportFiles({ contents }, [{ resource: find(contents, type) }], false);
    writeFileSync(join(cwd, name), file!.bytes);
  }
  const resources = [{ type: 10, id: 1, data: 'x' }];

  it('reads every form of PNG as ImageMagick does', () => {
    writeFileSync(join(cwd, 'in.png'), pictureFile(colourful(13, (x) => (x % 5 ? 0xff : 0))).bytes);
    const depths = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
    for (const [type, each] of Object.entries(depths))
      for (const depth of each)
        for (const interlace of ['none', 'PNG']) {
          const few = depth < 8 ? ['-alpha', 'off'] : [];
          const colours =
            type === '3'
              ? ['-colors', `${Math.min(2 ** depth, 100)}`]
              : '04'.includes(type)
                ? ['-grayscale', 'average', '-depth', `${Math.min(depth, 8)}`]
                : [];
          const form = ['-define', `png:color-type=${type}`, '-define', `png:bit-depth=${depth}`];
          convert('in.png', ...few, ...colours, ...form, '-strip', '-interlace', interlace, 'out.png');
          const file = read('out.png');
          assert.deepEqual(
            [file[24], file[25], file[28]],
            [depth, Number(type), Number(interlace === 'PNG')],
          );
          assertSameBytes(
            visiblePixels(readPicture(file)!),
            pixelsOf('out.png'),
            `of type ${type} at ${depth} bits`,
          );
        }
  });

  it('icotool finds the usual sizes in an icon group, and the picture itself', function () {
    const icotool = requireTool(this, 'icotool');
    const cases = [
      [
        buildWindows(resources),
        colourful(256, (x) => x),
        ['16x32', '24x32', '32x32', '48x32', '64x32', '256x32'],
      ],
      [buildWindows16(resources), colourful(32, (x) => (x % 5 ? 0xff : 0)), ['32x4', '16x4', '32x8', '16x8']],
    ] as const;
    for (const [file, picture, forms] of cases) {
      exportTo('a.ico', added(file, pictureFile(picture).bytes, 14), 14);
      const listed = icotool(['-l', 'a.ico'], { cwd }).matchAll(/width=(\d+).*depth=(\d+)/g);
      assert.deepEqual(
        [...listed].map(([, width, depth]) => `${width}x${depth}`),
        forms,
      );
      const index = forms.findLastIndex((form) => form.startsWith(`${picture.width}x`));
      icotool(['-x', '-i', `${index + 1}`, '-o', 'out.png', 'a.ico'], { cwd });
      assertSameBytes(pixelsOf('out.png'), visiblePixels(picture));
    }
  });

  it('ImageMagick reads a bitmap and a PICT', () => {
    const picture = colourful(71, () => 0xff);
    const { bytes } = pictureFile(picture);
    exportTo('a.bmp', added(buildWindows(resources), bytes, 2), 2);
    const { stored } = find(added(buildFork([]), bytes, 'PICT'), 'PICT');
    writeFileSync(join(cwd, 'a.pict'), Buffer.concat([new Uint8Array(512), stored]));
    for (const name of ['a.bmp', 'a.pict']) assertSameBytes(pixelsOf(name), picture.bytes, name);
  });
});
