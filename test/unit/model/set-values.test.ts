import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setValues } from '../../../src/model/editing/set-values';
import { editableTextsOf } from '../../../src/model/resources/editable-text';
import { buildWindows, buildWindows16 } from '../../builders/windows';
import { words } from '../../builders/windows-fixtures';
import { assertSameBytes, find, open } from '../../support/editing';
import { accepted, reasonOf, saved } from '../../support/edits';

const sample = (path: string) => new Uint8Array(readFileSync(`samples/${path}`));

function set(bytes: Uint8Array, values: Record<string, string>, index?: number) {
  const container = open(bytes);
  const assignments = Object.entries(values).map(([label, text]) => ({ label, text }));
  return setValues(container, assignments, index === undefined ? undefined : container.resources[index]);
}

function valuesOf(bytes: Uint8Array, type: number | string, id?: number) {
  const container = open(bytes);
  return Object.fromEntries(
    editableTextsOf(container, find(container, type, id)).map(({ label, text }) => [label, text]),
  );
}

describe('setting values by their labels', () => {
  const weather = sample('windows/weather.res');

  for (const [path, type, label, text, index] of [
    ['windows/weather.res', 16, 'ProductName', 'A much longer name, ä'],
    ['windows/weather.res', 16, 'Product version', '9.8.7.6'],
    ['windows/weather.res', 6, '97', 'Grey', 12],
    ['beos/weather.rsrc', 'APPV', 'Version', '9.8.7'],
    ['beos/weather.rsrc', 'APPV', 'System/Short description', 'Other'],
    ['beos/weather.rsrc', 'CSTR', 'Text', 'Other', 12],
    ['mac/weather.rsrc', 'vers', 'Long text', 'Other'],
    ['mac/weather.rsrc', 'STR#', '2', 'Other', 15],
    ['looking-glass/station.res', 1, '1', 'Other', 1],
    ['labview/Read Sensor.vi', 'STRG', 'Text', 'Other', 4],
  ] as const) {
    it(`changes only “${label}” of ${path}, and back`, () => {
      const original = sample(path);
      const before = valuesOf(original, type);
      const changed = saved(set(original, { [label.toUpperCase()]: text }, index));
      assert.deepEqual(valuesOf(changed, type), { ...before, [label]: text });
      assertSameBytes(saved(set(changed, { [label]: before[label]! }, index)), original);
    });
  }

  it('is no edit where the values are those of the file', () => {
    assert.deepEqual(
      accepted(set(weather, { ProductName: 'Weather Station', 'File version': '2.4' })).subjects,
      [],
    );
  });

  it('says which version Explorer still shows', () => {
    const cautions = (values: Record<string, string>) => accepted(set(weather, values)).cautions.join();
    assert.match(cautions({ FileVersion: '3.1-beta' }), /still 2\.4\.0\.0.*"File version=3\.1\.0\.0"/);
    assert.match(cautions({ 'Product version': '3.1' }), /still “2\.4”.*ProductVersion=3\.1\.0\.0/);
    assert.equal(cautions({ FileVersion: '3.1', 'File version': '3.1', ProductVersion: '3.1' }), '');
    assert.equal(cautions({ FileVersion: '2.4.0 (nightly)' }), '');
  });

  for (const [width, build] of [
    [32, buildWindows],
    [16, buildWindows16],
  ] as const) {
    it(`gives a ${width}-bit file version information and a block of strings`, () => {
      const bytes = saved(
        set(build([{ type: 10, id: 1, data: 'x' }]), { fileversion: '1.2', Own: '', 65535: 'Last' }),
      );
      assert.deepEqual(valuesOf(bytes, 16, 1), {
        'File version': '1.2.0.0',
        'Product version': '0.0.0.0',
        FileVersion: '1.2',
        Own: '',
      });
      assert.deepEqual(valuesOf(bytes, 6, 4096), { 65535: 'Last' });
    });
  }

  it('gives new version information the file’s language, or none if it has several', () => {
    const languageIn = (...languages: number[]) => {
      const bytes = buildWindows(languages.map((language) => ({ type: 10, id: 1, language, data: 'x' })));
      return find(open(saved(set(bytes, { Comments: 'x' }))), 16).language;
    };
    assert.deepEqual([languageIn(0x407), languageIn(0x401, 0x407)], [0x407, 0]);
  });

  it('fills up a block that ends early', () => {
    const short = buildWindows([{ type: 6, id: 1, data: words(1, 65) }]);
    assert.deepEqual(valuesOf(saved(set(short, { 5: 'F' })), 6), { 0: 'A', 5: 'F' });
  });

  it('adds a block in the language of the one that is picked', () => {
    assert.equal(find(open(saved(set(weather, { 500: 'Neu' }, 14))), 6, 32).language, 0x407);
  });

  for (const [values, reason, index] of [
    [{ 96: 'Which' }, /several languages \(en-US, de-DE\).*6:7:en-US/],
    [{ 500: 'Which' }, /several languages/],
    [{ 65536: 'x' }, /from 0 to 65535/, 12],
    [{ ProductName: 'x' }, /id is a number/, 12],
    [{ 'File version': '1.70000' }, /^File version: A version is up to four numbers/],
    [{ Flags: '1' }, /cannot be set/],
    [{ '040704B0/Comments': 'x' }, /no table 040704B0/],
    [{ Comments: 'x'.repeat(40_000) }, /too long/],
    [{ Text: 'x' }, /Bitmap 128 has no value/, 6],
  ] as const) {
    it(`refuses ${Object.keys(values)[0]}: ${reason.source}`, () =>
      assert.match(reasonOf(set(weather, values, index)), reason));
  }

  it('names the labels that there are', () => {
    assert.match(reasonOf(set(sample('mac/weather.rsrc'), { Region: '1' })), /“Short text”, “Long text”/);
    assert.match(reasonOf(set(sample('labview/Read Sensor.vi'), { Text: 'x' })), /no version resource/);
  });
});
