import assert from 'node:assert/strict';
import { openFile } from '../../../src/model/opening/open-file';
import { indexScene } from '../../../src/previews/scene/queries';
import type { SceneItem } from '../../../src/previews/scene/scene';
import { describeCorpus, readCorpusFile } from '../../support/corpus';

function draw(name: string, view = 'panel') {
  const { container } = openFile(readCorpusFile('labview-panels', name));
  return indexScene(container.format.drawings!.draw(container, view));
}

const objectsOf = (name: string) => [...draw(name).values()].map(({ object }) => object);
const named = (name: string, title: string) => objectsOf(name).find((object) => object.title === title)!;
const textsIn = (item: SceneItem): string[] =>
  item.kind === 'text' ? [item.text] : 'items' in item ? item.items.flatMap(textsIn) : [];

// The expected words and places are those of LabVIEW's printed pictures of the same panels.
describeCorpus('the drawing of a front panel', () => {
  it('shows a default value, and links the control to its terminal and back', () => {
    const control = named('triarc-lv20_0-view.vi', 'Numeric control "Temperature Set Point (deg C)"');
    assert.ok(textsIn(control).includes('22'));
    assert.ok(control.link?.to === 'object');
    const terminal = draw('triarc-lv20_0-view.vi', 'diagram').get(control.link.id)!.object;
    assert.deepEqual(terminal.link, { to: 'object', drawing: 'panel', id: control.id });
  });

  it('makes an object of each member of a cluster', () => {
    const titles = objectsOf('triarc-lv20_0-list-people-by-role.vi').map(({ title }) => title);
    assert.ok(titles.includes('Error cluster indicator "error out"'));
    assert.ok(titles.includes('Boolean indicator "status"'));
  });

  it('numbers each scale in its own style', () => {
    const chart = named('triarc-lv20_0-view.vi', 'Chart indicator "Chamber Temperature Chart"');
    const numbers = textsIn(chart).map(Number).filter(Number.isFinite);
    assert.deepEqual(
      numbers.sort((a, b) => a - b),
      [-50, -25, 0, 0, 25, 50, 75, 100, 100],
    );
  });

  it('moves a scale by its offset', () => {
    const graph = named('acoustic-lv17_0-rt-main.vi', 'Graph indicator "Mic 1 & 2 TDOA"');
    assert.deepEqual(
      textsIn(graph)
        .map(Number)
        .filter(Number.isFinite)
        .sort((a, b) => a - b),
      [-9000, -6000, -4000, -2000, 0, 2000, 4000, 6000, 9000],
    );
  });

  it('shows the default element in the unused cells of an array', () => {
    const order = named('triarc-lv21_0-submit-order.vi', 'Array control "Order Content"');
    assert.equal(textsIn(order).filter((text) => text === 'Milk').length, 3);
  });

  it('shows a picture that is stored as plain pixels', () => {
    const { container } = openFile(readCorpusFile('labview', 'openg-lv20_0-test-compute-1d-index.vi'));
    const status = [...indexScene(container.format.drawings!.draw(container, 'panel')).values()].find(
      ({ object }) => object.title === 'Boolean indicator "status"',
    )!;
    const picture = status.object.items.find((item) => item.kind === 'image')?.picture;
    assert.deepEqual([picture?.width, picture?.height, picture?.encoding], [16, 16, 'rgba']);
  });

  it('puts a free label below the buttons that it explains', () => {
    const objects = objectsOf('triarc-lv20_0-main.vi');
    const label = objects.find(({ text }) => text?.startsWith('Click + to add a customer'))!.box;
    const button = objects.find(({ text }) => text?.includes('Has phone'))!.box;
    assert.ok(label.y >= button.y + button.height);
  });

  it('puts the controls of each tab in a frame of their own', () => {
    const theme = [...draw('popup-lv21_0-theme-definer-ui.vi').values()].find(({ object }) =>
      object.title.endsWith('control "Theme"'),
    )!;
    assert.deepEqual(
      theme.frame?.set.frames.map(({ name }) => name),
      ['style file', 'material file'],
    );
  });
});
