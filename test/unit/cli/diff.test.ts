import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareFiles } from '../../../src/model/comparison/compare';
import { differsInContent, reportedChanges, reportLines } from '../../../src/model/comparison/report';
import { bigEndian } from '../../builders/bytes';
import { buildLabview } from '../../builders/labview';
import { VERSION_2021 } from '../../builders/vi/vi-file';
import { editedVi, libraryOf } from '../../support/labview/changed-vi';
import { runCli } from '../../support/cli';
import { open } from '../../support/editing';
import { releasedInputs } from '../../support/released';
import { scratchFile } from '../../support/scratch';

const read = (bytes: Uint8Array) => ({ bytes, container: open(bytes) });
const compare = (before: Uint8Array, after: Uint8Array) => compareFiles(read(before), read(after));
const linesOf = (before: Uint8Array, after: Uint8Array) => [...reportLines(compare(before, after))].flat();
const diff = (flags: string[], ...files: Uint8Array[]) =>
  runCli(['diff', ...flags, ...files.map((bytes) => scratchFile('a.vi', bytes))]);
const edited = (file: string, ...flags: string[]) => {
  runCli(['edit', file, ...flags, '-o', `${file}.new`]);
  return readFileSync(`${file}.new`);
};

describe('What resfile diff reports', () => {
  const vi = editedVi();

  it('gives behaviour, then one line of appearance, then bookkeeping', () => {
    const lines = linesOf(vi, editedVi({ value: 7, noteAt: 90, revision: 2 }));
    assert.match(lines.join('\n'), /^.*True.*1 → 7\nAppearance: .*moved\nBookkeeping: .*$/);
    assert.deepEqual(linesOf(vi, vi), []);
  });

  it('reviews only when asked, and once', () => {
    const file = read(vi);
    let calls = 0;
    const format = { ...file.container.format, review: () => void calls++ };
    const counting = { bytes: vi, container: { ...file.container, format } };
    const comparison = compareFiles(counting, counting);
    assert.equal(calls, 0);
    assert.deepEqual([comparison.review, comparison.review, calls], [undefined, undefined, 1]);
  });

  it('shows a new name or id in a VI, which is content', () => {
    for (const [flags, expected] of [
      [['--index', '0', '--name', 'Other.vi'], /^Name: "Edited.vi" → "Other.vi"$/],
      [['--resource', 'MUID:0', '--id', '5'], /^renumbered .* 0 → 5$/],
    ] as const) {
      const { status, stdout } = diff(['--content'], vi, edited(scratchFile('a.vi', vi), ...flags));
      assert.match(stdout.trimEnd(), expected);
      assert.equal(status, 1);
    }
  });

  it('exits with 0 for bookkeeping only under --content, and with 1 for appearance', () => {
    const savedAgain = editedVi({ revision: 2 });
    const results = [
      diff([], vi, savedAgain),
      diff(['--content'], vi, savedAgain),
      diff(['--content'], vi, editedVi({ noteAt: 90 })),
    ];
    assert.deepEqual(
      results.map(({ status }) => status),
      [1, 0, 1],
    );
    assert.match(results[0]!.stdout, /^Only saved again.*\n$/);
  });

  it('takes padding and order for bookkeeping, and undecoded bytes for content', () => {
    const resources = ['a', 'b'].map((data, id) => ({ type: 'TEST', id, data }));
    const build = (list: typeof resources, options = {}) =>
      buildLabview(list, { fileType: 'LVAR', ...options });
    const others = [
      build(resources, { padding: 7 }),
      build(resources.toReversed()),
      build(resources, { trailer: 'more' }),
      build(resources.map((resource) => ({ ...resource, data: 'c' }))),
    ];
    const verdicts = others.map((after) =>
      differsInContent(reportedChanges(compare(build(resources), after))),
    );
    assert.deepEqual(verdicts, [false, false, true, true]);
  });

  it('takes a library’s dates and copies for bookkeeping, and its flags and palettes for content', () => {
    const library = (revision: number, { flags = 0, palette = 'a', copy = revision } = {}) => {
      const directory = bigEndian().u32(0).bytes('adir').u32(2, 0, 0, 1, 2).bytes('LVIN');
      directory.u32(VERSION_2021, flags, 0, 0, revision, 1).bytes('\x04A.vi').align(4);
      const resources = [
        { type: 'ADir', id: 0, data: directory.finish() },
        { type: 'UCRF', id: 2, name: 'A.vi', data: editedVi({ revision }) },
        { type: 'CONP', id: 2, data: String(copy) },
        { type: 'PALM', id: -1, data: palette },
      ];
      return buildLabview(resources, { fileType: 'LVAR' });
    };
    const others = [
      library(2),
      library(2, { flags: 0x10 }),
      library(2, { palette: 'b' }),
      library(1, { copy: 2 }),
    ];
    const verdicts = others.map((after) => differsInContent(reportedChanges(compare(library(1), after))));
    assert.deepEqual(verdicts, [false, true, true, true]);
    assert.doesNotMatch(linesOf(library(1), library(2)).join(), /ADir|CONP|UCRF|byte/);
  });

  it('reviews each member of a library under its name', () => {
    const before = libraryOf({ 'A.vi': vi, 'B.vi': editedVi({ value: 3 }) });
    const after = libraryOf({ 'A.vi': editedVi({ value: 7 }), 'B.vi': editedVi({ value: 3, revision: 2 }) });
    assert.match(
      linesOf(before, after).join('\n'),
      /^changed +A.vi\n {2}.*1 → 7\n.*changed +B.vi\n {2}Only saved again/s,
    );
    const content = reportedChanges(compare(before, after)).filter(({ weight }) => weight !== 'bookkeeping');
    assert.deepEqual(
      content.map(({ member }) => member),
      ['A.vi'],
    );
    assert.equal(diff(['--html', '-'], before, after).stdout.match(/<section/g)?.length, 1);
  });

  it('keeps text from a file as text in the page, which names no address', () => {
    const note = `"'></a></svg></script><script>alert(1)</script><img src=x>`;
    const { stdout } = diff(
      ['--html', '-'],
      libraryOf({ [note]: vi }),
      libraryOf({ [note]: editedVi({ note }) }),
    );
    assert.match(stdout, /&lt;img src=x&gt;/);
    assert.equal(stdout.match(/<script/g)?.length, 1);
    assert.doesNotMatch(stdout, /<img src=x|(href|src)="(?!#|data:)/);
  });

  it('shows the resources and pictures of another format in the page', () => {
    const { stdout } = runCli(['diff', '--html', '-', '/dev/null', join(releasedInputs, 'weather.res')]);
    assert.match(stdout, /The file is new.*MAINICON.*<img src="data:image\/png/s);
  });

  it('replaces no other file than a page', () => {
    const [first, second] = [scratchFile('a.vi', vi), scratchFile('b.html', vi)];
    for (const page of [first, second]) {
      assert.equal(runCli(['diff', '--html', page, second, second]).status, 2);
      assert.deepEqual(readFileSync(page), Buffer.from(vi));
    }
  });
});
