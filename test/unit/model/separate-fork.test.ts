import assert from 'node:assert/strict';
import { explainSeparateFork } from '../../../src/model/opening/separate-fork';
import { buildAppleFile, buildFork } from '../../builders/mac';
import { runCli } from '../../support/cli';
import { scratchFile, scratchFolder } from '../../support/scratch';

const EMPTY = new Uint8Array(0);
const fork = buildFork([{ type: 'TEST', id: 128, data: 'content' }]);
const appleDouble = buildAppleFile([[2, fork]]);

describe('a file whose fork is kept apart', () => {
  async function explain(files, bytes = EMPTY, path = '/disk/Game/Sounds') {
    const read = async (place) => files[place] ?? assert.fail('no such file');
    return (await explainSeparateFork(bytes, path, read))?.explanation;
  }

  it('is traced to the file system, a file beside it, or the folder that a ZIP archive leaves', async () => {
    assert.match(
      await explain({ '/disk/Game/Sounds/..namedfork/rsrc': fork }),
      /Copy “Sounds\/\.\.namedfork\/rsrc”/,
    );
    assert.match(await explain({ '/disk/Game/._Sounds': appleDouble }), /“\._Sounds”, in the same folder/);
    assert.match(
      await explain({ '/disk/__MACOSX/Game/._Sounds': appleDouble }),
      /“\.\.\/__MACOSX\/Game\/\._Sounds”/,
    );
  });

  it('may have data of its own, unless that is a resource file', async () => {
    const files = { '/disk/Game/._Sounds': appleDouble };
    assert.match(await explain(files, Buffer.from('Read me first\r')), /\._Sounds/);
    assert.equal(await explain(files, fork), undefined);
    assert.equal(await explain({}, Buffer.from('Read me first\r')), undefined);
  });

  it('is not sent to a fork without resources', async () => {
    assert.match(
      await explain({ '/disk/Game/._Sounds': buildAppleFile([[9, new Uint8Array(32)]]) }),
      /^It is empty.*Git/,
    );
  });

  it('is looked for only within its network share', async () => {
    const asked = [];
    await explainSeparateFork(EMPTY, '//server/share/a/b', async (place) => (asked.push(place), EMPTY));
    assert.equal(asked.at(-1), '//server/share/__MACOSX/a/._b');
  });

  it('is explained by the command, and the file that it names opens', () => {
    const cwd = scratchFolder();
    scratchFile('Game/Sounds', '', cwd);
    scratchFile('__MACOSX/Game/._Sounds', appleDouble, cwd);
    const { status, stderr } = runCli(['list', 'Game/Sounds'], { cwd });
    assert.equal(status, 1);
    const [, named] = /“(.*)”/.exec(stderr);
    assert.match(runCli(['list', `Game/${named}`], { cwd }).stdout, /TEST/);
  });
});
