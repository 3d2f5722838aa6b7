import assert from 'node:assert/strict';
import { layOutPanes } from '../../../webview/app/pane-layout';
import { parseViewState, withPaneSize } from '../../../webview/app/view-state';
import { widestCandidates } from '../../../webview/widgets/text-width';

const WIDTH = 1090;
const stored = (arrangement: object) => parseViewState({ version: 1, arrangement }).arrangement;

function layOut(least: number, { rowCount = 100, arrangement = stored({}) } = {}) {
  const needs = { width: WIDTH, height: 760, table: { least, full: least + 130 }, treeWidth: 200 };
  const layout = layOutPanes({ ...needs, rowCount, firstRowCount: rowCount }, arrangement);
  const rest = layout.treeFits ? WIDTH * (1 - layout.treeShare) : WIDTH;
  return { ...layout, tableWidth: layout.stacked ? rest : rest * (1 - layout.detailShare) };
}

describe('the panes of the editor', () => {
  it('leave the table what its ids and names need, whenever the editor has that much', () => {
    for (let least = 200; least < WIDTH; least += 10)
      assert.ok(layOut(least).tableWidth >= least, `${least}`);
  });

  it('give the preview what a narrow or a short table leaves', () => {
    assert.ok(layOut(200).detailShare > 0.6);
    const { stacked, detailShare } = layOut(400, { rowCount: 4 });
    assert.ok(stacked && detailShare > 0.75);
  });

  it('keep a size that was dragged, until it is given up', () => {
    const arrangement = stored(withPaneSize(stored({}), 'detailWidth', 0.5));
    const { stacked, detailShare } = layOut(700, { arrangement });
    assert.deepEqual([stacked, detailShare], [false, 0.5]);
    const givenUp = stored({ ...arrangement, ...withPaneSize(arrangement, 'detailWidth', undefined) });
    assert.deepEqual(layOut(700, { arrangement: givenUp }), layOut(700));
  });

  it('take only a share that differs from the first release’s defaults as dragged', () => {
    assert.deepEqual(stored({ treeWidth: 0.17, detailWidth: 0.38, detailHeight: 0.5 }).draggedSizes, []);
    const withOverview = stored({ treeWidth: 0.3, detailWidth: 0.5, detailHeight: 0.6 });
    assert.deepEqual(withOverview.draggedSizes, ['treeWidth']);
  });

  it('measure few of 50,000 names, and the longest among them', () => {
    const names = Array.from({ length: 50_000 }, (_, index) => `name ${index}`);
    names[12_346] = 'the one long name';
    const candidates = widestCandidates(names);
    assert.ok(candidates.includes('the one long name') && candidates.length <= 600);
  });
});
