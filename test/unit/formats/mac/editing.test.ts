import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { macSamples } from '../../../../scripts/samples/mac';
import type { Container, Contents } from '../../../../src/formats/contract/format';
import { renumbering } from '../../../../src/model/editing/bulk-edits';
import { deleteResources, replacePayload, replaceText } from '../../../../src/model/editing/content-edits';
import { changeIdentities } from '../../../../src/model/editing/identity-edit';
import { addFile, replaceFromFile } from '../../../../src/model/editing/file-edits';
import { insertCopies, copyResources } from '../../../../src/model/editing/insertion';
import {
  allWarnings,
  partsUsedOnlyBy,
  usedResources,
  usersOf,
} from '../../../../src/model/resources/references';
import { type Bytes, concat } from '../../../builders/bytes';
import * as mac from '../../../builders/mac';
import { runCli } from '../../../support/cli';
import { corpusFiles, describeCorpus, readCorpusFile } from '../../../support/corpus';
import { accepted, editableTexts, reasonOf, saved } from '../../../support/edits';
import { scratchFile } from '../../../support/scratch';
import { assertSameBytes, open } from '../../../support/editing';

const BOX = [0, 0, 32, 32] as const;
const PACKED = '\xa8\x9f\x65\x72packed';

const usual = { items: 128, picture: 128, icon: 257, menu: 128, control: 128, family: 128, signature: 0 };

/** Every kind of reference, with the ids given. */
function linked(changes = {}) {
  const ids = { ...usual, ...changes };
  const items = mac.itemList(
    [mac.ITEM.picture, BOX, ids.picture],
    [mac.ITEM.icon, BOX, ids.icon],
    [mac.ITEM.icon, BOX, 2],
    [mac.ITEM.control, BOX, ids.control],
  );
  return mac.buildFork([
    { type: 'DLOG', id: 128, data: mac.dialog(BOX, ids.items) },
    { type: 'ALRT', id: 128, data: mac.alert(BOX, ids.items) },
    { type: 'DITL', id: ids.items, data: items },
    { type: 'ictb', id: ids.items, data: '' },
    { type: 'PICT', id: ids.picture, data: 'picture' },
    { type: 'cicn', id: ids.icon, data: 'icon' },
    { type: 'CNTL', id: ids.control, data: mac.popUpControl(BOX, ids.menu) },
    { type: 'MBAR', id: 128, data: mac.idList(ids.menu) },
    { type: 'MENU', id: ids.menu, data: mac.menu(128, 'File', [{ text: 'Open', icon: ids.icon - 256 }]) },
    { type: 'BNDL', id: 128, data: mac.bundle('Test', { 'ICN#': ids.family }, ids.signature) },
    { type: 'Test', id: ids.signature, data: '' },
    ...['ICN#', 'icl8', 'ics4'].map((type) => ({ type, id: ids.family, data: type })),
  ]);
}

const find = ({ resources }: Contents, type: string) => resources.find((each) => each.type === type)!;
const renumber = (container: Container, type: string, id: number, alone = false) =>
  changeIdentities(container, new Map([[find(container, type).key, { id }]]), { alone });
const fork = (...list: [type: string, id: number, data?: Bytes, attributes?: number][]) =>
  mac.buildFork(list.map(([type, id, data = '', attributes]) => ({ type, id, data, attributes })));

