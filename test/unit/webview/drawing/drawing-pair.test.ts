import assert from 'node:assert/strict';
import type { Scene, SceneItem } from '../../../../src/previews/scene/scene';
import { DrawingPair } from '../../../../webview/review/drawing-pair';

const box = (x: number) => ({ x, y: 0, width: 10, height: 10 });
const node = (id: string, x = 0, items: SceneItem[] = []): SceneItem => ({
  kind: 'object',
  id,
  title: id,
  box: box(x),
  items,
});
const scene = (...items: SceneItem[]): Scene => ({
  title: '',
  bounds: box(0),
  background: '#ffffff',
  items,
  files: [],
});

function structure(frames: Record<string, SceneItem[]>) {
  const list = Object.entries(frames).map(([name, items]) => ({ name, items }));
  return scene(node('case', 0, [{ kind: 'frames', id: 'case', frames: list, shown: 0, buttons: [] }]));
}

describe('two versions of a drawing', () => {
  it('line up by most objects, and at a change by its neighbour if that has moved far', () => {
    const before = scene(node('first', 0), node('gone', 30), node('second', 900), node('third', 950));
    const after = scene(node('first', 0), node('second', 400), node('third', 450));
    const pair = new DrawingPair({ before, after }, []);
    assert.equal(pair.shift.x, 500);
    pair.alignAt({ drawing: '', before: 'gone' });
    assert.equal(pair.shift.x, 0);
  });

  it('turn to the same frame, though it was renamed and moved and the object is in one only', () => {
    const before = structure({ idle: [], run: [node('kept')] });
    const after = structure({ start: [], idle: [], running: [node('kept'), node('new')] });
    const pair = new DrawingPair({ before, after }, []);
    const none = { before: {}, after: {} };
    assert.deepEqual(pair.framesShowing([{ drawing: '', after: 'new' }], none), {
      before: { case: 1 },
      after: { case: 2 },
    });
    assert.deepEqual(pair.turned('before', { case: 0 }, none).after, { case: 1 });
  });
});
