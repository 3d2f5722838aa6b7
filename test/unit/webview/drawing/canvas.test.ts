import assert from 'node:assert/strict';
import { indexScene } from '../../../../src/previews/scene/queries';
import { sceneToSvg } from '../../../../src/previews/scene/to-svg';
import {
  filling,
  fitted,
  fittedBesideTools,
  panned,
  revealing,
  toCanvas,
  toScene,
  zoomed,
} from '../../../../webview/drawing/canvas/camera';
import { DARK_COLOURS } from '../../../../webview/drawing/canvas/dark-colours';
import { buttonAt, turned } from '../../../../webview/drawing/canvas/frame-buttons';
import { diagram } from './scenes';

describe('the canvas of a drawing', () => {
  const room = { width: 816, height: 616 };
  const bounds = { x: -100, y: 0, width: 1600, height: 400 };

  it('fits a large drawing, and hardly enlarges a small one', () => {
    assert.deepEqual(fitted(bounds, room), { x: 700, y: 200, zoom: 0.5 });
    assert.equal(fitted({ ...bounds, width: 700 }, room).zoom, 1);
    assert.equal(fitted({ x: 0, y: 0, width: 30, height: 30 }, room).zoom, 1.5);
  });

  it('keeps a fitted drawing out of the corner where the tools float', () => {
    assert.deepEqual(fittedBesideTools(bounds, room), fitted(bounds, room));
    const camera = fittedBesideTools({ x: 0, y: 0, width: 800, height: 600 }, room);
    assert.equal(Math.round(toCanvas(camera, { x: 0, y: 0 }, room).y), 8);
    assert.equal(Math.round(toCanvas(camera, { x: 800, y: 600 }, room).y), room.height - 52);
  });

  it('zooms about the pointer, and never pans the drawing away', () => {
    const camera = { x: 10, y: 20, zoom: 1 };
    const closer = zoomed(camera, 4, { x: 100, y: -40 });
    assert.deepEqual(toScene(closer, { x: 508, y: 268 }, room), { x: 110, y: -20 });
    assert.deepEqual(panned(closer, { x: 1e6, y: 40 }, bounds), { x: 1500, y: 0, zoom: 4 });
  });

  it('moves to an object only if it cannot be read where it is', () => {
    const camera = { x: 0, y: 0, zoom: 1 };
    const box = { x: 100, y: 100, width: 20, height: 20 };
    assert.equal(revealing(camera, box, room), camera);
    assert.deepEqual(revealing(camera, { ...box, x: 900 }, room), { x: 910, y: 110, zoom: 1 });
    assert.deepEqual(revealing({ ...camera, zoom: 0.2 }, box, room), { x: 110, y: 110, zoom: 1 });
  });

  it('does not leave the canvas half empty for an object at the edge', () => {
    const wide = { x: 0, y: 0, width: 2000, height: 100 };
    const canvas = { width: 800, height: 600 };
    assert.deepEqual(filling({ x: 10, y: 10, zoom: 1 }, wide, canvas), { x: 344, y: 50, zoom: 1 });
    assert.deepEqual(filling({ x: 900, y: 10, zoom: 2 }, wide, canvas), { x: 900, y: 50, zoom: 2 });
  });

  it('turns frames by their buttons, in a circle', () => {
    const inner = indexScene(diagram).get('3');
    const { set } = buttonAt(inner, { x: 52, y: 2 })!;
    assert.equal(buttonAt(inner, { x: 55, y: 2 }), undefined);
    assert.deepEqual([turned({}, set, 'previous'), turned({ 2: 1 }, set, 'next')], [{ 2: 1 }, { 2: 0 }]);
  });

  it('writes the frames that are asked for', () => {
    const ids = (options) =>
      [...sceneToSvg(diagram, options).matchAll(/data-id="(\d)"/g)].map(([, id]) => id).join('');
    assert.equal(ids({ shownFrames: { 2: 7 } }), '1236');
    assert.equal(ids({ shownFrames: { 2: 1, 4: 1 } }), '12456');
    assert.equal(ids({ allFrames: true }), '123456');
  });

  for (const [theme, recolour] of Object.entries(DARK_COLOURS)) {
    it(`keeps hues, and a contrast of 3 to 1, in ${theme}`, () => {
      const channels = (colour: string) =>
        [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);
      const hue = ([r, g, b]: number[]) => Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b);
      const light = (colour: string) =>
        channels(recolour!(colour)).reduce(
          (sum, value, at) => sum + value ** 2.2 * [0.2126, 0.7152, 0.0722][at],
          0.05,
        );
      for (const ink of [
        '#0000ff',
        '#ff6600',
        '#007f00',
        '#ff00ff',
        '#993300',
        '#007f7f',
        '#666600',
        '#ff0000',
      ]) {
        assert.ok(Math.abs(Math.sin((hue(channels(ink)) - hue(channels(recolour!(ink)))) / 2)) < 0.01, ink);
        assert.ok(light(ink) / light('#ffffff') >= 3, ink);
      }
      assert.ok(light('#000000') / light('#ffffcc') >= 7);
    });
  }
});
