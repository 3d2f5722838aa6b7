import assert from 'node:assert/strict';
import { DrawingContext } from '../../../src/formats/labview/drawing/drawing-context';
import { fileReferenceOf } from '../../../src/formats/labview/drawing/nodes/callee-icon';
import { drawNode } from '../../../src/formats/labview/drawing/nodes/draw-node';
import { drawTerminal } from '../../../src/formats/labview/drawing/nodes/draw-terminal';
import { framesIn } from '../../../src/formats/labview/vi/diagram/diagram';
import { isCall } from '../../../src/formats/labview/vi/diagram/node-names';
import { diagramOf } from '../../../src/formats/labview/vi/diagram/read-diagram';
import { meaningOf } from '../../../src/formats/labview/vi/nodes/meaning';
import { viFileOf } from '../../../src/formats/labview/vi/vi-file';
import { memoize } from '../../../src/formats/shared/memo';
import { describeCorpus } from '../../support/corpus';
import { everyCorpusVi } from '../../support/labview/everywhere';

const MANY_VERSIONS = '-lv8_|triarc|wpimath-icon';
const WITH_GROWABLES =
  'symbols1bit|excel-read-xlsx|generatetree|projectitems|z161|image107|under-test-tester';
// prettier-ignore
const GROWABLES = [
  'aBuild', 'aDelete', 'aIndx', 'aInit', 'aInsert', 'aReplace', 'aReshape', 'cABuild', 'concat', 'cpdArith',
  'decimate', 'demux', 'interLeave', 'mergeErrors', 'mux', 'printf', 'scanf', 'subset',
];

function textsIn(items) {
  return items.flatMap((item) => (item.kind === 'text' ? item.text : textsIn(item.items ?? [])));
}

