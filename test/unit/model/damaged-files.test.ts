import assert from 'node:assert/strict';
import { isOpened, openFile } from '../../../src/model/opening/open-file';
import { buildBeos } from '../../builders/beos';
import { concat } from '../../builders/bytes';
import { buildWindows } from '../../builders/windows';
import { ODD_FILES } from '../../fuzz/odd-files';
import { EDITABLE_FORMATS } from '../../fuzz/read-only-files';
import { ownSeeds } from '../../fuzz/seeds';
import { corpusFiles, describeCorpus, readCorpusFile } from '../../support/corpus';
import { open } from '../../support/editing';

const CUT = /cut short/;
const TO_LF = /from CR LF to LF/;
const TO_CR_LF = /from LF to CR LF/;

function failureOf(bytes: Uint8Array) {
  const result = openFile(bytes);
  assert.ok(!isOpened(result), 'it opens');
  return result;
}

function convert(bytes: Uint8Array, from: RegExp, to: string) {
  return concat(Buffer.from(bytes).toString('latin1').replace(from, to));
}

describeCorpus('corpus: damaged files', () => {
  const expected: Record<string, [bits: number, offset: number, cause: RegExp, salvaged: number]> = {
    'jvcl-jvclreg.dcr': [32, 3472, CUT, 2],
    'jvcl-jvtimeframeworkc5r.res': [32, 820, CUT, 1],
    'jvcl-res_breathe.res': [32, 72, CUT, 0],
    'jvcl-res_gamma-v2.res': [32, 416, CUT, 1],
    'lazarus-imgview.res': [32, 64, TO_LF, 0],
    'watcom-usage-16.res': [16, 0, TO_CR_LF, 0],
  };
  for (const file of corpusFiles('damaged')) {
    it(`${file} gets its format, offset, cause and sound resources`, () => {
      const [bits, offset, cause, count] = expected[file]!;
      const { headline, explanation, salvaged } = failureOf(readCorpusFile('damaged', file));
      assert.equal(headline, `Damaged ${bits}-bit Windows resource file`);
      assert.ok(explanation.startsWith(`At offset ${offset.toLocaleString('en-US')} (`), explanation);
      assert.deepEqual(
        [CUT, TO_LF, TO_CR_LF].filter((each) => each.test(explanation)),
        [cause],
      );
      assert.equal(salvaged?.resources.length ?? 0, count);
    });
  }
});

describe('damaged files', () => {
  const samples = ownSeeds().filter(({ name }) => !(name in ODD_FILES));
  const damages: [string, (bytes: Uint8Array) => Uint8Array, RegExp][] = [
    ['cut in half', (bytes) => bytes.subarray(0, (bytes.length >> 1) | 1), CUT],
    ['without its last bytes', (bytes) => bytes.subarray(0, -5), CUT],
    ['with CR before each LF', (bytes) => convert(bytes, /\n/g, '\r\n'), TO_CR_LF],
    ['with CR before each bare LF', (bytes) => convert(bytes, /\r?\n/g, '\r\n'), TO_CR_LF],
    ['with LF for each CR LF', (bytes) => convert(bytes, /\r\n/g, '\n'), TO_LF],
  ];
  // A program's resources are listed even where their data is lost.
  for (const format of EDITABLE_FORMATS.filter(({ id }) => id !== 'pe')) {
    // A sample that has no pair to lose gets some in its largest payload.
    const files = samples
      .filter((sample) => sample.format === format)
      .map(({ bytes, payloads }) => {
        const { offset } = payloads.reduce((largest, each) =>
          each.length > largest.length ? each : largest,
        );
        const copy = bytes.slice();
        if (!Buffer.from(bytes).includes('\r\n')) copy.set(concat('line\r\nline\r\n'), offset);
        return copy;
      });
    for (const [title, damage, cause] of damages) {
      it(`${format.id}, ${title}`, () => {
        assert.ok(files.length > 0, 'the format has no sample');
        for (const bytes of files) {
          const { headline, explanation } = failureOf(damage(bytes));
          assert.equal(headline, `Damaged ${format.name} file`);
          assert.match(explanation, /^At offset [\d,]+ \(0x[\dA-F]+\), /);
          assert.match(explanation, cause);
        }
      });
    }
  }

  it('list what a program that is cut in half had, and say that it is cut', () => {
    const { bytes } = samples.find(({ format }) => format.id === 'pe')!;
    const result = openFile(bytes.subarray(0, bytes.length >> 1));
    assert.ok(isOpened(result));
    assert.equal(result.container.resources.length, open(bytes).resources.length);
    assert.match(result.warnings.join(), /cut short/);
  });

  it('keep the resources before a cut', () => {
    const bytes = buildWindows([1, 2, 3].map((id) => ({ type: 10, id, data: `payload ${id}` })));
    assert.deepEqual(failureOf(bytes.subarray(0, -8)).salvaged?.resources, open(bytes).resources.slice(0, 2));
  });

  it('do not blame line ends for a cut in CR LF text', () => {
    const bytes = buildWindows([{ type: 24, id: 1, data: 'some text\r\n'.repeat(20) }]);
    assert.match(failureOf(bytes.subarray(0, -40)).explanation, /cut short\.$/);
  });

  it('warn of a conversion that leaves the file readable', () => {
    const result = openFile(convert(buildWindows([{ type: 24, id: 1, data: 'one\n' }]), /\n/g, '\r\n'));
    assert.ok(isOpened(result));
    assert.match(result.warnings.join(), TO_CR_LF);
  });

  it('name both causes where either would explain the missing bytes', () => {
    const bytes = buildBeos([{ type: 'TEXT', id: 1, data: 'one\r\n\n\n\n\n' }]);
    assert.match(failureOf(convert(bytes, /\r\n/g, '\n')).explanation, /cut short, or .* CR LF to LF/);
  });

  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 12\n`;
  for (const [content, headline] of [
    ['', 'Empty file'],
    [pointer, 'Git LFS pointer'],
    [pointer.replaceAll('\n', '\r\n'), 'Git LFS pointer'],
    ...samples.map(({ name }) => [`../${name.replace('\\', '/')}`, 'Symbolic link checked out as text']),
  ] as const) {
    it(`${JSON.stringify(content.slice(0, 44))}: ${headline}`, () => {
      assert.equal(failureOf(concat(content)).headline, headline);
    });
  }
});
