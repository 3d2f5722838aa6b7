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
import { everyCorpusVi } from '../../support/labview-everywhere';

const MANY_VERSIONS = '-lv8_|triarc|wpimath-icon';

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