describeCorpus('LabVIEW nodes and terminals', () => {
  const everyVi = memoize(everyCorpusVi as (key: object) => ReturnType<typeof everyCorpusVi>);
  const itemsIn = (names: string) =>
    everyVi(itemsIn)
      .filter(({ name }) => new RegExp(names).test(name))
      .flatMap(({ container }) => {
        const vi = viFileOf(container);
        const frames = vi.absenceOf('diagram') ? [] : [...framesIn(diagramOf(vi))];
        return frames.flatMap(({ items }) => items.map((item) => ({ vi, item })));
      });
  const nodesIn = (name, className?) =>
    itemsIn(name).flatMap(({ vi, item }) =>
      item.kind === 'node' && (!className || item.record.className === className)
        ? { vi, item, ...meaningOf(item, vi), draw: () => drawNode(item, new DrawingContext(vi)) }
        : [],
    );
  const referenceTo = (file, name) =>
    fileReferenceOf(nodesIn(file).find(({ callee }) => callee?.fileName === name)!.callee!);

  it('finds the target of every call', () => {
    const calls = nodesIn(MANY_VERSIONS).filter(({ item }) => isCall(item.record));
    assert.ok(calls.length > 50);
    assert.deepEqual(
      calls.filter(({ callee }) => !callee).map(({ name }) => name),
      [],
    );
  });

  it('places a method beside its class, and the instance of a polymorphic VI under its root', () => {
    assert.deepEqual(referenceTo('triarc-lv20_0-view', 'Handle Errors.vi').path, ['..', 'Handle Errors.vi']);
    assert.deepEqual(referenceTo('wpimath-icon.old', 'Add - RM,RM.vi'), {
      name: 'Add - RM,RM.vi',
      root: '<vilib>',
      path: ['Analysis', 'Matrix', 'Numeric', 'Add', 'Add - RM,RM.vi'],
    });
    assert.equal(referenceTo('sub-vi-missing', 'SubVIAdd.vi').path, undefined);
  });

  it('finds an Express VI inside its caller, and lists its rows', () => {
    const { vi, callee, name, rows } = nodesIn('book-lv21_0-z189', 'iUse').find(
      (node) => node.rows.length > 0,
    )!;
    assert.equal(name, 'File Dialog');
    assert.equal(vi.contents.resources.find(({ key }) => key === callee!.embeddedKey)!.type, 'VINS');
    assert.deepEqual(
      rows.map((row) => [row.name, row.isOutput]),
      [
        ['selected path', true],
        ['cancelled', true],
        ['pattern (all files)', false],
      ],
    );
  });

  it('names nested members in full, and shows them as the author chose', () => {
    const shown = (file, name) =>
      nodesIn(file, 'nMux')
        .flatMap(({ rows }) => rows)
        .filter((row) => row.name === name)
        .map((row) => row.shownName);
    assert.ok(shown('wpimath-icon.old', 'm_Plant.m_A').includes('m_Plant.m_A'));
    assert.ok(
      shown('new-support-vis-examples', 'Core.Current VI Reference').includes('Current VI Reference'),
    );
  });

  it('gives a method’s parameters their direction', () => {
    const { rows } = nodesIn('post-build-action', 'invokeNode').find(
      (node) => node.rows[0]!.name === 'Replace Item With',
    )!;
    assert.deepEqual(
      rows.map(
        (row) =>
          `${row.isInput ? '>' : ''}${row.name}${row.isOutput ? '>' : ''}${row.isOptional ? ' (optional)' : ''}`,
      ),
      [
        'Replace Item With',
        '>Replacement Path',
        '>Allow If Missing? (optional)',
        '>Save Option (optional)',
        'Modified VIs> (optional)',
        'Modified Libraries> (optional)',
      ],
    );
  });

  it('draws the rows of a property node that is tied to a control, and leads to the control', () => {
    const { title, items, link } = nodesIn('triarc-lv20_0-main', 'propNode')
      .find(({ subject }) => subject === 'Baristas')!
      .draw();
    assert.equal(title, 'Property Node "Baristas": ItemNames');
    assert.ok(textsIn(items).includes('ItemNames'));
    assert.equal(link?.to, 'object');
  });

  it('tells locals from globals, and reads formulas and selectors', () => {
    const titles = (file) => nodesIn(file, 'gRef').map((node) => node.draw().title);
    assert.ok(titles('thermal-chamber-controller-tester').includes('Local Variable "Status": Read'));
    assert.ok(titles('construct-theme').includes('Global Variable "Theme.lvclass": Write'));
    assert.match(nodesIn('book-lv21_0-a01', 'fBox')[0]!.text!, /^int32 output;\n/);
    assert.ok(nodesIn('lvssh2-shorter-example.old', 'polyIUse').some(({ text }) => text === 'TCP'));
  });

  it('draws every growable function as a picture, not as its name', () => {
    const nodes = nodesIn(WITH_GROWABLES).filter(({ item }) => GROWABLES.includes(item.record.className!));
    assert.deepEqual(new Set(nodes.map(({ item }) => item.record.className)), new Set(GROWABLES));
    for (const { item, vi, name } of nodes) {
      const { items } = drawNode({ ...item, label: undefined }, new DrawingContext(vi));
      assert.deepEqual(textsIn(items), [], name);
    }
  });

  it('tells the elements of an in-place array node from its indices, on both borders', () => {
    const roles = ['array', 'element', 'index', 'element', 'index'];
    assert.deepEqual(
      nodesIn('book-lv21_0-z277', 'decomposeArrayNode').map(({ ports }) => ports.map(({ role }) => role)),
      [roles, roles],
    );
  });

  it('keeps each line of a formula on one line', () => {
    const { items } = nodesIn('book-lv21_0-a01', 'fBox')[0]!.draw();
    assert.ok(textsIn(items).includes('if (x1+x2==target || x1+x3==target || x2+x3==target) {'));
  });

  it('shows an XNode by its stored picture alone, and still finds its text', () => {
    const { items, text } = nodesIn('write-call-response', 'xNode')[0]!.draw();
    assert.deepEqual(
      items.map(({ kind }) => kind),
      ['image'],
    );
    assert.match(text!, /Call Cancelled/);
  });

  it('gives a shared variable a second frame, which a global lacks', () => {
    const frames = (file, className) =>
      nodesIn(file, className)[0]!
        .draw()
        .items.filter(({ kind }) => kind === 'rectangle').length;
    assert.equal(frames('acoustic-lv17_0-host-main', 'sharedVariable'), 2);
    assert.equal(frames('construct-theme', 'gRef'), 1);
  });

  it('links every terminal to its control', () => {
    const terminals = itemsIn(MANY_VERSIONS).flatMap(({ vi, item }) =>
      item.kind === 'terminal' ? drawTerminal(item, new DrawingContext(vi)) : [],
    );
    assert.ok(terminals.length > 50);
    assert.deepEqual(
      terminals.filter(({ link }) => !link).map(({ title }) => title),
      [],
    );
  });
});
