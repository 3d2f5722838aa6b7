import assert from 'node:assert/strict';
import { indexScene } from '../../../../src/previews/scene/queries';
import { parseViewState } from '../../../../webview/app/view-state';
import { outlineOf, pathsTo } from '../../../../webview/drawing/outline-nodes';
import { file, openStore } from '../fixtures';
import { diagram, panel } from './scenes';

describe('the drawings of a file', () => {
  const drawings = [
    { id: 'diagram', title: 'Diagram' },
    { id: 'panel', title: 'Panel' },
  ];
  const open = (stored?: unknown) => openStore([], stored, 1, { ...file, drawings, lastView: 'diagram' });

  async function openDiagram() {
    const opened = open();
    await opened.answer(opened.requests('drawing')[0], diagram);
    return opened;
  }

  it('open in the view last chosen, unless the tab had one of its own', () => {
    assert.equal(open().store.drawings.current?.id, 'diagram');
    assert.equal(open({ version: 1, generation: 1 }).store.drawings.current, undefined);
  });

  it('are searched in every frame, and turn to each match', async () => {
    const { drawings } = (await openDiagram()).store;
    drawings.find('PORT');
    assert.deepEqual(
      drawings.matches.map(({ id }) => id),
      ['5', '6'],
    );
    assert.deepEqual(drawings.viewpoint, { camera: null, selected: '5', frames: { 2: 1, 4: 1 } });
    drawings.stepThroughMatches(-1);
    assert.equal(drawings.viewpoint.selected, '6');
    drawings.find('idle');
    assert.deepEqual([drawings.viewpoint.selected, drawings.viewpoint.frames[2]], ['2', 0]);
  });

  it('lead to an object of another drawing, which is no choice of view', async () => {
    const { store, requests, answer } = await openDiagram();
    store.drawings.activate('6');
    await answer(requests('drawing')[1], panel);
    assert.equal(store.drawings.current?.id, 'panel');
    assert.deepEqual(store.drawings.viewpoint, { camera: null, selected: '9', frames: { 8: 1 } });
    assert.deepEqual(requests('chooseView'), []);
  });

  it('keep their place in the saved state, and drop what is not valid', async () => {
    const { store } = await openDiagram();
    const viewpoint = { camera: { x: -3.5, y: 4, zoom: 2 }, frames: { 2: 1 }, selected: '4' };
    store.drawings.look(viewpoint);
    assert.deepEqual(open(JSON.parse(JSON.stringify(store.viewState()))).store.drawings.viewpoint, viewpoint);
    const viewpoints = { diagram: { camera: { x: 0, y: 0, zoom: 0 }, frames: { 2: -1 }, selected: 4 } };
    assert.deepEqual(parseViewState({ version: 1, drawings: { viewpoints } }).drawings.viewpoints, {
      diagram: { camera: null, frames: {}, selected: null },
    });
  });

  it("repeat in the outline no text that an object's title holds", () => {
    const noteOf = (text: string) => {
      const object = {
        kind: 'object',
        id: '1',
        title: 'Constant Auto (2)',
        text,
        box: diagram.bounds,
        items: [],
      } as const;
      return outlineOf(indexScene({ ...diagram, items: [object] }))[0].note;
    };
    assert.equal(noteOf('Auto\nAuto (2)'), undefined);
    assert.equal(noteOf('Auto\nrange'), 'Auto range');
  });

  it('have an outline of every frame, from left to right, with wires last', () => {
    const outline = outlineOf(indexScene(diagram), true);
    const text = (nodes) =>
      nodes.map(({ label, children }) => (children.length ? `${label}(${text(children)})` : label)).join(' ');
    assert.equal(text(outline), 'Port Case(Idle(Add) Measure(Case(False True(Comment)))) Wire');
    assert.deepEqual(pathsTo(outline, '3'), ['/1', '/1/0', '/1/0/0']);
  });
});
