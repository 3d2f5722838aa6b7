import assert from 'node:assert/strict';
import { deflateSync, inflateSync } from 'node:zlib';
import { deflateZlib, inflateZlib } from '../../../../src/binary/compression/zlib';
import { fileParagraphs } from '../../../../src/model/exporting/file-text';
import { memberNameOf } from '../../../../src/model/resources/members';
import { type CodePage, encodeText } from '../../../../src/text/code-pages';
import { bigEndian, type Bytes, concat, toBytes } from '../../../builders/bytes';
import { buildLabview, type LabviewResource } from '../../../builders/labview';
import { assertSameBytes, open } from '../../../support/editing';
import {
  decode,
  fileOf,
  find,
  fromHex,
  membersOf,
  overviewOf,
  sampleBytes,
} from '../../../support/labview/files';

const MEMBERS = ['Read Temperature.vi', 'Convert Units.vi', 'Units.ctl', 'Read Sensor.vi'];
const longText = (text: Bytes) => bigEndian().u32(text.length).bytes(text).finish();
const packed = (plain: Uint8Array, size = plain.length) =>
  bigEndian().u32(size).bytes(deflateSync(plain)).finish();

function decodeAlone(type: string, data: Bytes) {
  const container = open(buildLabview([{ type, id: 0, data }]));
  return decode(container, container.resources[0]!);
}

/** The sample VI with one payload rewritten. */
function sampleWith(type: string, change: (payload: Buffer) => Bytes) {
  const resources = open(sampleBytes(MEMBERS[0]!)).resources.map((resource): LabviewResource => ({
    type: String(resource.type),
    id: resource.id!,
    name: resource.name ?? undefined,
    data: resource.type === type ? change(Buffer.from(resource.stored)) : resource.stored,
  }));
  return open(buildLabview(resources));
}

describe('zlib', () => {
  const plain = new Uint8Array(100_000).map((_, index) => index % 7);

  it("agrees with Node's", () => {
    assertSameBytes(inflateZlib(deflateSync(plain), plain.length), plain);
    assertSameBytes(inflateSync(deflateZlib(plain)), plain);
  });

  it('holds a stream to its declared size, its checksum and the limit', () => {
    const stream = deflateSync(plain);
    assert.throws(() => inflateZlib(stream, 10), /more than the declared 10 bytes/);
    assert.throws(() => inflateZlib(stream, 100_001), /less than the declared/);
    assert.throws(() => inflateZlib(stream.subarray(0, -6), 100_000), /broken/);
    assert.throws(() => inflateZlib(concat(stream.subarray(0, -4), 'oops'), 100_000), /broken/);
    assert.throws(() => inflateZlib(stream, 2 ** 30), /unpacked size limit/);
  });
});

