import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { damaged } from '../../../src/binary/format-error';
import type { Contents, Resource } from '../../../src/formats/contract/format';
import {
  memoize,
  memoizePerFile,
  memoizePerResource,
  memoizePerResourceInFile,
  type MemoOptions,
  MOST_HELD_BYTES,
} from '../../../src/formats/shared/memo';

/** Its result is the number of the run that made it. */
function counter() {
  let runs = 0;
  return () => ++runs;
}

const counting = (options?: MemoOptions<[object], number>) => memoize<[object], number>(counter(), options);

describe('the memoizer', () => {
  const [a, b, c] = [{}, {}, {}];

  it('works once for each key', () => {
    const memo = counting();
    assert.deepEqual(
      [a, b, a, b].map((key) => memo(key)),
      [1, 2, 1, 2],
    );
  });

  it('remembers a result of nothing', () => {
    const count = counter();
    const memo = memoize<[object], undefined>(() => void count());
    assert.deepEqual([memo(a), memo(a), count()], [undefined, undefined, 2]);
  });

  it('remembers a fault in the data, and no other error', () => {
    for (const [errorOf, second] of [
      [damaged, /run 1/],
      [Error, /run 2/],
    ] as const) {
      const count = counter();
      const memo = memoize<[object], never>(() => {
        throw errorOf(`run ${count()}`);
      });
      assert.throws(() => memo(a), /run 1/);
      assert.throws(() => memo(a), second);
    }
  });

  it('returns a fault that was returned', () => {
    const fault = damaged('it is cut short');
    assert.equal(memoize<[object], Error>(() => fault)(a), fault);
  });

  it('lets go of results that add up past the bound', () => {
    const memo = counting({ sizeOf: () => MOST_HELD_BYTES });
    assert.deepEqual(
      [a, b, a, c, c, a].map((key) => memo(key)),
      [1, 2, 1, 3, 3, 4],
    );
  });

  it('can keep only the last result', () => {
    const memo = counting({ keepsOnlyLast: true });
    assert.deepEqual(
      [a, a, b, a].map((key) => memo(key)),
      [1, 1, 2, 3],
    );
  });

  const resource = {} as Resource;
  const file = { resources: [resource], codePage: 'windows-1252' } as unknown as Contents;
  const edited = { ...file, resources: [resource] };

  it('works again for a file with other resources or another code page', () => {
    const memo = memoizePerFile(counter());
    const files: Contents[] = [file, { ...file }, edited, { ...file, codePage: 'utf-8' }];
    assert.deepEqual(
      files.map((contents) => memo(contents)),
      [1, 1, 2, 3],
    );
  });

  it('keeps a result through an edit only if it depends on the resource alone', () => {
    const sources = [file, file, edited].map((contents) => ({ resource, contents }));
    const [alone, inFile] = [memoizePerResource(counter()), memoizePerResourceInFile(counter())];
    assert.deepEqual(
      sources.map((source) => alone(source)),
      [1, 1, 1],
    );
    assert.deepEqual(
      sources.map((source) => inFile(source)),
      [1, 1, 2],
    );
  });

  it('lets go of what depends on a snapshot when that has gone, although the resource lives on', async () => {
    const memo = memoizePerResourceInFile(() => ({}));
    const [kept, gone] = [file, { ...file }].map((contents) => new WeakRef(memo({ resource, contents })));
    await setImmediate();
    setFlagsFromString('--expose-gc');
    runInNewContext('gc()');
    assert.equal(gone.deref(), undefined);
    assert.equal(kept.deref(), memo({ resource, contents: file }));
  });
});
