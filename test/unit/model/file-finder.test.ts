import assert from 'node:assert/strict';
import { posix } from 'node:path';
import { FileFinder } from '../../../src/model/drawings/file-finder';
import { buildLabview } from '../../builders/labview';
import { open } from '../../support/editing';

const icon = (id: number) => ({ type: 'icl8', id, data: new Uint8Array(1024).fill(35) });
const vi = buildLabview([icon(0)]);
const library = buildLabview([{ type: 'UCRF', id: 1, name: 'Sub.vi', data: vi }], { fileType: 'LVAR' });

function finderAmong(files: Record<string, Uint8Array>, caller = {}) {
  const [asked, read]: [string[], string[]] = [[], []];
  const finder = new FileFinder<string>(
    { contents: open(vi), place: '/project/code/Main.vi', programFolder: '/lv', ...caller },
    {
      join: (place, steps) => posix.join(place, ...steps),
      sizeOf: (path) => Promise.resolve(files[asked[asked.push(path) - 1]!]?.length),
      read: (path) => Promise.resolve(files[read[read.push(path) - 1]!]!),
    },
  );
  return { finder, asked, read };
}

describe('Finding the files that a drawing names', () => {
  it('follows a relative path, a folder of LabVIEW’s, or else looks beside the caller', async () => {
    const { finder } = finderAmong({
      '/project/a/A.vi': vi,
      '/lv/vi.lib/B.vi': vi,
      '/project/code/C.vi': vi,
    });
    const icons = await finder.icons([
      { name: 'A.vi', path: ['..', 'a', 'A.vi'] },
      { name: 'Missing.vi' },
      { name: 'B.vi', root: '<vilib>', path: ['B.vi'] },
      { name: 'C.vi', path: ['moved', 'C.vi'] },
    ]);
    assert.deepEqual([...icons.keys()], [0, 2, 3]);
  });

  it('looks into a library on the path, and reads it once', async () => {
    const { finder, read } = finderAmong({ '/project/code/Tools.llb': library });
    const icons = await finder.icons(
      ['Sub.vi', 'SUB.VI'].map((name) => ({ name, path: ['Tools.llb', name] })),
    );
    assert.equal(icons.size, 2);
    assert.deepEqual(read, ['/project/code/Tools.llb']);
  });

  it('takes a library for the folder of its members', async () => {
    const { finder } = finderAmong(
      { '/project/A.vi': vi },
      { library: open(library), place: '/project/Tools.llb' },
    );
    assert.equal((await finder.find({ name: 'Sub.vi' }))?.in, 'library');
    assert.deepEqual(await finder.find({ name: 'A.vi', path: ['..', 'A.vi'] }), {
      in: 'folder',
      place: '/project/A.vi',
    });
  });

  it('asks for no path with a separator, a drive or a device in a step', async () => {
    const { finder, asked } = finderAmong({});
    for (const name of ['a/b.vi', '\\\\host\\share', 'C:', 'NUL', 'com1.vi', '.. ', '', 'a\0b'])
      await finder.find({ name, path: [name, 'x.vi'] });
    await finder.find({ name: '..', root: '<vilib>', path: ['..', 'x.vi'] });
    assert.deepEqual(asked, []);
  });
});
