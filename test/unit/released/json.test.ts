import assert from 'node:assert/strict';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../../support/cli';
import { releasedInputs, releasedListings, withoutAdditions } from '../../support/released';
import { scratchFile, scratchFolder } from '../../support/scratch';

const WORDING = ['label', 'problem', 'message'];
const listings = releasedListings();

function runJson(command: string, args: string[]) {
  const { status, stdout } = runCli([command, '--json', ...args], { cwd: releasedInputs });
  return {
    status,
    lines: stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  };
}

/** Text for people may be reworded and warnings may be added, so only their types count. */
function withoutWording(json) {
  return JSON.parse(JSON.stringify(json), (key, value) => {
    if (key === 'warnings') return value.every((warning) => typeof warning === 'string');
    return WORDING.includes(key) ? typeof value : value;
  });
}

function assertKeeps(actual, released) {
  assert.deepEqual(withoutWording(withoutAdditions(actual, released)), withoutWording(released));
}

/** What had no decoder may get one. */
const shownPart = ({ preview, ...resource }) => ({
  ...resource,
  preview: preview.kind === 'bytes' && !preview.problem ? { label: preview.label } : preview,
});

const listedPart = ({ file, format, resources, warnings }) => ({
  file,
  format,
  resources: resources.map((resource) =>
    Object.fromEntries(Object.entries(resource).filter(([key]) => key !== 'preview')),
  ),
  warnings,
});

describe('the released JSON', () => {
  for (const [command, promisedPart] of [
    ['list', listedPart],
    ['show', (listing) => ({ ...listing, resources: listing.resources.map(shownPart) })],
  ] as const) {
    describe(`of ${command}`, () => {
      let result;
      before(() => {
        result = runJson(command, ['--encoding', 'windows-1251', ...listings.map(({ file }) => file)]);
        assert.deepEqual([result.status, result.lines.length], [0, listings.length]);
      });

      for (const [index, listing] of listings.entries())
        it(`keeps every field and value for ${listing.file}`, () =>
          assertKeeps(result.lines[index], promisedPart(listing)));

      it('keeps the error codes, goes on after each, and exits with 1', () => {
        const huge = scratchFile('huge.res', '');
        truncateSync(huge, 2 ** 30 + 1);
        const failures = Object.entries({
          unrecognized: scratchFile('notes.txt', 'These are only words.'),
          damaged: scratchFile('cut.res', readFileSync(join(releasedInputs, 'weather.res')).subarray(0, 100)),
          unsupported: scratchFile('old.vi', 'RSRC\0\0\0\x02LVINLBVW'.padEnd(64, '\0')),
          limit: huge,
          io: join(scratchFolder(), 'missing.res'),
        });
        const { status, lines } = runJson(command, [...failures.map(([, file]) => file), 'Units.ctl']);
        assert.equal(status, 1);
        assertKeeps(lines, [
          ...failures.map(([code, file]) => ({ file, error: { code, message: '' } })),
          { format: 'labview' },
        ]);
      });

      it('gives a null hash, and a warning, for what cannot be unpacked', () => {
        const bytes = readFileSync(join(releasedInputs, 'station.res')).fill(0xff, 2000, 3000);
        const { status, lines } = runJson(command, [scratchFile('spoilt.res', bytes)]);
        assert.deepEqual(
          [status, lines[0].resources[2].sha256, typeof lines[0].warnings[0]],
          [0, null, 'string'],
        );
      });
    });
  }

  it('is pinned for every released format, kind of preview and shape of overview', () => {
    const distinct = (values) => [...new Set(values)].sort().join(' ');
    assert.equal(distinct(listings.map(({ format }) => format)), 'beos labview lg mac win16 win32');
    assert.equal(
      distinct(listings.flatMap(({ resources }) => resources.map(({ preview }) => preview.kind))),
      'audio bytes dialog frames image imageSet menu mesh table text tree',
    );
    assert.equal(
      distinct(listings.flatMap(({ overview }) => overview?.kind ?? [])),
      'library paletteMenu typedef vi',
    );
  });
});
