import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/project.mjs';
import { maskZip } from '../../../src/formats/labview/payloads/packing';
import { type CodePage, encodeText } from '../../../src/text/code-pages';
import { TextQuery } from '../../../src/text/search/text-query';
import { searchFile } from '../../../src/workspace/search/search-file';
import { concat } from '../../builders/bytes';
import { buildLabview } from '../../builders/labview';
import { buildZip } from '../../builders/read-only-files';
import { control } from '../../builders/vi/panel';
import { enumeration, longString, string } from '../../builders/vi/types';
import { comment, constant, terminal } from '../../builders/vi/values';
import { buildVi, type Vi, zlibPayload } from '../../builders/vi/vi-file';
import { buildWindows, wideString } from '../../builders/windows';
import { sampleBytes } from '../../support/labview/files';
import { searchLines } from '../../support/searching';

const stored = (text: string, codePage: CodePage) =>
  Buffer.from(encodeText(text, codePage)!).toString('latin1');

function viWith(parts: Partial<Vi>) {
  return buildVi({ name: 'Main.vi', panel: { controls: [] }, ...parts });
}

const PUMP: Partial<Vi> = {
  panel: {
    controls: [
      control(string('pump name', 'old pump'), [20, 40]),
      control(enumeration('mode', ['idle', 'pumping'], 0), [20, 100]),
    ],
  },
  diagram: [
    terminal('pump name', [50, 50]),
    comment('note', 'Start the pump.\nWait.\nStop the pump.', [100, 100]),
    constant('port', 'PUMP1', [200, 50]),
    constant('rate', 9600, [200, 80]),
  ],
};

describe('the text of a search', () => {
  const excerpts = (typed: string, text: string) =>
    [...new TextQuery(typed).excerptsOf(text)].map((excerpt) => Object.values(excerpt).join('|'));

  it('is found once in each line, in any case and spelling, and across a line end', () => {
    assert.deepEqual(excerpts('É.', 'e\u0301. and é.\r\néa\nxÉ.'), ['|é.| and é.', 'x|É.|']);
    assert.deepEqual(excerpts('error in', 'an error\nin it'), ['an |error\nin| it']);
  });

  it('is shown with a part of a long line, which is not cut inside a character', () => {
    const [excerpt] = excerpts('x', `${'😀'.repeat(30)}axa${'😀'.repeat(50)}`);
    assert.equal(excerpt, `…${'😀'.repeat(29)}a|x|a${'😀'.repeat(29)}…`);
  });
});

describe('searching a VI', () => {
  it('tells each text once, though types, terminals and default data repeat it', () => {
    assert.deepEqual(searchLines(viWith(PUMP), 'pump').sort(), [
      'Diagram, comment: Start the pump.',
      'Diagram, comment: Stop the pump.',
      'Diagram, string constant: PUMP1',
      'Panel, default value of "pump name": old pump',
      'Panel, item of "mode": pumping',
      'Panel, label: pump name',
    ]);
  });

  it('finds numbers, and names that the file does not hold', () => {
    assert.deepEqual(searchLines(viWith(PUMP), '9600'), ['Diagram, numeric constant: 9600']);
    assert.deepEqual(searchLines(sampleBytes('Read Temperature.vi'), 'case structure'), [
      'Diagram, structure: Case Structure',
    ]);
  });

  it('leaves out compiled code, and a diagram that has a password', () => {
    const payloads = { BDPW: new Uint8Array(48).fill(1), VICD: zlibPayload(longString('the pump code')) };
    const lines = searchLines(viWith({ ...PUMP, payloads }), 'pump');
    assert.deepEqual(new Set(lines.map((line) => line.split(',')[0])), new Set(['Panel']));
    assert.deepEqual(searchLines(viWith({ payloads: { VICD: payloads.VICD } }), 'pump'), []);
  });

  it('reads text in the code page that is guessed or chosen, and in UTF-16', () => {
    const described = (text: string) => viWith({ payloads: { STRG: longString(text) } });
    const russian = described(stored('Температура воды в насосе', 'windows-1251'));
    assert.deepEqual(searchLines(russian, 'ВОДЫ'), ['Description: Температура воды в насосе']);
    assert.deepEqual(searchLines(russian, 'ВОДЫ', 'windows-1252'), []);
    assert.deepEqual(searchLines(described(stored('读取温度数据 pump', 'gbk')), 'pump'), [
      'Description: 读取温度数据 pump',
    ]);
    const wide = Buffer.from('\uFEFFнасос pump', 'utf16le').toString('latin1');
    for (const text of ['НАСОС', 'pump'])
      assert.deepEqual(searchLines(viWith({ diagram: [constant('text', wide, [50, 50])] }), text), [
        'Diagram, string constant: насос pump',
      ]);
  });

  it('takes no second byte of a character for a letter', () => {
    const payloads = { STRG: longString(stored('データをアップロードします', 'shift_jis')) };
    assert.deepEqual(searchLines(viWith({ payloads }), '['), []);
  });

  it('says that a diagram is damaged, and still finds its text and the panel’s', () => {
    const lines = searchLines(
      viWith({ ...PUMP, payloads: { BDHb: zlibPayload(longString('\0\0prime the pump')) } }),
      'pump',
    );
    for (const line of ['Panel, label: pump name', 'Diagram, offset 0x10: prime the pump', 'damaged'])
      assert.ok(lines.includes(line), lines.join('\n'));
  });
});

