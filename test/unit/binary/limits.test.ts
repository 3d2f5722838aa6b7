import assert from 'node:assert/strict';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/project.mjs';
import { checkLimit, LIMITS } from '../../../src/binary/limits';
import { isOpened, openFile } from '../../../src/model/opening/open-file';
import { payloadOf } from '../../../src/model/resources/payload';
import { buildBeos } from '../../builders/beos';
import { concat } from '../../builders/bytes';
import { buildLabview } from '../../builders/labview';
import { buildLookingGlass } from '../../builders/looking-glass';
import { buildFork } from '../../builders/mac';
import { buildWindows, buildWindows16 } from '../../builders/windows';
import { Sandbox } from '../../fuzz/sandbox';
import { runCli } from '../../support/cli';
import { open } from '../../support/editing';
import { scratchFile } from '../../support/scratch';

const numbered = (count: number) =>
  Array.from({ length: count }, (_, id) => ({ type: 'DATA', id, data: '' }));
const repeated = (bytes: Uint8Array, count: number) => Buffer.alloc(bytes.length * count, bytes);
const empty = [{ type: 10, id: 1, data: '' }];

function patched(bytes: Uint8Array, patch: (buffer: Buffer) => unknown) {
  const buffer = Buffer.from(bytes);
  patch(buffer);
  return buffer;
}

function assertRefused(bytes: Uint8Array, code: string, explanation: RegExp) {
  const result = openFile(bytes);
  assert.ok(!isOpened(result));
  assert.equal(result.code, code);
  assert.match(result.explanation, explanation);
}

describe('limits', () => {
  for (const [limit, { maximum, name }] of Object.entries(LIMITS)) {
    it(`${name}: holds to the unit, is named, and is in the manual`, () => {
      const check = (value: number) => checkLimit(limit as keyof typeof LIMITS, value);
      check(maximum);
      assert.throws(() => check(maximum + 1), { code: 'limit', message: new RegExp(`the ${name} limit`) });
      const row = new RegExp(`^\\| ${name} +\\| ${maximum.toLocaleString('en-US')} `, 'im');
      assert.match(readFileSync(join(root, 'docs/safety.md'), 'utf8'), row);
    });
  }

  it('refuse a file by its size, which is far more than memory could hold', () => {
    const path = scratchFile('huge.res', buildWindows(empty));
    const size = process.platform === 'win32' ? LIMITS.fileSize.maximum + 1 : 2 ** 40;
    truncateSync(path, size);
    const { status, stderr } = runCli(['list', path]);
    assert.equal(status, 1);
    assert.ok(stderr.includes(`${size.toLocaleString('en-US')} bytes is over the file size limit`), stderr);
  });

  it('refuse one resource too many', () => {
    assertRefused(
      repeated(buildWindows16(empty), LIMITS.resourceCount.maximum + 1),
      'limit',
      /resource count limit/,
    );
  });

  it('refuse payloads that together unpack to too much', () => {
    const entries = Array.from({ length: 200 }, (_, index) => ({
      type: 0,
      id: 3 + index,
      data: 'x',
      compressed: true,
    }));
    const bytes = patched(buildLookingGlass(entries), (buffer) => {
      for (const index of entries.keys()) buffer.writeUIntLE(0xffffff, buffer.length - 10 * index - 8, 3);
    });
    assertRefused(bytes, 'limit', /total unpacked size limit/);
  });

  it('refuse to unpack more than the stored bytes could hold', () => {
    const bytes = buildLookingGlass([{ type: 0, id: 3, data: 'x', compressed: true }]);
    const container = open(patched(bytes, (buffer) => buffer.writeUIntLE(0xffffff, buffer.length - 8, 3)));
    assert.throws(() => payloadOf(container, container.resources[0]!), /cannot hold/);
  });

  for (const [title, count, build] of [
    ['LabVIEW', 500_000, (count: number) => buildLabview(numbered(count))],
    ['Mac', 5458, (count: number) => buildFork(numbered(count))],
    ['BeOS', 500_000, (count: number) => buildBeos(numbered(count))],
    [
      '32-bit Windows',
      500_000,
      (count: number) => concat(buildWindows([]), repeated(buildWindows(empty).subarray(32), count)),
    ],
    ['16-bit Windows', 500_000, (count: number) => repeated(buildWindows16(empty), count)],
    [
      'Looking Glass',
      65_535,
      (count: number) =>
        buildLookingGlass(numbered(count).map(({ id }) => ({ type: 0, id: id + 1, data: '' }))),
    ],
  ] as const) {
    it(`let a ${title} file of ${count} resources open`, () => {
      assert.equal(open(build(count)).resources.length, count);
    });
  }
});

