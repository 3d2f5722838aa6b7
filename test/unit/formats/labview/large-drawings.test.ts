/** A few bytes of a VI can stand for a great deal of drawing. */
import assert from 'node:assert/strict';
import { PART } from '../../../../src/formats/labview/vi/panel/control';
import type { SceneItem } from '../../../../src/previews/scene/scene';
import { bigEndian } from '../../../builders/bytes';
import { buildLabview } from '../../../builders/labview';
import type { Item } from '../../../builders/vi/frame';
import { type Fields, type HeapObject, image, object, rectangle } from '../../../builders/vi/heap';
import { bundle } from '../../../builders/vi/nodes';
import { control } from '../../../builders/vi/panel';
import { ROLE, textRecord } from '../../../builders/vi/parts';
import { double, doubleArray } from '../../../builders/vi/types';
import { constant } from '../../../builders/vi/values';
import { buildVi, type Vi } from '../../../builders/vi/vi-file';
import { open } from '../../../support/editing';

function draw(view: string, parts: Partial<Vi>, ...more: { type: string; id: number; data: Uint8Array }[]) {
  const { resources } = open(buildVi({ name: 'Large.vi', panel: { controls: [] }, ...parts }));
  const own = resources.map(({ type, id, stored }) => ({ type: String(type), id: id!, data: stored }));
  const vi = open(buildLabview([...own, ...more]));
  return vi.format.drawings!.draw(vi, view).items;
}

/** The cells of arrays are the layers that are moved. */
function cellCount(items: SceneItem[]): number {
  return items.reduce(
    (sum, item) =>
      sum + Number(item.kind === 'layer' && !!item.offset) + ('items' in item ? cellCount(item.items) : 0),
    0,
  );
}

function countOf(kind: SceneItem['kind'], items: SceneItem[]): number {
  return items.reduce(
    (sum, item) => sum + Number(item.kind === kind) + ('items' in item ? countOf(kind, item.items) : 0),
    0,
  );
}

/** Of 3 MB, so that five repeats fit into a drawing. */
const LARGE_PICTURE = {
  type: 'DSIM',
  id: 1,
  data: bigEndian()
    .u32(0)
    .u16(866, 866, 24)
    .padTo(22)
    .u32(866 * 866 * 3)
    .padTo(46 + 866 * 866 * 3)
    .finish(),
};
const pictureShape = (uid = 0) => object('cosm', uid, { bounds: rectangle([0, 0, 10, 10]), image: image(1) });

/** An array with room for a million cells, each of which shows `text` and `parts`. */
function vastArray(text: string, ...parts: HeapObject[]): Fields {
  const bounds = rectangle([0, 0, 10, 10]);
  const name = object('label', 0, { partID: ROLE.name, bounds, ...textRecord(text, 0) });
  return {
    partsList: [object('cosm', 0, { partID: ROLE.content, bounds: rectangle([0, 0, 10_000, 10_000]) })],
    ddo: object('stdNum', 0, { bounds, partsList: [name, ...parts] }),
  };
}

describe('A drawing that would be too large', () => {
  it('has one budget for the cells of all its array constants', () => {
    const arrays = Array.from({ length: 300 }, (_, index): Item => (frame) => {
      constant(`array ${index}`, 0, [0, 0])(frame);
      const face = (frame.looseTerms.at(-1)!.fields.dco as HeapObject).fields.ddo as HeapObject;
      Object.assign(face, { className: 'indArr', fields: { ...face.fields, ...vastArray('') } });
    });
    const count = cellCount(draw('diagram', { diagram: arrays }));
    assert.ok(count > 10_000 && count <= 40_000, `${count} cells`);
  });

  it('repeats a long text in few cells', () => {
    const array = control(doubleArray('levels', []), [0, 0], { fields: vastArray('x'.repeat(1_000_000)) });
    const count = cellCount(draw('panel', { panel: { controls: [array] } }));
    assert.ok(count > 0 && count < 100, `${count} cells`);
  });

  it('still draws the controls that follow a vast array', () => {
    const array = () => control(doubleArray('levels', []), [0, 0], { fields: vastArray('') });
    const number = control(double('x', 1), [0, 0]);
    const [alone] = draw('panel', { panel: { controls: [number] } });
    for (const controls of [
      [array(), number],
      [number, array()],
    ]) {
      const items = draw('panel', { panel: { controls } });
      assert.ok(cellCount(items) <= 20_000, `${cellCount(items)} cells`);
      const drawn = items.find((item) => item.kind === 'object' && item.title.includes('"x"'));
      assert.equal(countOf('text', [drawn!]), countOf('text', [alone!]));
    }
  });

  it('repeats a large picture in few cells, and on few decorations', () => {
    const array = control(doubleArray('levels', []), [0, 0], { fields: vastArray('', pictureShape()) });
    assert.equal(countOf('image', draw('panel', { panel: { controls: [array] } }, LARGE_PICTURE)), 6);
    const decorations: Item = ({ visible }) => {
      for (let uid = 1000; uid < 4000; uid++) visible.push(pictureShape(uid));
    };
    const items = draw('diagram', { diagram: [decorations] }, LARGE_PICTURE);
    assert.deepEqual([countOf('object', items), countOf('image', items)], [3000, 6]);
  });

  it('repeats a table in few cells, whether it is long or holds much', () => {
    const tableIn = (height: number, attributeCount: number) => {
      const ddo = object('tableControl', 0, {
        bounds: rectangle([0, 0, 10, 10]),
        partsList: [object('cosm', 0, { partID: PART.grid, bounds: rectangle([0, 0, 0, height]) })],
        attributeList: Array.from({ length: attributeCount }, () => object('cosm', 0, { cellPosRow: 1 })),
      });
      const array = control(doubleArray('levels', []), [0, 0], { fields: { ...vastArray(''), ddo } });
      return cellCount(draw('panel', { panel: { controls: [array] } }));
    };
    for (const count of [tableIn(32_000, 0), tableIn(10, 20_000)])
      assert.ok(count > 0 && count <= 100, `${count} cells`);
  });

  it('shows a node with more ports than a call takes arguments', () => {
    const crowded: Item = (frame) => {
      bundle('bundle', [double('x', 0)], [0, 0])(frame);
      const dco = object('mxDCO', 0, { termBounds: rectangle([0, 0, 8, 8]) });
      frame.nodes.at(-1)!.fields.termList = Array.from({ length: 130_000 }, () => object('term', 0, { dco }));
    };
    const [node] = draw('diagram', { diagram: [crowded] });
    assert.equal(node?.kind === 'object' && node.title, 'Bundle');
  });
});
