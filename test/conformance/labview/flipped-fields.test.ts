import assert from 'node:assert/strict';
import { unlessFaulty } from '../../../src/binary/format-error';
import { diagramChanges } from '../../../src/formats/labview/changes/diagram/diagram-changes';
import type { HeapRecord } from '../../../src/formats/labview/heap/heap-record';
import { readHeap } from '../../../src/formats/labview/heap/read-heap';
import { unpackZlib } from '../../../src/formats/labview/payloads/packing';
import { viFileOf } from '../../../src/formats/labview/vi/vi-file';
import { HIDDEN } from '../../builders/vi/heap';
import { zlibPayload } from '../../builders/vi/vi-file';
import { corpusPath, describeCorpus } from '../../support/corpus';
import { visIn } from '../../support/labview/everywhere';

/** A change of these alone is no change of the VI. */
const IGNORED_ON_PURPOSE = new Set(
  [
    // What the compiler works out.
    'clumpNum firstNodeIdx state primIndex shortCount dsw dsOffset tdOffset omidTDOffset histTDOffset ringTdOffset',
    'cboxTdOffset colorTDO callOffset paramTableOffset ePtrOff eSizeOff errOfst pMapOfst privDataDSO privDataTMI oMId',
    // Numbers in the tables of types, controls and pictures, which shift. What they stand for is compared.
    'typeDesc dataTypeDesc connectorTM omidTypeDesc funcTD stateTD histTD paramIdx ImageInternalsResID',
    // The editor's window, the frame on show, the lengths of lists, and when a type definition was saved.
    'origin screenRes pBounds dBounds dIdx termListLength refListLength hGrowNodeListLength stamp',
  ].flatMap((names) => names.split(' ')),
);

const LARGEST_HEAP = 40_000;
const SEED = 16;

function* valuesIn(record: HeapRecord): Generator<HeapRecord> {
  if (record.start > 0 && record.end > record.start) yield record;
  for (const child of record.children) yield* valuesIn(child);
}

function kindOf({ name, tag, parent }: HeapRecord): string {
  return `${parent?.className ?? parent?.name ?? parent?.tag}.${name ?? tag}`;
}

describeCorpus('a bit flipped in a real diagram', () => {
  it('gives a line in every kind of field that is not bookkeeping', function () {
    this.timeout(180_000);
    const heaps = visIn(corpusPath('labview'))
      .filter(({ name, container }) => name.endsWith('.vi') && !viFileOf(container).absenceOf('diagram'))
      .flatMap(({ name, container }) => {
        const heap = container.resources.find(({ type }) => type === 'BDHb');
        return heap ? { name, vi: container, heap, plain: unpackZlib(heap.stored) } : [];
      })
      .filter(({ plain }) => plain.length <= LARGEST_HEAP)
      .sort((one, other) => one.plain.length - other.plain.length);
    const tried = new Set<string>();
    const unnoticed: string[] = [];
    for (const { name, vi, heap, plain } of heaps)
      for (const value of valuesIn(readHeap(plain, false).root)) {
        const kind = kindOf(value);
        // The lower half of the flags is the editor's and the compiler's.
        const width = value.end - value.start - (value.name === 'objFlags' ? 2 : 0);
        if (width < 1 || tried.has(kind) || IGNORED_ON_PURPOSE.has(value.name ?? '')) continue;
        // Where a hidden label lies depends on the machine's fonts.
        if (kind === 'label.bounds' && value.parent!.hasFlag(HIDDEN)) continue;
        tried.add(kind);
        const flipped = Uint8Array.from(plain);
        flipped[4 + value.start + width - 1]! ^= 1 << ((SEED + tried.size) % 7);
        const resources = vi.resources.map((each) =>
          each === heap ? { ...each, stored: zlibPayload(flipped) } : each,
        );
        // A diagram that can no longer be read is reported as changed.
        const changes = unlessFaulty(() => diagramChanges(viFileOf(vi), viFileOf({ ...vi, resources })));
        if (changes?.every(({ weight }) => weight === 'bookkeeping')) unnoticed.push(`${kind} in ${name}`);
      }
    assert.deepEqual(unnoticed, []);
    assert.ok(tried.size > 300, `${tried.size} kinds`);
  });
});
