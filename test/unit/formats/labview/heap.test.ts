import assert from 'node:assert/strict';
import { readHeap } from '../../../../src/formats/labview/heap/read-heap';
import { framesIn } from '../../../../src/formats/labview/vi/diagram/diagram';
import { diagramOf } from '../../../../src/formats/labview/vi/diagram/read-diagram';
import { readRoute } from '../../../../src/formats/labview/vi/diagram/routes';
import { viFileOf } from '../../../../src/formats/labview/vi/vi-file';
import { bigEndian, concat } from '../../../builders/bytes';
import { buildHeap, type Fields, object, point } from '../../../builders/vi/heap';
import { constant } from '../../../builders/vi/values';
import { buildVi } from '../../../builders/vi/vi-file';
import { exerciseDrawings } from '../../../fuzz/exercise';
import { ODD_HEAPS } from '../../../fuzz/odd-heaps';
import { open } from '../../../support/editing';
import { fromHex, sampleBytes } from '../../../support/labview/files';

const [OPEN_ROOT, CLOSE_ROOT] = ['1018 02 FE007E FD0002', '0818'];
const heapOf = (records: Uint8Array) => bigEndian().u32(records.length).bytes(records).finish();
const read = (hex: string) => readHeap(heapOf(fromHex(hex)), false);
const rootOf = (className: string, fields: Fields) =>
  readHeap(buildHeap(object(className, 1, fields)), false).root.object('root')!;

describe('the LabVIEW heap reader', () => {
  it('reads signed integers, rectangles and references that point ahead', () => {
    const { root } = read(
      `${OPEN_ROOT} 24CB FE  C42D 08 FFFF 0002 0009 0016  1453 01 FD8000 00012345  104F 02 FE0012 FD8000 00012345 084F ${CLOSE_ROOT}`,
    );
    assert.equal(root.integer('objFlags'), -2);
    assert.deepEqual(root.box(), { x: 2, y: -1, width: 20, height: 10 });
    assert.equal(root.object('ddo')?.className, 'fPDCO');
  });

  it('numbers the elements of a sparse array, and reads long texts', () => {
    const pane = rootOf('conPane', {
      cons: [undefined, 5, 6, undefined, 7],
      buf: 'x'.repeat(300),
      format: 'x'.repeat(70_000),
    });
    assert.deepEqual(
      pane.field('cons')!.children.map(({ index }) => index),
      [1, 2, 4],
    );
    assert.deepEqual([pane.bytes('buf')!.length, pane.bytes('format')!.length], [300, 70_000]);
  });

  it('takes uids and rectangles from the side stream of 8.6, with one count for objects and one for references', () => {
    const records = fromHex(`1018 02 FE007E FD  042D  104F 02 FE0012 F8 084F  1453 01 FD ${CLOSE_ROOT}`);
    const side = bigEndian().u16(4, -1, 2, 10, 20, 5).finish();
    const { root } = readHeap(concat(heapOf(records), side, bigEndian().u32(side.length).finish()), true);
    assert.deepEqual([root.uid, root.object('dco')!.uid], [5, 6]);
    assert.deepEqual(root.box(), { x: 2, y: -1, width: 20, height: 10 });
    assert.equal(root.object('ddo'), root.object('dco'));
    assert.throws(() => readHeap(concat(heapOf(records), [0, 0, 0, 0]), true), /side stream/);
  });

  it('names what is damaged', () => {
    for (const [hex, message] of [
      ['24CB 01', /does not start with an object/],
      [`${OPEN_ROOT} ${CLOSE_ROOT} 00`, /goes on after its root/],
      [`${OPEN_ROOT} 084F`, /closes a group that is not open/],
      [`${OPEN_ROOT} A4CB ${CLOSE_ROOT}`, /size code/],
      [`${OPEN_ROOT} C4CB FE7FFFFFFF`, /the heap/],
      [OPEN_ROOT, /the heap/],
    ] as const)
      assert.throws(() => read(hex), { code: 'damaged', message }, hex);
    assert.throws(() => readHeap(fromHex('00000009 1018'), false), /not as long as it says/);
  });

  it('allows 400 levels and no more', () => {
    const nested = (depth: number) =>
      read(OPEN_ROOT + '004F'.repeat(depth - 1) + '084F'.repeat(depth - 1) + CLOSE_ROOT);
    assert.equal(nested(400).root.children.length, 1);
    assert.throws(() => nested(401), { code: 'limit', message: /heap nesting/ });
  });

  it('refuses endless shapes with their cause, and draws vast ones', () => {
    const draw = (name: string, view: string) => () => {
      const container = open(ODD_HEAPS[`LabVIEW, ${name}`]!);
      container.format.drawings!.draw(container, view);
    };
    assert.throws(draw('a loop that holds its own diagram', 'diagram'), /lies in two places/);
    assert.throws(draw('parts that double at each level', 'panel'), /lies in two places/);
    assert.throws(draw('one long label 5,000 times', 'panel'), /repetition limit/);
    for (const bytes of Object.values(ODD_HEAPS)) exerciseDrawings(open(bytes));
  });
});

