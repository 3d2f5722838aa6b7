import assert from 'node:assert/strict';
import { diagramChanges } from '../../../src/formats/labview/changes/diagram/diagram-changes';
import { labviewDrawings } from '../../../src/formats/labview/drawing/drawings';
import { viFileOf } from '../../../src/formats/labview/vi/vi-file';
import { indexScene } from '../../../src/previews/scene/queries';
import { corpusFiles, corpusPath, describeCorpus, readCorpusFile } from '../../support/corpus';
import { open } from '../../support/editing';
import { visIn } from '../../support/labview/everywhere';

describeCorpus('the changes of real diagrams', () => {
  const diagrams = () =>
    visIn(corpusPath('labview'))
      .map(({ name, container }) => ({ name, vi: viFileOf(container) }))
      .filter(({ name, vi }) => name.endsWith('.vi') && !vi.absenceOf('diagram'));

  it('are none against a copy, and readable against another VI', () => {
    const [originals, copies] = [diagrams(), diagrams()];
    assert.ok(originals.length > 80);
    originals.forEach(({ name, vi }, index) => {
      assert.deepEqual(diagramChanges(vi, copies[index]!.vi), [], name);
      const changes = diagramChanges(copies.at(index - 1)!.vi, vi);
      assert.ok(changes.length <= 60, `${name} has ${changes.length} changes`);
      for (const { text } of changes) assert.doesNotMatch(text, /\d bytes?\b|undefined|\n/, name);
    });
  });

  it('mark objects that the drawings have', () => {
    let count = 0;
    for (const name of corpusFiles('labview-changes').filter((each) => each.endsWith('.old.vi'))) {
      const files = [name, name.replace('.old', '.new')].map((each) =>
        open(readCorpusFile('labview-changes', each)),
      );
      const [before, after] = files.map((file) => indexScene(labviewDrawings.draw(file, 'diagram')));
      for (const { text, marks } of diagramChanges(viFileOf(files[0]!), viFileOf(files[1]!)))
        for (const mark of marks) {
          assert.ok(!mark.before || before!.has(mark.before), `${name}: ${text}`);
          assert.ok(!mark.after || after!.has(mark.after), `${name}: ${text}`);
          count++;
        }
    }
    assert.ok(count > 100);
  });
});
