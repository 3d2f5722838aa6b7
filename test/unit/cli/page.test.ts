import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { drawingPage } from '../../../src/cli/page/drawing-page';
import { withHiddenFramesBelow } from '../../../src/model/drawings/hidden-frames';
import type { Scene } from '../../../src/previews/scene/scene';
import { sceneToSvg } from '../../../src/previews/scene/to-svg';

function sceneWithFrames(...names: string[]): Scene {
  const box = { x: 0, y: 0, width: 100, height: 50 };
  const frames = names.map((name) => ({
    name,
    items: [{ kind: 'text' as const, text: name, x: 0, y: 20, size: 12, colour: '#000000' }],
  }));
  const set = { kind: 'frames' as const, id: '1', frames, shown: 0, buttons: [] };
  const items = [{ kind: 'object' as const, id: '1', title: 'Case', details: names, box, items: [set] }];
  return { title: 'Diagram', bounds: box, background: '#ffffff', files: [], items };
}

describe('What resfile draw writes', () => {
  it('keeps text from the file as text in a page, whose policy allows its own script alone', () => {
    const hostile = `"'></title></svg></script><script>alert(1)</script><img src=x>`;
    const page = drawingPage(hostile, sceneWithFrames(hostile, 'Other'), {});
    const scripts = [...page.matchAll(/<script>(.*?)<\/script>/gs)].map((match) => match[1]!);
    assert.equal(scripts.length, 1);
    assert.doesNotMatch(page, /<img/);
    assert.ok(
      page.includes(`script-src 'sha256-${createHash('sha256').update(scripts[0]!).digest('base64')}';`),
    );
    assert.match(page, /default-src 'none'/);
  });

  it('lays out each hidden frame once, below the drawing', () => {
    const scene = withHiddenFramesBelow(sceneWithFrames('One', 'Two', 'Three'));
    const texts = [...sceneToSvg(scene).matchAll(/>(\w+)<\/text>/g)].map((match) => match[1]);
    assert.deepEqual(texts, ['One', 'Case', 'Two', 'Three']);
    assert.ok(scene.bounds.height > 100);
  });
});