describe('searching a table', () => {
  const weather = readFileSync(join(root, 'samples/windows/weather.res'));

  it('tells the cell that matches, and names its row', () => {
    assert.deepEqual(searchLines(weather, 'sonnig'), ['String table 7 de-DE, id 96: Sonnig']);
    assert.deepEqual(searchLines(weather, 'station name'), ['Dialog SETTINGS en-US, id -1: Station name:']);
  });

  it('tells the whole row if the match is in its first cell', () => {
    assert.ok(searchLines(weather, '96').includes('String table 7 de-DE: 96 | Sonnig'));
  });
});

describe('searching inside other files', () => {
  it('tells a library’s member without the copies that the library keeps', () => {
    assert.deepEqual(
      searchLines(sampleBytes('Weather Station.llb'), 'read temperature').filter(
        (line) => !/subVI/.test(line),
      ),
      ['Member name: Read Temperature.vi', 'Read Temperature.vi: Window title: Read Temperature'],
    );
  });

  it('reaches the VIs of a built program, in steps that are plain data', () => {
    const zip = buildZip({
      'Pump.vi': viWith(PUMP),
      'Cut.vi': viWith({}).subarray(0, 99),
      'a.ini': 'port=PUMP1\n',
    });
    const library = buildLabview([{ type: 'LVzp', id: 1, data: maskZip(zip) }], { fileType: 'LVAR' });
    const program = buildWindows([{ type: 10, id: 2, data: library }]);
    const lines = searchLines(program, 'pump1').map((line) => line.replace(/^.*?: /, ''));
    assert.deepEqual(lines, [
      'Pump.vi: Diagram, string constant: PUMP1',
      'Cut.vi: damaged',
      'Top folder a.ini: port=PUMP1',
    ]);
    const steps = [...searchFile(program, new TextQuery('pump'))];
    assert.deepEqual(structuredClone(steps), steps);
    assert.ok(steps.includes(undefined));
  });

  it('finds words among other bytes, but no few letters that stand there by chance', () => {
    const data = concat(
      [1, 2, 0x81],
      'Qk',
      [3, 0x90],
      'a quick word',
      [0, 0, 1],
      wideString('Größe'),
      [0, 0],
    );
    const file = buildWindows([{ type: 10, id: 7, language: 0x409, data }]);
    assert.deepEqual(searchLines(file, 'q'), ['Raw data 7 en-US, offset 0x9: a quick word']);
    assert.deepEqual(searchLines(file, 'GRÖßE'), ['Raw data 7 en-US, offset 0x16: Größe']);
  });

  it('searches what comes before the damage in a file that is cut short', () => {
    const file = buildWindows(
      [1, 2].map((id) => ({ type: 10, id, language: 0x409, data: 'the same words' })),
    );
    assert.deepEqual(searchLines(file.subarray(0, -8), 'same'), [
      'Raw data 1 en-US: the same words',
      'damaged',
    ]);
  });
});
