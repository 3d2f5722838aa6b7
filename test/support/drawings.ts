import assert from 'node:assert/strict';
import sax from 'sax';
import type { Scene } from '../../src/previews/scene/scene';
import { sceneToSvg } from '../../src/previews/scene/to-svg';

const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** Finite numbers, and in all frames together a well-formed SVG. Gives the ids of the objects. */
export function assertSoundScene(scene: Scene) {
  const ids: string[] = [];
  const seen = new Set<object>();
  function check(value, field: string) {
    if (typeof value === 'number' && !Number.isFinite(value)) assert.fail(`${field} is ${value}`);
    if (typeof value === 'string' && (field === 'data' || field === 'route'))
      assert.doesNotMatch(value, /NaN|Infinity|undefined/);
    if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return;
    if (value.kind === 'object') ids.push(value.id);
    if (seen.has(value)) return;
    seen.add(value);
    for (const name in value) check(value[name], name);
  }
  check(scene, 'the scene');

  const svg = sceneToSvg(scene, { allFrames: true });
  assert.ok(!NOT_IN_XML.test(svg), 'the SVG has a character that XML forbids');
  const parser = sax.parser(true);
  parser.onerror = (error) => assert.fail(`the SVG is not well-formed: ${error.message}`);
  parser.write(svg).close();
  return ids;
}
