import assert from 'node:assert/strict';
import { posix } from 'node:path';
import type { Opened } from '../../../src/model/opening/open-file';
import { linkTo } from '../../../src/workspace/callers';
import { DependencyFinder } from '../../../src/workspace/dependency-finder';
import { openQuickly, summaryOf } from '../../../src/workspace/quick-open';
import { type Link, projectVi } from '../../builders/vi/project-file';
import { libraryOf } from '../../support/labview/changed-vi';

const summary = (bytes: Uint8Array) => summaryOf((openQuickly(bytes) as Opened).container)!;
const plain = projectVi();

/** The project lies in /p, on a disk that tells letter cases apart. `asked` gathers every place that is looked at. */
function finderOver(files: Record<string, Uint8Array>, asked: string[] = []) {
  const all = new Map(Object.entries(files).map(([path, bytes]) => [posix.join('/p', path), bytes]));
  const look = async <T>(place: string, answer: T) => (asked.push(place), answer);
  const below = (folder: string) =>
    [...all.keys()].filter((path) => path.startsWith(posix.join(folder, '/')));
  return new DependencyFinder<string>({
    join: (place, steps) => posix.join(place, ...steps),
    sizeOf: (place) => look(place, all.get(place)?.length),
    read: (place) => look(place, all.get(place)!),
    namesIn: (folder) =>
      look(
        folder,
        below(folder).map((path) => posix.relative(folder, path).split('/')[0]),
      ),
    isInProject: (place) => place.startsWith('/p/'),
    allFiles: async () => below('/p').map((place) => ({ name: posix.basename(place), place })),
  });
}

/** Where the one dependency of /p/app/Main.vi lies. */
async function whereIs(link: Link, files: Record<string, Uint8Array> = {}, asked?: string[]) {
  const [dependency] = summary(projectVi({ links: [link] })).dependencies().list;
  const result = await finderOver(files, asked).locate(dependency, { place: '/p/app/Main.vi' });
  return 'site' in result ? [result.is, result.site.place, result.site.member].join(' ').trim() : result.is;
}