describe('LabVIEW payloads', () => {
  it('of the samples all decode', () => {
    for (const name of [...MEMBERS, 'Weather Station.llb']) {
      const container = open(sampleBytes(name));
      const undecoded = container.resources.filter((resource) => decode(container, resource).label === '');
      // Only the drawings read these two.
      assert.deepEqual(
        undecoded.filter(({ type }) => type !== 'DTHP' && type !== 'FTAB'),
        [],
        name,
      );
    }
  });

  it("give the sample's overview", () => {
    const { lines, overview } = overviewOf(open(sampleBytes(MEMBERS[0]!)));
    for (const line of [
      'Read Temperature.vi: VI, LabVIEW 2021 (21.0)',
      'sensor: String (required)',
      'readings: 1D array of DBL',
      'Units.ctl | Type definition | Units.ctl',
      'sensor: "hilltop/air" (String)',
      'timeout: 2.5 s (DBL in s)',
    ]) {
      assert.ok(lines.includes(line), line);
    }
    const { content } = overview.sections.find(({ title }) => title === 'Dependencies')!;
    assert.deepEqual(content?.kind === 'table' && content.rows[0]![0], {
      text: 'Convert Units.vi',
      link: { to: 'file', path: ['Convert Units.vi'] },
    });
  });

  it('export members, plain or compressed, as the files that they were', () => {
    const library = open(sampleBytes('Weather Station.llb'));
    membersOf(library).forEach((member, index) => {
      assert.equal(memberNameOf(library, member), MEMBERS[index]);
      assertSameBytes(fileOf(library, member), sampleBytes(MEMBERS[index]!));
    });
    assertSameBytes(
      decodeAlone('ZCRF', packed(sampleBytes('Units.ctl'))).unpacked!,
      sampleBytes('Units.ctl'),
    );
  });

  it('show a changed flag, dependency or terminal as a changed line', () => {
    const text = (contents: ReturnType<typeof open>) => [...fileParagraphs({ contents }, 10_000)].flat();
    const before = text(open(sampleBytes(MEMBERS[0]!)));
    const newLines = (type: string, change: (payload: Buffer) => Bytes) =>
      text(sampleWith(type, change))
        .filter((line) => !before.includes(line))
        .map((line) => line.trim());
    const replacing = (from: string, to: string) => (payload: Buffer) =>
      payload.toString('latin1').replaceAll(from, to);
    assert.ok(newLines('LVSR', (payload) => payload.fill(0x20, 6, 7)).includes('Locked: yes'));
    assert.ok(
      newLines('LIvi', replacing('Units.ctl', 'Scale.ctl')).includes(
        'Scale.ctl | Type definition | Scale.ctl',
      ),
    );
    const relabelled = (payload: Buffer) =>
      packed(toBytes(replacing('sensor', 'source')(inflateSync(payload.subarray(4)))));
    assert.ok(newLines('VCTP', relabelled).includes('source: String (required)'));
  });

  it('let only an unusual setting stand out in the overview', () => {
    const unusual = (vi: ReturnType<typeof open>) =>
      overviewOf(vi).overview.facts.flatMap(({ label, prominence }) =>
        prominence === 'unusual' ? label : [],
      );
    assert.deepEqual(unusual(open(sampleBytes(MEMBERS[0]!))), []);
    assert.deepEqual(unusual(sampleWith('LVSR', (payload) => payload.fill(0x20, 6, 7))), ['Locked']);
  });

  it('show no default from data that does not fit its map', () => {
    const vi = sampleWith('DFDS', (payload) => packed(concat(inflateSync(payload.subarray(4)), [0])));
    // The panel has defaults of its own.
    const withoutPanel = { ...vi, resources: vi.resources.filter(({ type }) => type !== 'FPHb') };
    const section = overviewOf(withoutPanel).overview.sections.at(-1)!;
    assert.equal(section.content, undefined);
    assert.match(section.note!, /1 byte too many/);
  });

  it('keep the rest of the overview when any one is cut short', () => {
    for (const type of ['LVSR', 'LIvi', 'VCTP', 'CONP', 'TM80', 'DFDS', 'STRG', 'BDPW', 'icl8']) {
      const vi = sampleWith(type, (payload) => payload.subarray(0, 1));
      assert.equal(overviewOf(vi).json.name, MEMBERS[0]);
      assert.ok(decode(vi, find(vi, type)).problem, type);
    }
  });

  it('name a service pack only where it is certain', () => {
    const names = ['21018000', '21016000', '23018000', '08218002', '25328002'].map((word) =>
      decodeAlone('LVSR', concat(fromHex(word), new Uint8Array(156))).label.replace(/.*LabVIEW /, ''),
    );
    assert.deepEqual(names, [
      '2021 SP1 (21.0.1)',
      '2021 (21.0.1)',
      '2023 (23.0.1)',
      '8.2.1',
      '2025 (25.3.2)',
    ]);
  });

  it('give both sizes of a zlib payload, and export it unpacked', () => {
    const plain = new Uint8Array(5000).fill(7);
    const { facts, toFile } = decodeAlone('BDHb', packed(plain));
    assert.deepEqual(
      facts!.map(({ value }) => value),
      [`${packed(plain).length} bytes`, '5,000 bytes'],
    );
    assertSameBytes(toFile!().bytes, plain);
    assert.match(decodeAlone('BDHb', packed(plain, 4000)).problem!, /more than the declared/);
  });

  it('are not unpacked when together they are over the limit', () => {
    const data = concat(packed(new Uint8Array(9), 500e6), new Uint8Array(500_000));
    const vi = open(buildLabview([0, 1, 2, 3, 4].map((id) => ({ type: 'VICD', id, data }))));
    assert.match(decode(vi, vi.resources[0]!).problem!, /total unpacked size limit/);
  });
});

describe("LabVIEW's code page", () => {
  const cases: [CodePage, string][] = [
    ['gbk', '读取温度 (sensor)'],
    ['shift_jis', '温度を読み取ります'],
    ['euc-kr', '센서에서 온도를 읽어서 평균값을 돌려줍니다'],
    ['big5', '讀取感測器的溫度並傳回平均值'],
    ['windows-1251', 'Читает температуру'],
    ['utf-8', 'Größe in µm'],
    ['windows-1252', 'Größe in µm bei 20 °C'],
    ['windows-1252', 'AÇÃO E REAÇÃO'],
    ['windows-1252', 'Don’t “Run” it’s •One •Two'],
  ];
  for (const [codePage, text] of cases) {
    it(`is guessed from the description ${text}`, () => {
      const vi = sampleWith('STRG', () => longText(encodeText(text, codePage)!));
      assert.deepEqual([vi.codePage, overviewOf(vi).json.description], [codePage, text]);
    });
  }

  it("follows the user's choice", () => {
    const vi = sampleWith('STRG', () => longText('\xE8'));
    assert.equal(overviewOf({ ...vi, codePage: 'windows-1250' }).json.description, 'č');
  });
});
