import assert from 'node:assert/strict';
import { overviewLines } from '../../../src/model/exporting/file-text';
import { indexScene } from '../../../src/previews/scene/queries';
import { describeFaults, expectedListings, readFaultFile } from '../../support/corpus';
import { open } from '../../support/editing';
import { openCorpusFile, overviewOf } from '../../support/labview/files';

type Text = string | { hex: string };
interface Expected {
  file: string;
  heap: string | null;
  controls: { label: Text; indicator: boolean }[];
  wires: number;
  structures: number;
  subVIs: Text[];
}

/** The expected results give only the bytes of text that is not ASCII. */
const ascii = (text: Text | null) =>
  typeof text === 'object' && text ? '?' : /[^\0-~]/.test(text ?? '') ? '?' : (text ?? '');

// The expected results lie beside the corpus, as the fault files do.
describeFaults('The overview of a VI', () => {
  it('has the controls and the diagram that pylabview finds', () => {
    const files = (expectedListings('../specs/labview-heap') as Expected[]).filter(
      ({ heap }) => heap === 'b',
    );
    assert.equal(files.length, 102);
    for (const { file, controls, wires, structures, subVIs } of files) {
      const json = overviewOf(openCorpusFile(file)).json as {
        hasPassword: boolean;
        controls: { label: string; isIndicator: boolean }[];
        diagram: { calls: string[] } | null;
      };
      assert.deepEqual(
        json.controls.map(({ label, isIndicator }) => [ascii(label), isIndicator]),
        controls.map(({ label, indicator }) => [ascii(label), indicator]),
        file,
      );
      assert.deepEqual(
        json.diagram && { ...json.diagram, calls: json.diagram.calls.map(ascii) },
        json.hasPassword ? null : { wires, structures, calls: subVIs.map(ascii) },
        file,
      );
    }
  });
});

describeFaults('A VI without default data', () => {
  it('shows the defaults of its panel', () => {
    assert.match(
      overviewLines(open(readFaultFile('defaults-panel-triarc.vi'))).join('\n'),
      /Roles: Customer/,
    );
  });

  it('has a connector pane with its inputs on the left and its outputs on the right', () => {
    const vi = open(readFaultFile('defaults-panel-triarc.vi'));
    const objects = [...indexScene(vi.format.drawings!.draw(vi, 'connector')).values()];
    const leftOf = (start: string) =>
      objects.find(({ object }) => object.title.startsWith(start))!.object.box.x;
    assert.ok(leftOf('Input "Roles"') < 0);
    assert.ok(leftOf('Output "Names"') > 16);
  });

  it('loses only its controls to a damaged panel, and says so', () => {
    const vi = open(readFaultFile('defaults-panel-triarc.vi'));
    const resources = vi.resources.map((each) =>
      each.type === 'FPHb' ? { ...each, stored: each.stored.subarray(0, 40) } : each,
    );
    assert.match(overviewLines({ ...vi, resources }).join('\n'), /Roles[^]*The panel cannot be read/);
    assert.equal(overviewOf({ ...vi, resources }).json.controls, null);
  });
});