describe('Mac references', () => {
  for (const [type, change] of [
    ['DITL', { items: -300 }],
    ['PICT', { picture: 300 }],
    ['cicn', { icon: 511 }],
    ['MENU', { menu: 300 }],
    ['CNTL', { control: 300 }],
    ['ICN#', { family: 300 }],
    ['icl8', { family: 300 }],
    ['Test', { signature: 300 }],
  ] as const) {
    it(`follows a new id of ${type}`, () => {
      assertSameBytes(saved(renumber(open(linked()), type, Object.values(change)[0]!)), linked(change));
    });
  }

  it('leaves references alone when asked, and then warns of them, though not of the system’s icon', () => {
    const { container, followed } = accepted(renumber(open(linked()), 'PICT', 300, true));
    assert.deepEqual(followed, []);
    assert.deepEqual(allWarnings(container), [
      'Item list 128 refers to Picture 128, which is not in this file.',
    ]);
  });

  it('keeps a family together when a selection is renumbered, and swaps two', () => {
    const families = (a: number, b: number) =>
      fork(['ICN#', a, 'a'], ['ICN#', b, 'b'], ['icl8', a, 'a'], ['icl8', b, 'b']);
    const container = open(families(129, 128));
    const edited = changeIdentities(container, renumbering(container.resources, 128, container));
    assertSameBytes(saved(edited), families(128, 129));
    assert.deepEqual(accepted(edited).cautions, []);
  });

  it('refuses an id that one member of the family cannot have', () => {
    const container = open(fork(['ICN#', 128], ['icl8', 128], ['icl8', 129]));
    assert.match(reasonOf(renumber(container, 'ICN#', 129)), /Large 8-bit icon 129 already exists/);
  });

  it('duplicates a dialog with an item list of its own, and a family whole', () => {
    const container = open(linked());
    const copied = copyResources(container, [find(container, 'DLOG'), find(container, 'ICN#')]);
    const result = open(saved(insertCopies(container, copied, 'newId')));
    const copies = result.resources.filter(({ id }) => id === 129);
    assert.deepEqual(
      copies.map(({ type }) => type),
      ['DLOG', 'DITL', 'ictb', 'ICN#', 'icl8', 'ics4'],
    );
    assert.deepEqual(usedResources(result, copies[0]!), [copies[1]]);
  });

  it('offers to delete a family with its chief, but not an item list that another dialog uses', () => {
    const container = open(linked());
    const parts = (type: string) =>
      partsUsedOnlyBy(container, [find(container, type)]).map((part) => part.type);
    assert.deepEqual([parts('ICN#'), parts('DLOG')], [['icl8', 'ics4'], []]);
  });

  for (const [bytes, type, id, caution] of [
    [fork(['vers', 1]), 'vers', 3, /file version only as vers 1/],
    [fork(['icl8', -16455]), 'icl8', 128, /custom icon/],
    [fork(['CODE', 2]), 'CODE', 3, /jump table/],
    [fork(['DATA', 128]), 'DATA', 127, /reserved/],
    [fork(['icl8', 128], ['ICN#', 129]), 'icl8', 129, /ICN# 129 has this id too/],
    [fork(['DITL', 128], ['DLOG', 128, PACKED, 1]), 'DITL', 129, /compressed DLOG/],
    [linked(), 'cicn', 512, /257 to 511/],
    [linked(), 'MENU', 300, /stays 128/],
    [linked(), 'ICN#', undefined, /holds the mask/],
  ] as const) {
    it(`cautions: ${caution.source}`, () => {
      const container = open(bytes);
      const edited =
        id === undefined
          ? deleteResources(container, [find(container, type)])
          : renumber(container, type, id);
      assert.match(accepted(edited).cautions.join('\n'), caution);
    });
  }

  it('follows in `resfile edit`, unless it is told --alone', () => {
    const path = scratchFile('any.name', linked());
    const run = (...more: string[]) =>
      runCli(['edit', path, '--index', '4', '--id', '300', '-o', `${path}.out`, ...more]);
    assert.match(run().stderr, /Also updated Item list 128/);
    assertSameBytes(readFileSync(`${path}.out`), linked({ picture: 300 }));
    assert.equal(run('--alone').status, 0);
    assertSameBytes(
      find(open(readFileSync(`${path}.out`)), 'DITL').stored,
      find(open(linked()), 'DITL').stored,
    );
  });
});

describe('Mac content edits', () => {
  const retype = (type: string, data: Bytes, position: number, text: string) => {
    const container = open(fork([type, 128, data]));
    const resource = container.resources[0]!;
    return replaceText(container, resource, editableTexts(container, resource)[position]!.editKey, text);
  };

  it('changes one text, and keeps what lies around it', () => {
    for (const [type, build, position] of [
      ['STR ', (text: string) => concat(mac.pascal(text), 'rest'), 0],
      ['STR#', (text: string) => mac.stringList('one', text, 'three'), 1],
      ['vers', (text: string) => mac.version([1, 0, 0x80, 0], text, 'long'), 0],
      ['TEXT', (text: string) => `LF\nCR\r${text}`, 0],
    ] as const) {
      const typed = `${type === 'TEXT' ? 'LF\nCR\n' : ''}café\nπ`;
      assertSameBytes(
        saved(retype(type, build('old'), position, typed)),
        fork([type, 128, build('caf\x8e\r\xb9')]),
      );
    }
  });

  it('refuses text that cannot be stored', () => {
    assert.match(reasonOf(retype('STR ', [0], 0, '温')), /“温” cannot be stored in Western \(Mac Roman\)/);
    assert.match(reasonOf(retype('STR ', [0], 0, 'x'.repeat(256))), /too long: 256 bytes/);
  });

  it('converts text and picture files, and refuses half a PNG as an icon', () => {
    const picture = mac.picture(8, 8);
    const empty = open(fork());
    for (const [name, bytes, type, payload] of [
      ['a.txt', Buffer.from('\ufeffé\r\nb\n'), 'TEXT', '\x8e\rb\r'],
      ['a.pict', concat(new Uint8Array(512), picture), 'PICT', picture],
    ] as const) {
      assert.equal(empty.format.editing!.suggestType({ name, bytes }), type);
      assertSameBytes(saved(addFile(empty, { name, bytes }, type)), fork([type, 128, payload]));
    }
    const icons = open(linked());
    const png = { name: 'a.png', bytes: concat('\x89PNG\r\n\x1a\n') };
    assert.match(reasonOf(replaceFromFile(icons, find(icons, 'icl8'), png)), /cut short/);
  });

  it('carries a compressed resource through, and drops the attribute with a plain replacement', () => {
    const container = open(fork(['TEXT', 128, PACKED, 0x21]));
    const resource = container.resources[0]!;
    assertSameBytes(saved(renumber(container, 'TEXT', 129)), fork(['TEXT', 129, PACKED, 0x21]));
    assert.match(reasonOf(replaceText(container, resource, '0', 'x')), /cannot be edited/);
    assertSameBytes(saved(replacePayload(container, resource, concat('x'))), fork(['TEXT', 128, 'x', 0x20]));
  });
});

describeCorpus('corpus: Mac editing', () => {
  const files = corpusFiles('mac').map((name) => [name, readCorpusFile('mac', name)] as const);
  const links = (contents: Contents) =>
    contents.resources.map((resource) => usedResources(contents, resource).map(({ key }) => key));

  it('keeps every reference through new ids, and restores the bytes with the old ones', () => {
    let count = 0;
    for (const [name, bytes] of files) {
      const container = open(bytes);
      const used = container.resources.filter((resource) => usersOf(container, resource).length > 0);
      const shifted = (shift: number) => new Map(used.map(({ key, id }) => [key, { id: id! + shift }]));
      const moved = open(saved(changeIdentities(container, shifted(77))));
      assert.deepEqual(links(moved), links(container), name);
      for (const { key, id } of used) assert.equal(moved.resources[key]!.id, id! + 77);
      assertSameBytes(saved(changeIdentities(moved, shifted(0))), bytes, name);
      count += used.length;
    }
    assert.ok(count > 100, `only ${count} resources are referred to`);
  });

  it('edits every text, and restores the bytes with the old one', () => {
    let count = 0;
    for (const [name, bytes] of files) {
      const container = open(bytes);
      for (const resource of container.resources) {
        for (const [index, { editKey, text }] of editableTexts(container, resource).entries()) {
          const edited = open(saved(replaceText(container, resource, editKey, 'Écrit')));
          const after = edited.resources[resource.key]!;
          assert.equal(editableTexts(edited, after)[index]!.text, 'Écrit');
          assertSameBytes(saved(replaceText(edited, after, editKey, text)), bytes, name);
          count++;
        }
      }
    }
    assert.ok(count > 20, `only ${count} texts were edited`);
  });

  it('takes a pasted file whole, and gives the first bytes again when that is deleted', () => {
    const source = open(macSamples()['weather.rsrc']!);
    for (const [name, bytes] of files) {
      const container = open(bytes);
      const edited = accepted(insertCopies(container, copyResources(source, source.resources), 'newId'));
      const larger = open(saved(edited));
      const pasted = larger.resources.filter(
        (_, index) => !container.resources.includes(edited.container.resources[index]!),
      );
      assert.equal(pasted.length, source.resources.length, name);
      assertSameBytes(saved(deleteResources(larger, pasted)), bytes, name);
    }
  });
});
