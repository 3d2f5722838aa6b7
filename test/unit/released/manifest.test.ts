// Users' key bindings, settings and editor associations name these. Add to the lists; never take from them.
import assert from 'node:assert/strict';
import { manifest } from '../../../scripts/lib/project.mjs';

const { commands, customEditors, configuration, languages, views, viewsContainers } = manifest.contributes;

function assertIncludes(present: string[], released: string) {
  assert.deepEqual(
    released.split(/\s+/).filter((name) => !present.includes(name)),
    [],
  );
}

function expandBraces(pattern: string) {
  const [, before, choices, after] = /^(.*)\{(.*)\}(.*)$/.exec(pattern) ?? [];
  return choices ? choices.split(',').flatMap((choice) => expandBraces(before + choice + after)) : [pattern];
}

describe('the released manifest', () => {
  it('keeps its command ids', () => {
    assertIncludes(
      commands.map(({ command }) => command),
      `resfile.open resfile.newFile resfile.export resfile.exportRaw resfile.exportAll resfile.openPayload resfile.copy
       resfile.copyRows resfile.paste resfile.add resfile.replace resfile.duplicate resfile.delete
       resfile.addString resfile.addVersionString
       resfile.renumber resfile.replaceInNames resfile.changeLanguage resfile.compareWithHead
       resfile.compareWithSaved resfile.comparePictures resfile.exportAllAsRes resfile.exportAsScript
       resfile.search resfile.refreshSearch resfile.stopSearch resfile.clearSearch`,
    );
  });

  for (const [viewType, priority, patterns] of [
    ['resfile.editor', 'default', '*.vi *.vit *.ctt *.llb *.lvsb *.rtexe *.uir *.rsrc'],
    [
      'resfile.sharedExtensionEditor',
      'option',
      '*.res *.dcr *.ctl *.vim *.mnu *.lsb *.glb *.gbl *.dat *.exe *.dll *.sys *.mui *.ocx *.cpl *.scr *.bpl *.node *.fon *.efi *.obj *.syso *.lvlibp',
    ],
    ['resfileReview', 'option', 'resfile-review:/**'],
  ]) {
    it(`keeps the view type ${viewType}, with its priority and its files`, () => {
      const editor = customEditors.find((candidate) => candidate.viewType === viewType);
      assert.equal(editor?.priority, priority);
      assertIncludes(
        editor.selector.flatMap(({ filenamePattern }) => expandBraces(filenamePattern)),
        patterns,
      );
    });
  }

  for (const name of ['resfile.openByContent', 'resfile.compareAsText']) {
    it(`keeps ${name} as a boolean that is on by default`, () => {
      const setting = [configuration].flat().find(({ properties }) => name in properties)?.properties[name];
      assert.deepEqual([setting?.type, setting?.default], ['boolean', true]);
    });
  }

  it('keeps the view of search results, under which VS Code remembers where the user put it', () => {
    assertIncludes(
      viewsContainers.activitybar.map(({ id }) => id),
      'resfile-search',
    );
    assertIncludes(
      views['resfile-search'].map(({ id }) => id),
      'resfile.searchResults',
    );
  });

  it('keeps the language of comparisons', () => {
    assertIncludes(languages.find(({ id }) => id === 'resfile')?.extensions ?? [], '.resfile');
  });

  it('starts for a restored tab of either scheme', () => {
    assertIncludes(manifest.activationEvents, 'onFileSystem:resfile onFileSystem:resfile-text');
  });

  it('installs the command as resfile', () => assertIncludes(Object.keys(manifest.bin), 'resfile'));
});
