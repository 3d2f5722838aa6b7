/** The expected values were made from pylabview's XML. */
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { CODE } from '../../../src/formats/labview/data/data-type';
import { elementOf } from '../../../src/formats/labview/data/type-shapes';
import { colourOfType, TYPE_COLOURS } from '../../../src/formats/labview/drawing/type-colours';
import type { HeapRecord } from '../../../src/formats/labview/heap/heap-record';
import { framesIn, SIGNAL } from '../../../src/formats/labview/vi/diagram/diagram';
import { diagramOf } from '../../../src/formats/labview/vi/diagram/read-diagram';
import { panelControlsOf } from '../../../src/formats/labview/vi/panel/read-panel';
import { viFileOf } from '../../../src/formats/labview/vi/vi-file';
import { corpusPath, describeCorpus } from '../../support/corpus';
import { assertSoundScene } from '../../support/drawings';
import { openCorpusFile } from '../../support/labview/files';
import { everyCorpusVi } from '../../support/labview/everywhere';
import { skipAloud } from '../../support/skip';

const EXPECTED = corpusPath('../specs/labview-heap/expected.jsonl');
const CALLS = ['iUse', 'polyIUse', 'dynIUse', 'callParentDynIUse'];
const STRUCTURES = [
  'forLoop',
  'whileLoop',
  'select',
  'sequence',
  'flatSequence',
  'commentNode',
  'decomposeRecomposeStructure',
];

const isInXNode = ({ parent }: HeapRecord) => !!parent && (parent.className === 'xNode' || isInXNode(parent));

function classCounts(record: HeapRecord, counts = {}) {
  const { className, classNumber } = record;
  const name =
    className === 'unknown' || className === 'joint'
      ? `Class${classNumber.toString(16).toUpperCase().padStart(4, '0')}`
      : className;
  if (name) counts[name] = (counts[name] ?? 0) + 1;
  for (const child of record.children) classCounts(child, counts);
  return counts;
}

/** The heaps of a VI with a password are read here as well, to check the reader on them. */
function withoutPassword(file: string) {
  const container = openCorpusFile(file);
  return viFileOf({ ...container, resources: container.resources.filter(({ type }) => type !== 'BDPW') });
}

describeCorpus('the heaps of the corpus', () => {
  let listings;
  const textOf = (vi, text) => (typeof text === 'string' ? text : vi.decode(Buffer.from(text.hex, 'hex')));

  before(function () {
    if (!existsSync(EXPECTED)) skipAloud(this, `There is no ${EXPECTED} beside the corpus.`);
    const lines = readFileSync(EXPECTED, 'utf8').trim().split('\n');
    listings = lines
      .map((line) => JSON.parse(line))
      .map((each) => ({ ...each, vi: withoutPassword(each.file) }));
    assert.ok(parsed().length > 100);
  });

  const parsed = () => listings.filter(({ heap }) => heap === 'b');

  it('are too old to read only where they are memory images', () => {
    for (const { file, heap, vi } of listings.filter(({ heap }) => heap))
      assert.equal(vi.absenceOf('panel'), heap === 'P' ? 'tooOld' : undefined, file);
  });

  it('hold the expected number of objects of each class', () => {
    for (const { file, vi, panelClasses, diagramClasses } of parsed()) {
      assert.deepEqual(classCounts(vi.heap('panel').root), panelClasses, file);
      assert.deepEqual(classCounts(vi.heap('diagram').root), diagramClasses, file);
    }
  });

  it('give the expected controls', () => {
    for (const { file, vi, controls } of parsed()) {
      const found = panelControlsOf(vi).map(({ uid, dataObject, name, isIndicator }) => {
        const face = dataObject.object('ddo')!;
        const { x, y, width, height } = face.box()!;
        return {
          uid,
          class: face.className,
          label: name,
          bounds: [y, x, y + height, x + width],
          indicator: isIndicator,
        };
      });
      assert.deepEqual(
        found,
        // LabVIEW stores an empty label as one zero byte, which the listing keeps.
        controls.map((each) => ({ ...each, label: each.label === '\0' ? '' : textOf(vi, each.label) })),
        file,
      );
    }
  });

  it('give the expected wires, structures and subVIs', () => {
    for (const { file, vi, wires, structures, subVIs } of parsed()) {
      const frames = [...framesIn(diagramOf(vi))];
      // An XNode's generated code is stored, but is no part of the diagram.
      const generated = [...vi.heap('diagram').objects.values()].filter(isInXNode);
      const generatedCalls = generated.filter(({ className }) => CALLS.includes(className));
      const items = frames.flatMap((frame) => frame.items);
      const calls = items.filter(({ record }) => CALLS.includes(record.className!));
      assert.deepEqual(
        {
          wires:
            frames.flatMap((frame) => frame.wires).length +
            generated.filter(({ className }) => className === 'signal').length,
          structures:
            items.filter(({ kind }) => kind === 'structure').length +
            generated.filter(({ className }) => STRUCTURES.includes(className)).length,
          subVIs: new Set(
            [
              ...calls.flatMap(({ label }) => label?.text ?? []),
              ...generatedCalls.map((call) => vi.textOf(call.object('label'))),
            ].filter(Boolean),
          ),
        },
        { wires, structures, subVIs: new Set(subVIs.map((name) => textOf(vi, name))) },
        file,
      );
    }
  });
});

describeCorpus('every VI, member and snippet of the corpus', () => {
  let files;
  before(() => void (files = everyCorpusVi()));

  it('has at least 99.9% of the wires end on all their terminals', () => {
    const wires = files
      .map(({ container }) => viFileOf(container))
      .filter((vi) => !vi.absenceOf('diagram'))
      .flatMap((vi) => [...framesIn(diagramOf(vi))].flatMap((frame) => frame.wires));
    const missed = wires.filter(
      ({ isExact, ends, record }) => !isExact || ends.length !== record.objectsIn('termList').length,
    );
    assert.ok(wires.length > 10_000);
    assert.ok(missed.length <= wires.length / 1000, `${missed.length} of ${wires.length} miss`);
  });

  it('colours a cluster brown exactly where LabVIEW marks its wire as one of numbers', () => {
    const wires = files
      .map(({ container }) => viFileOf(container))
      .filter((vi) => !vi.absenceOf('diagram'))
      .flatMap((vi) => [...framesIn(diagramOf(vi))].flatMap((frame) => frame.wires))
      .filter(({ type }) => type && elementOf(type).code === CODE.cluster)
      .filter(({ signalKind }) => [CODE.cluster, SIGNAL.numericCluster].includes(signalKind & 0xff));
    assert.ok(wires.length > 1000);
    for (const { type, signalKind } of wires)
      assert.equal(
        colourOfType(type) === TYPE_COLOURS.numericCluster,
        (signalKind & 0xff) === SIGNAL.numericCluster,
      );
  });

  it('draws all its drawings, with unique ids and finite numbers, as well-formed SVG', () => {
    const faults: string[] = [];
    let count = 0;
    for (const { name, container } of files) {
      const { drawings } = container.format;
      for (const { id } of drawings.list(container).filter(({ absence }) => !absence)) {
        count++;
        try {
          const ids = assertSoundScene(drawings.draw(container, id)).sort();
          assert.equal(ids.filter((each, index) => each === ids[index + 1]).join(), '', 'ids are used twice');
        } catch (error) {
          faults.push(`${name}, ${id}: ${error}`);
        }
      }
    }
    assert.deepEqual(faults, []);
    assert.ok(count > 500);
  });
});
