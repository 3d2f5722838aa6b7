import assert from 'node:assert/strict';
import { readRawPicture } from '../../../../src/formats/labview/payloads/raw-picture';
import { panelControlsOf } from '../../../../src/formats/labview/vi/panel/read-panel';
import { viFileOf } from '../../../../src/formats/labview/vi/vi-file';
import { indexScene } from '../../../../src/previews/scene/queries';
import type { SceneItem } from '../../../../src/previews/scene/scene';
import { bigEndian } from '../../../builders/bytes';
import { type Control, control, indicator } from '../../../builders/vi/panel';
import {
  cluster,
  double,
  doubleArray,
  enumeration,
  string,
  typeDefinition,
} from '../../../builders/vi/types';
import { buildVi } from '../../../builders/vi/vi-file';
import { open } from '../../../support/editing';

const viWith = (...controls: Control[]) => open(buildVi({ name: 'Test.vi', panel: { controls } }));

function draw(view: string, ...controls: Control[]) {
  const vi = viWith(...controls);
  return vi.format.drawings!.draw(vi, view);
}

const textsIn = (item: SceneItem): string[] =>
  item.kind === 'text' ? [item.text] : 'items' in item ? item.items.flatMap(textsIn) : [];
const textsOf = (one: Control) => draw('panel', one).items.flatMap(textsIn);

describe('a front panel', () => {
  it('lists its controls and indicators in order', () => {
    const vi = viWith(control(double('in', 1), [20, 40]), indicator(string('out', ''), [200, 40]));
    assert.deepEqual(
      panelControlsOf(viFileOf(vi)).map(({ name, isIndicator }) => [name, isIndicator]),
      [
        ['in', false],
        ['out', true],
      ],
    );
  });

  it('shows a number in its format, and an enum inside a type definition by its item', () => {
    assert.deepEqual(textsOf(control(double('gain', 2.5), [20, 40], { format: '%.3f' })), ['2.500', 'gain']);
    const mode = typeDefinition('Mode.ctl', enumeration('mode', ['Slow', 'Fast'], 1));
    assert.deepEqual(textsOf(control(mode, [20, 40])), ['Fast', 'mode']);
  });

  it('puts the members of a cluster inside it', () => {
    const pair = control(cluster('pair', [double('x', 1), double('y', 2)]), [300, 200]);
    const objects = [...indexScene(draw('panel', pair)).values()].map(({ object }) => object);
    const { box, text } = objects.find(({ title }) => title === 'Numeric control "x"')!;
    assert.deepEqual([box.x, box.y, text], [301, 207, '1']);
  });

  it('fills an array from the top, and shows the default beyond its end', () => {
    assert.deepEqual(textsOf(control(doubleArray('levels', [7, 8]), [20, 40])), ['levels', '7', '8', '0']);
  });

  it('numbers a scale after its multiplier and offset', () => {
    const x = { name: 'x', from: 0, to: 100, step: 100, multiplier: 2, offset: -100 };
    const y = { name: 'y', from: 5, to: 6, step: 1 };
    const texts = textsOf(
      indicator(doubleArray('wave', []), [20, 40], { graph: { size: [300, 200], x, y } }),
    );
    assert.deepEqual(
      texts
        .map(Number)
        .filter(Number.isFinite)
        .sort((a, b) => a - b),
      [-100, 5, 6, 100],
    );
  });

  const secret = string('key', 'sesame');
  for (const [place, type] of Object.entries({
    'on its own': secret,
    'in a cluster': cluster('login', [secret]),
    'in a type definition': typeDefinition('Key.ctl', secret),
  })) {
    it(`hides a password ${place} from the picture, the tooltip and the search`, () => {
      const sceneOf = (view: string, isPassword: boolean) =>
        JSON.stringify(draw(view, control(type, [20, 40], { isPassword, terminal: 11 })));
      assert.match(sceneOf('panel', false), /sesame/);
      assert.match(sceneOf('panel', true), /"\*{6}"/);
      assert.doesNotMatch(sceneOf('panel', true) + sceneOf('connector', true), /sesame/);
    });
  }
});

describe('a panel’s picture that is not a PNG', () => {
  const header = (width: number, height: number, depth: number, length: number) =>
    bigEndian().u32(0).u16(width, height, depth).padTo(22).u32(length).padTo(46);

  it('is read in true colour, without the padding of its rows', () => {
    const picture = readRawPicture(header(1, 2, 24, 8).u32(0x01020300, 0x04050600).finish())!;
    assert.deepEqual([picture.width, picture.height, ...picture.bytes], [1, 2, 1, 2, 3, 255, 4, 5, 6, 255]);
  });

  it('is read through its table of colours', () => {
    const payload = header(2, 1, 8, 2).u16(0, 0, 0x1111, 0x2222, 0x3333, 1, 0x8080, 0, 0, 0x0100).finish();
    assert.deepEqual([...readRawPicture(payload)!.bytes], [0x80, 0, 0, 255, 0x11, 0x22, 0x33, 255]);
  });

  it('is left out if it claims more pixels than it has', () => {
    assert.equal(readRawPicture(header(60_000, 2, 24, 8).fill(8).finish()), undefined);
    assert.equal(readRawPicture(header(2, 2, 24, 12).fill(8).finish()), undefined);
  });
});