describe('a LabVIEW wire', () => {
  function route(fields: Fields, ...ends: number[][]) {
    const { lines, junctions, isExact } = readRoute(
      rootOf('signal', fields),
      ends.map(([x, y]) => ({ x, y })),
    );
    const text = (points) => points.map(({ x, y }) => `${x},${y}`).join(' ');
    return [lines.map(text).join(' | '), text(junctions), isExact];
  }
  const table = (hex: string) => ({ compressedWireTable: fromHex(hex) });

  it('runs its last segment to the other end', () => {
    assert.deepEqual(route(table('04 08 01 00 0B 19'), [0, 0], [50, -25]), [
      '0,0 11,0 11,-25 50,-25',
      '',
      true,
    ]);
  });

  it('forks, and goes on from the fork', () => {
    assert.deepEqual(route(table('05 00 08 05 03 00 15 56 FF02B1 BE'), [0, 0], [21, 86], [710, 190]), [
      '0,0 21,0 21,86 | 21,0 710,0 710,190',
      '21,0',
      true,
    ]);
  });

  it('is a list of joints before 8.6', () => {
    const joint = (x, y, neighbours) => object('joint', 0, { position: point([x, y]), neighbours });
    const wireTable = [joint(0, 0, [0, 0, 0, 2]), joint(9, 0, [0, 1, 3, 0]), joint(9, 7, [2, 0, 0, 0])];
    assert.deepEqual(route({ wireTable }, [0, 0], [9, 7]), ['0,0 9,0 | 9,0 9,7', '', true]);
  });

  it('is joined to its ends if its table is cut short', () => {
    assert.deepEqual(route(table('04 08 01'), [0, 0], [50, 20]), ['0,0 0,20 50,20', '', false]);
  });
});

describe('a built VI', () => {
  const diagramIn = (bytes: Uint8Array) => diagramOf(viFileOf(open(bytes)));

  it('has wires that reach all their ends, in every frame of the samples', () => {
    for (const name of ['Read Temperature.vi', 'Convert Units.vi', 'Read Sensor.vi']) {
      const wires = [...framesIn(diagramIn(sampleBytes(name)))].flatMap((frame) => frame.wires);
      assert.ok(wires.length > 3);
      for (const { isExact, ends, record } of wires)
        assert.ok(isExact && ends.length === record.objectsIn('termList').length, name);
    }
  });

  it('keeps an object’s uid when another is put before it', () => {
    const uids = (...ids: string[]) => {
      const diagram = ids.map((id) => constant(id, 1, [0, 0]));
      return diagramIn(buildVi({ name: 'a.vi', panel: { controls: [] }, diagram })).items.map(
        ({ uid }) => uid,
      );
    };
    assert.deepEqual(uids('new', 'a', 'b').slice(1), uids('a', 'b'));
  });
});
