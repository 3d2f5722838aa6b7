import assert from 'node:assert/strict';
import { marksIn } from '../../../src/model/comparison/whole-review';
import type { ChangeKind, ReviewedChange } from '../../../src/previews/review';
import { framesShowing, withMarks } from '../../../src/previews/scene/marks';
import { indexScene } from '../../../src/previews/scene/queries';
import type { Scene, SceneItem } from '../../../src/previews/scene/scene';
import { sceneToSvg } from '../../../src/previews/scene/to-svg';

const box = { x: 0, y: 0, width: 40, height: 20 };
const object = (id: string, ...items: SceneItem[]): SceneItem => ({
  kind: 'object',
  id,
  title: id,
  box,
  items,
});
const cases = (id: string, ...frames: SceneItem[]) =>
  object(id, {
    kind: 'frames',
    id,
    shown: 0,
    buttons: [],
    frames: frames.map((item) => ({ name: '', items: [item] })),
  });
const scene: Scene = {
  title: '',
  bounds: box,
  background: '#ffffff',
  files: [],
  items: [
    { kind: 'object', id: 'wire', title: '', box, route: 'M0 0L0 4L40 4', items: [] },
    cases('outer', object('a'), cases('inner', object('b'), object('c'))),
  ],
};
const svgOf = (id: string, kind: ChangeKind, shownFrames = {}) =>
  sceneToSvg(withMarks(scene, new Map([[id, kind]])), { shownFrames, recolour: () => '#000000' });

describe('Marks in a scene', () => {
  it('differ in sign and line without colour, around an object and along a wire', () => {
    for (const id of ['a', 'wire']) {
      const svgs = (['added', 'removed', 'changed'] as const).map((kind) => svgOf(id, kind));
      for (const feature of [/stroke-dasharray="[^"]*"/, /d="M[^"]*m[^"]*"/])
        assert.equal(new Set(svgs.map((svg) => feature.exec(svg)?.[0])).size, 3);
    }
    assert.match(svgOf('wire', 'added'), /d="M20 4m/);
  });

  it('show only with the frame of their object', () => {
    const shown = framesShowing(indexScene(scene), ['c']);
    assert.deepEqual(shown, { outer: 1, inner: 1 });
    assert.doesNotMatch(svgOf('c', 'changed'), /dasharray/);
    assert.match(svgOf('c', 'changed', shown), /dasharray/);
  });

  it('turn to the first of objects that cannot show together', () => {
    assert.deepEqual(framesShowing(indexScene(scene), ['unknown', 'a', 'c']), { outer: 0 });
  });

  it('call an object added only if the old version lacks it', () => {
    const marks = [
      { drawing: 'diagram', after: 'new' },
      { drawing: 'diagram', before: 'was', after: 'is' },
      { drawing: 'panel', after: 'control' },
    ];
    const changes: ReviewedChange[] = [{ weight: 'behaviour', kind: 'added', place: '', text: '', marks }];
    assert.deepEqual(Object.fromEntries(marksIn(changes, 'diagram', 'after')), {
      new: 'added',
      is: 'changed',
    });
    assert.deepEqual(Object.fromEntries(marksIn(changes, 'diagram', 'before')), { was: 'changed' });
  });
});
