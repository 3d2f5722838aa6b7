import assert from 'node:assert/strict';
import type { MeshPreview } from '../../../src/protocol/messages';
import { openedTo, treeLines } from '../../../webview/previews/data/tree-lines';
import { drawMesh } from '../../../webview/previews/mesh/mesh-raster';
import { fittingZoom, steppedZoom } from '../../../webview/previews/picture/zoom';
import { formatTime, frameIndexAt, subtitleAt } from '../../../webview/previews/playback/timeline';
import { visibleLines } from '../../../webview/widgets/display-text';

const square = (side: number) => ({ width: side, height: side });

describe('webview previews', () => {
  it('enlarges by whole steps, shrinks to fit, and lets a large set scroll', () => {
    assert.equal(fittingZoom([square(32)], square(150)), 4);
    assert.equal(fittingZoom([{ width: 100, height: 600 }], square(150)), 0.25);
    assert.equal(fittingZoom([square(32), square(32)], square(150)), 2);
    assert.equal(fittingZoom(Array(50).fill(square(32)), square(150)), 1);
    assert.deepEqual([steppedZoom(0.7, 1), steppedZoom(5, -1), steppedZoom(32, 1)], [1, 4, 32]);
  });

  it('opens the branches above a row that a search has found, and no others', () => {
    const branch = (label: string) => ({
      label,
      children: [{ label: 'inner', children: [{ label: `${label} leaf` }] }],
    });
    const nodes = [branch('first'), branch('second')];
    const { toggled, index } = openedTo(nodes, 5, 1)!;
    const labels = treeLines(nodes, toggled, 1).map(({ node }) => node.label);
    assert.deepEqual([labels, index], [['first', 'inner', 'second', 'inner', 'second leaf'], 4]);
    assert.equal(openedTo(nodes, 6, 1), undefined);
  });

  it('keeps line breaks and tabs, and shows other hidden characters', () => {
    assert.equal(visibleLines('a\r\n\tb\r\u202ec'), 'a\n\tb\n‹U+202E›c');
  });

  it('finds the frame and the subtitle of a moment', () => {
    assert.deepEqual(
      [0, 0.5, 0.9, 7].map((time) => frameIndexAt([0.1, 0.5, 1], time)),
      [0, 1, 1, 2],
    );
    const subtitles = [
      { seconds: 1, track: 'English', text: 'Hello' },
      { seconds: 1, track: 'German', text: 'Hallo' },
      { seconds: 2, track: 'English', text: '' },
    ];
    assert.deepEqual(
      [0, 1.5, 2].map((time) => subtitleAt(subtitles, 'English', time)),
      ['', 'Hello', ''],
    );
    assert.deepEqual([59.96, 65.3].map(formatTime), ['1:00.0', '1:05.3']);
  });

  it('lists the open branches of a tree', () => {
    const nodes = [{ label: 'a', children: [{ label: 'b' }] }, { label: 'c' }];
    const listed = (...toggled: string[]) =>
      treeLines(nodes, new Set(toggled)).map(({ node, level }) => node.label + level);
    assert.deepEqual(listed(), ['a1', 'b2', 'c1']);
    assert.deepEqual(listed('/0'), ['a1', 'c1']);
  });

  it('draws the nearest face of a model, and the later of two in one plane', () => {
    const triangle = (z: number): MeshPreview['points'] => [
      [-1, -1, z],
      [1, -1, z],
      [0, 1, z],
    ];
    const faces = [
      { points: [0, 1, 2], colour: 0x0000ff },
      { points: [2, 1, 0], colour: 0xff0000 },
      { points: [3, 4, 5], colour: 0x00ff00 },
    ];
    const channelsAtCentre = (yaw: number) => {
      const pixels = drawMesh(
        { kind: 'mesh', points: [...triangle(-1), ...triangle(1)], faces },
        { yaw, pitch: 0 },
        40,
      );
      return [...pixels.subarray((20 * 40 + 20) * 4).subarray(0, 3)].map(Math.sign);
    };
    assert.deepEqual(channelsAtCentre(0), [1, 0, 0]);
    assert.deepEqual(channelsAtCentre(Math.PI), [0, 1, 0]);
  });
});
