import assert from 'node:assert/strict';
import { valueNode } from '../../../src/formats/labview/data/value-text';
import { drawConstant } from '../../../src/formats/labview/drawing/constants/draw-constant';
import { DrawingContext } from '../../../src/formats/labview/drawing/drawing-context';
import { drawComment } from '../../../src/formats/labview/drawing/text/draw-comment';
import { withoutPasswords } from '../../../src/formats/labview/overview/default-values';
import { framesIn } from '../../../src/formats/labview/vi/diagram/diagram';
import { diagramOf } from '../../../src/formats/labview/vi/diagram/read-diagram';
import { faceOutsidePanes, panelControlsOf, panesOf } from '../../../src/formats/labview/vi/panel/read-panel';
import { shownText } from '../../../src/formats/labview/vi/values/shown-text';
import { typedValue } from '../../../src/formats/labview/vi/values/typed-value';
import { valueLine } from '../../../src/formats/labview/vi/values/value-line';
import { viFileOf } from '../../../src/formats/labview/vi/vi-file';
import type { SceneItem, TextShape } from '../../../src/previews/scene/scene';
import { describeCorpus } from '../../support/corpus';
import { everyCorpusVi } from '../../support/labview/everywhere';

const textsIn = (item: SceneItem): TextShape[] =>
  item.kind === 'text' ? [item] : 'items' in item ? item.items.flatMap(textsIn) : [];

describeCorpus('the constants and comments of diagrams', () => {
  let files: ReturnType<typeof everyCorpusVi>;
  before(() => (files = everyCorpusVi()));

  const viNamed = (name: string) => viFileOf(files.find((file) => file.name.endsWith(name))!.container);
  const itemsOf = (vi: ReturnType<typeof viNamed>) =>
    [...framesIn(diagramOf(vi))].flatMap(({ items }) => items);

  function drawn(name: string) {
    const context = new DrawingContext(viNamed(name));
    return itemsOf(context.vi).flatMap((item) => {
      if (item.kind === 'constant') return drawConstant(item, context);
      return item.kind === 'label' ? drawComment(item, context) : [];
    });
  }

  // As LabVIEW's own pictures of these snippets show them.
  const shown = {
    'png-crc32.png': '0 x 00000000 x 77073096 x EE0E612C x 990951BA CRC32 Lookup Table',
    'z242.png': '0 0 90 78 63 73 77 44 59 92 92 82 78 82 Item Names',
    'z142.png': '-1 +0 i',
    'device-under-test-tester.vi': 'Application',
    'z136.png': 'π',
    'image76.png': '2 a year',
  };
  for (const [name, text] of Object.entries(shown))
    it(`shows “${text}” in ${name}`, () => {
      const all = drawn(name).map((object) =>
        textsIn(object)
          .map((shape) => shape.text)
          .join(' '),
      );
      assert.ok(all.includes(text), all.join('\n'));
    });

  it('leaves gaps for the zeros in a string', () => {
    const texts = drawn('read-library-version.png').flatMap(textsIn);
    assert.ok(texts.some(({ text }) => /F i l e V e r s i o n +1 \. 0 \. 0 \. 2 6/.test(text)));
  });

  it('gives a value in the title', () => {
    assert.ok(drawn('z131.png').some(({ title }) => title === 'Constant {Width: 100, Height: 50}'));
    assert.ok(drawn('usbdrdaqstartstreaming.vi').some(({ title }) => title === 'Constant "UsbDrDaqRun"'));
  });

  it('uses the fonts of the file', () => {
    const styleOf = (name: string, start: string) =>
      drawn(name)
        .flatMap(textsIn)
        .find(({ text }) => text.startsWith(start))!;
    assert.equal(styleOf('read-vi-blocks.png', 'ClassLib').isMonospaced, true);
    const { isBold, colour } = styleOf('z237.png', 'Show content');
    assert.deepEqual([isBold, colour], [true, '#ffffff']);
  });

  it('never gives a password', () => {
    const vi = viNamed('lvssh2-shorter-example.new.vi');
    const control = panesOf(vi)[0]!.items.find((item) => item.kind === 'control' && item.name === 'password');
    assert.ok(control?.kind === 'control');
    const value = { kind: 'string', type: control.type!, bytes: new TextEncoder().encode('secret') } as const;
    assert.equal(shownText(control, value, vi), '******');
    assert.equal(valueLine(value, control, vi), '(password)');
    const inOverview = (name: string) => {
      const { dataObject } = panelControlsOf(vi).find((each) => each.name === name)!;
      return withoutPasswords(valueNode(value, name, vi), faceOutsidePanes(dataObject, vi), vi).value;
    };
    assert.deepEqual(['password', 'username'].map(inOverview), ['(password)', '"secret"']);
  });

  it('reads the value of every constant', () => {
    let count = 0;
    for (const { name, container } of files) {
      const vi = viFileOf(container);
      for (const item of vi.absenceOf('diagram') ? [] : itemsOf(vi)) {
        if (item.kind !== 'constant') continue;
        assert.ok(typedValue(item.value, vi), `${name}, object ${item.uid}`);
        count++;
      }
    }
    assert.ok(count > 2000);
  });
});