describe('files that claim more than they hold', () => {
  const COUNT = 5000;
  const crowd = numbered(COUNT).with(0, { type: 'DATA', id: 0, data: 'x'.repeat(2 ** 20) });
  const labview = (resources: typeof crowd, patch: (typeList: Buffer) => unknown) =>
    patched(buildLabview(resources), (buffer) => patch(buffer.subarray(buffer.readUInt32BE(16) + 52)));
  const files: Record<string, [() => Uint8Array, string, RegExp]> = {
    'LabVIEW entries that all point at one block': [
      () =>
        labview(crowd, (list) => crowd.forEach((_, index) => list.writeUInt32BE(0, 16 + 20 * index + 12))),
      'limit',
      /overlap limit/,
    ],
    'BeOS entries that all point at one block': [
      () =>
        patched(buildBeos(crowd), (buffer) =>
          buffer.fill(Buffer.from(buffer.subarray(204, 216)), 204, 204 + 12 * COUNT),
        ),
      'limit',
      /overlap limit/,
    ],
    'LabVIEW types that all list every entry': [
      () =>
        labview(
          numbered(COUNT).map((each) => ({ ...each, type: String(each.id).padStart(4) })),
          (list) => {
            for (let index = 0; index < COUNT; index++) {
              list.writeUInt32BE(COUNT - 1, 8 + 12 * index);
              list.writeUInt32BE(4 + 12 * COUNT, 12 + 12 * index);
            }
          },
        ),
      'damaged',
      /entry lists/,
    ],
    'two billion LabVIEW types': [
      () => labview(numbered(1), (list) => list.writeUInt32BE(2e9)),
      'damaged',
      /type list/,
    ],
    'four billion LabVIEW entries': [
      () => labview(numbered(1), (list) => list.writeUInt32BE(4e9, 8)),
      'damaged',
      /entry lists/,
    ],
    'Mac entries that all point at one block': [
      () =>
        patched(buildFork(crowd), (buffer) =>
          crowd.forEach((_, index) => buffer.writeUInt32BE(0, buffer.length - 8 - 12 * index)),
        ),
      'limit',
      /overlap limit/,
    ],
    'a Windows payload of 4 GB': [
      () => patched(buildWindows(empty), (buffer) => buffer.writeUInt32LE(4e9, 32)),
      'damaged',
      /the data of a resource runs 4,000,000,000 bytes/,
    ],
    'a Looking Glass directory that is not there': [
      () => patched(buildLookingGlass([]), (buffer) => buffer.writeUInt16LE(0xffff, 128)),
      'damaged',
      /directory/,
    ],
  };
  // The time is only there to end a hang.
  const sandbox = new Sandbox({ mebibytes: 64, secondsPerInput: 50 });
  after(() => sandbox.stop());

  for (const [title, [build, code, explanation]] of Object.entries(files)) {
    it(`refuses ${title} within 64 MiB`, async () => {
      const bytes = build();
      assert.equal((await sandbox.run(bytes)).fault, undefined);
      assertRefused(bytes, code, explanation);
    });
  }

  it('ignores an absurd BeOS count', async () => {
    assert.deepEqual(await sandbox.run(buildBeos(numbered(2), { declaredCount: 4e9 })), { outcome: 'saved' });
  });

  it('would notice an input that is over the caps', async () => {
    const tight = new Sandbox({ mebibytes: 64, secondsPerInput: 0 });
    const { fault } = await tight.run(repeated(buildWindows16(empty), 200_000));
    tight.stop();
    assert.match(fault ?? '', /no answer/);
  });
});
