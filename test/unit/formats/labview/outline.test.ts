import assert from 'node:assert/strict';
import { fileParagraphs } from '../../../../src/model/exporting/file-text';
import { isOpened, openFile } from '../../../../src/model/opening/open-file';
import { payloadSearcher } from '../../../../src/model/resources/search';
import { type Item, wire } from '../../../builders/vi/frame';
import { object } from '../../../builders/vi/heap';
import { primitive } from '../../../builders/vi/nodes';
import { control, indicator } from '../../../builders/vi/panel';
import { textRecord } from '../../../builders/vi/parts';
import { double, enumeration, string } from '../../../builders/vi/types';
import { comment, constant, terminal } from '../../../builders/vi/values';
import { buildVi } from '../../../builders/vi/vi-file';
import { open } from '../../../support/editing';
import { sampleBytes } from '../../../support/labview/files';

const controls = [
  control(enumeration('mode', ['Slow', 'Fast'], 1), [20, 160]),
  ...['a', 'b', 'c'].map((name, index) => control(double(name, 1), [20, 40 * index])),
  indicator(double('sum', 0), [200, 40]),
];
const viWith = (diagram: Item[]) => open(buildVi({ name: 'Sum.vi', panel: { controls }, diagram }));
const linesOf = (diagram: Item[], part = 1) => {
  const vi = viWith(diagram);
  return vi.format.outline!(vi)!.parts[part]!.lines;
};
const addition = (name: string, value: number, y: number) => [
  terminal(name, [40, y]),
  constant(`${name} step`, value, [40, y + 20]),
  primitive(`add ${name}`, 'Add', [120, y]),
  wire(name, `add ${name}.x`),
  wire(`${name} step`, `add ${name}.y`),
];

describe('The outline of a VI', () => {
  it('lists controls by name, with kind, type, default and items', () => {
    assert.deepEqual(linesOf([], 0).slice(2, 6), [
      '"c": Numeric control, DBL, default 1',
      '"mode": Enum control, Enum U16, default Fast (1)',
      '  Item: Slow',
      '  Item: Fast',
    ]);
  });

  it('gives the description and the tip of a control', () => {
    const description = object('cLStrObj', 0, { strings: ['In volts. \r\n Never negative.', 'Level'] });
    const level = control(double('x', 1), [20, 40], { fields: { description } });
    const vi = open(buildVi({ name: 'A.vi', panel: { controls: [level] } }));
    assert.deepEqual(vi.format.outline!(vi)!.parts[0]!.lines.slice(1), [
      '  Description: In volts.',
      '    Never negative.',
      '  Tip: Level',
    ]);
  });

  it('writes a huge constant once, however many inputs it feeds', () => {
    const text = `${'x'.repeat(4000)} end`;
    const ids = Array.from({ length: 200 }, (_, index) => `add ${index}`);
    const lines = linesOf([
      constant('huge', text, [0, 0]),
      ...ids.map((id, index) => primitive(id, 'Add', [100, 40 * index])),
      ...ids.map((id) => wire('huge', `${id}.x`)),
    ]);
    assert.equal(lines.filter((line) => line.includes(text)).length, 1);
    assert.equal(lines.filter((line) => / ← String constant = "x+…/.test(line)).length, ids.length);
  });

  it('takes a comment with a million spaces in it', () => {
    const text = `a${' '.repeat(1_000_000)}b`;
    const wide: Item = ({ visible, numbering }) =>
      visible.push(numbering.object('label', 'wide', textRecord(text, 0)));
    assert.ok(linesOf([wide])[0] === `Comment: ${text}`);
  });

  it('depends on neither positions nor the stored order', () => {
    const lines = linesOf([...addition('b', 2, 50), ...addition('c', 3, 150)]);
    assert.deepEqual(linesOf([...addition('c', 3, 20), ...addition('b', 2, 300)]), lines);
    assert.ok(lines.includes('Add (from Control "b")'));
  });

  it('only gains lines when an equal node is added in front', () => {
    const rest = [...addition('b', 2, 150), ...addition('c', 3, 250)];
    const [before, after] = [linesOf(rest), linesOf([...addition('a', 1, 50), ...rest])];
    assert.deepEqual(
      before.filter((line) => !after.includes(line)),
      [],
    );
    assert.equal(after.length, before.length + 4);
  });

  it('changes one line for a constant', () => {
    const [before, after] = [2, 9].map((value) =>
      linesOf([...addition('b', value, 50), ...addition('c', 3, 150)]),
    );
    const changed = after!.filter((line, index) => line !== before![index]);
    assert.equal(changed.length, 1);
    assert.match(changed[0]!, /← .*constant = 9$/);
  });

  it('is searched by the filter, also for what the file holds only as a number', () => {
    const contents = viWith([...addition('b', 1234, 50), comment('note', 'Check this', [0, 0])]);
    for (const text of ['= 1234', 'Comment: check'])
      assert.deepEqual(
        contents.resources.filter(payloadSearcher({ contents }, text)).map(({ type }) => type),
        ['BDHb'],
      );
  });

  it('leaves the value of a password out of the whole text', () => {
    const holdsIt = [false, true].map((isPassword) => {
      const key = control(string('key', 'hunter2'), [20, 40], { isPassword });
      const contents = open(buildVi({ name: 'Login.vi', panel: { controls: [key] } }));
      return [...fileParagraphs({ contents }, 0)].join().includes('hunter2');
    });
    assert.deepEqual(holdsIt, [true, false]);
  });

  it('is given for the members of a library', () => {
    const bytes = sampleBytes('Weather Station.llb');
    assert.ok([...fileParagraphs({ contents: open(bytes) }, bytes.length)].flat().includes('  Diagram:'));
  });
});

describe('A PNG that is no snippet', () => {
  it('is said to hold no VI when it was picked', () => {
    const png = Buffer.from('\x89PNG\r\n\x1A\n\0\0\0\0IEND\xAE\x42\x60\x82', 'latin1');
    const headlines = [true, false].map((unwraps) => {
      const result = openFile(png, { unwraps });
      return isOpened(result) ? undefined : result.headline;
    });
    assert.deepEqual(headlines, ['This PNG holds no VI', 'Not a resource file']);
  });
});