describe('where a dependency lies', () => {
  it('follows a relative path, in any letter case, spelling of accents or code page', async () => {
    assert.equal(await whereIs({ path: '//lib/A.vi' }, { 'lib/A.vi': plain }), 'found /p/lib/A.vi');
    assert.equal(await whereIs({ path: '//lib/A.vi' }, { 'LIB/a.VI': plain }), 'found /p/LIB/a.VI');
    assert.equal(
      await whereIs({ path: '/Zähler.vi' }, { 'app/Za\u0308hler.vi': plain }),
      'found /p/app/Za\u0308hler.vi',
    );
    assert.equal(await whereIs({ path: '/Caf\xE9.vi' }, { 'app/Cafй.vi': plain }), 'found /p/app/Cafй.vi');
    assert.equal(await whereIs({ path: '/Zähler.vi' }, { 'app/Zöhler.vi': plain }), 'missing');
    assert.equal(await whereIs({ path: '//lib/A.vi' }, { 'lib/B.vi': plain }), 'missing');
  });

  it('looks into an LLB, and trusts a packed library or a class to hold what is asked of it', async () => {
    const files = {
      'app/T.llb': libraryOf({ 'Ready?.vi': plain }),
      'app/P.lvlibp': plain,
      'app/C.lvclass': plain,
    };
    assert.equal(await whereIs({ path: '/t.LLB/Ready?.vi' }, files), 'found /p/app/T.llb Ready?.vi');
    assert.equal(await whereIs({ path: '/T.llb/Gone.vi' }, files), 'missing');
    assert.equal(await whereIs({ path: '/P.lvlibp/1abvi3w/A.vi' }, files), 'found /p/app/P.lvlibp');
    assert.equal(await whereIs({ path: '//old/C.lvclass/C.ctl' }, files), 'moved /p/app/C.lvclass');
    assert.equal(await whereIs({ path: '/Q.lvlibp/A.vi' }, files), 'missing');
    assert.equal(
      await whereIs({ path: '/T.llb/A.vi' }, { 'app/T.llb/A.vi': plain }),
      'found /p/app/T.llb/A.vi',
    );
    assert.equal(await whereIs({ path: '/T.llb/A.vi' }, { 'app/T.llb': plain.subarray(0, 50) }), 'unjudged');
  });

  it('finds a file that has moved by its qualified name', async () => {
    const link = { name: 'Pump.lvclass:Init.vi', path: '/Init.vi' };
    const valve = { 'valve/Init.vi': projectVi({ owner: 'Valve.lvclass' }) };
    const pump = projectVi({ owner: 'Pump.lvclass' });
    assert.equal(await whereIs(link, valve), 'missing');
    assert.equal(await whereIs(link, { ...valve, 'x/Init.vi': pump }), 'moved /p/x/Init.vi');
    assert.equal(await whereIs(link, { 'x.llb': libraryOf({ 'Init.vi': pump }) }), 'moved /p/x.llb Init.vi');
    assert.equal(await whereIs({ path: 'C/Old/A.vi', kind: 'absolute' }, { 'A.vi': plain }), 'moved /p/A.vi');
  });

  it('does not miss what comes with LabVIEW or the system, or has no path', async () => {
    const dll = { tag: 'DSEF' };
    for (const link of [
      { path: '<vilib>/Utility/error.llb/A.vi', kind: 'absolute' },
      { path: '////LabVIEW/user.lib/A.vi' },
      { name: 'C.lvclass:Method.vi', path: '' },
      { name: 'System.Speech', path: '', tag: 'DNVA' },
      { ...dll, path: 'kernel32.dll' },
      { ...dll, path: '/driver.*' },
      { ...dll, path: '////Windows/System32/user32.dll' },
      { ...dll, path: 'C/Windows/user32.dll', kind: 'absolute' },
    ] satisfies Link[])
      assert.equal(await whereIs(link), 'unjudged', link.path);
    assert.equal(await whereIs({ ...dll, path: '//bin/own.dll' }), 'missing');
  });

  it('never looks at a drive, another computer, or a place that one component spells out', async () => {
    for (const link of [
      { path: 'elsewhere/share/A.vi', kind: 'network' },
      { path: 'elsewhere/A.vi', kind: 'absolute' },
      { path: '/\\\\elsewhere\\share/A.vi' },
      { path: '/..\\..\\elsewhere/A.vi' },
      { path: '/C:elsewhere/A.vi' },
    ] satisfies Link[]) {
      const asked: string[] = [];
      assert.equal(await whereIs(link, { 'app/B.vi': plain }, asked), 'missing');
      assert.doesNotMatch(asked.join(), /elsewhere/);
    }
  });

  it('counts what an embedded instance names, from the folder of its VI', () => {
    const instance = projectVi({ links: [{ path: '//lib/Sort.vim' }] });
    const { list } = summary(projectVi({ payloads: { VINS: instance } })).dependencies();
    assert.deepEqual(
      list.map(({ path }) => path),
      ['lib/Sort.vim'],
    );
  });
});

describe('whether a VI calls another', () => {
  const calls = async (link: Link, place: string, owner = '') => {
    const finder = finderOver({ 'one/A.vi': plain, 'two/A.vi': plain });
    const caller = { place: '/p/one/Main.vi', summary: summary(projectVi({ links: [link] })) };
    return (await linkTo({ place, fileName: 'A.vi', owner }, caller, finder)) !== undefined;
  };

  it('goes by the path where that leads to a file', async () => {
    assert.equal(await calls({ path: '/a.vi' }, '/p/one/A.vi'), true);
    assert.equal(await calls({ path: '/A.vi' }, '/p/two/A.vi'), false);
    assert.equal(await calls({ path: '/B.vi' }, '/p/one/A.vi'), false);
  });

  it('goes by the qualified name otherwise', async () => {
    for (const path of ['', '//gone/A.vi']) {
      assert.equal(await calls({ name: 'C.lvclass:A.vi', path }, '/p/two/A.vi', 'C.lvclass'), true);
      assert.equal(await calls({ name: 'C.lvclass:A.vi', path }, '/p/two/A.vi', 'D.lvclass'), false);
    }
  });
});
