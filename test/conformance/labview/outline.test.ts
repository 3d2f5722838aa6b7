import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import type { Container } from '../../../src/formats/contract/format';
import { diagramLines } from '../../../src/formats/labview/outline/diagram-lines';
import { framesIn } from '../../../src/formats/labview/vi/diagram/diagram';
import { diagramOf } from '../../../src/formats/labview/vi/diagram/read-diagram';
import { viFileOf } from '../../../src/formats/labview/vi/vi-file';
import { fileParagraphs } from '../../../src/model/exporting/file-text';
import { scratchFile } from '../../support/scratch';
import {
  corpusFiles,
  describeCorpus,
  describeFaults,
  readCorpusFile,
  readFaultFile,
} from '../../support/corpus';
import { open } from '../../support/editing';
import { openCorpusFile } from '../../support/labview/files';

const textOf = (contents: Container) => `${[...fileParagraphs({ contents }, 0)].flat().join('\n')}\n`;

/** At most `most` lines change, among them one like `expected`, and at most 4 of each side hold a hash. */
function assertDiff(read: (side: string) => Uint8Array, most: number, expected: RegExp) {
  const files = ['old', 'new'].map((side) =>
    scratchFile(`${side}.txt`, Buffer.from(textOf(open(read(side))))),
  );
  const { stdout } = spawnSync('git', ['diff', '--no-index', '--no-color', '-U0', ...files], {
    encoding: 'utf8',
  });
  const lines = stdout
    .split('\n')
    .slice(4)
    .filter((line) => /^[-+]/.test(line));
  assert.ok(lines.length <= most, stdout);
  assert.ok(
    lines.some((line) => expected.test(line)),
    stdout,
  );
  assert.ok(lines.filter((line) => /^-.*(bytes,|together:) sha256/.test(line)).length <= 4, stdout);
}

describeCorpus('Git’s diff of the texts of two revisions of a VI', () => {
  const pairs: [string, number, RegExp][] = [
    ['composition-description', 10, /^\+.*Important/],
    ['composition-disable-structure', 330, /^- *Disable Structure/],
    ['composition-error-wire', 12, /^\+.*← Lookup Object Hierarchy\.vi › error out/],
    ['lvssh2-dev-suffix', 10, /^\+.*_DEV/],
    ['lvssh2-linux-case', 40, /^\+ *Frame OS==Linux/],
    ['lvssh2-shorter-example', 65, /^- *Comment: /],
    ['lvssh2-simpler-pattern', 6, /^\+.*= "SSH-\.\*"/],
    ['lvssh2-verbose', 7, /^\+.*Verbose \(F\) ← .* = TRUE/],
    ['wpimath-icon', 12, /^\+ *Picture 32×32/],
    ['wpimath-new-output', 36, /^\+ *Indicator "WheelRadius_M" ←/],
    ['wpimath-other-subvi', 12, /^\+ *Units_RadiansToRotations\.vi$/],
    ['wpimath-saved-again', 4, /^\+Other resources/],
  ];
  for (const [name, most, expected] of pairs)
    it(`shows the change of ${name} in at most ${most} lines`, () => {
      assertDiff((side) => readCorpusFile('labview-changes', `${name}.${side}.vi`), most, expected);
    });
});

describeFaults('Git’s diff of the texts of a VI that was hardly changed', () => {
  it('is one line on each side if it was saved again', () => {
    assertDiff((side) => readFaultFile(`ghost-wpimath.${side}.vi`), 2, /^\+Other resources/);
  });

  it('names a setting', () => {
    assertDiff((side) => readFaultFile(`debug-popup.${side}.vi`), 4, /^\+ *Debugging allowed: no/);
  });
});

describeCorpus('The text of a real VI', () => {
  it('has the same diagram when its objects and wires are stored in reverse', () => {
    let compared = 0;
    for (const name of corpusFiles('labview').filter((each) => each.endsWith('.vi'))) {
      const vi = viFileOf(openCorpusFile(name));
      if (vi.absenceOf('diagram')) continue;
      const before = diagramLines(vi);
      for (const { items, wires } of [...framesIn(diagramOf(vi))])
        for (const list of [items, wires]) (list as unknown[]).reverse();
      assert.deepEqual(diagramLines(vi), before, name);
      compared++;
    }
    assert.ok(compared > 50);
  });

  it('changes with the id, the name and the last byte of every resource', () => {
    const vi = open(readCorpusFile('labview-changes', 'lvssh2-verbose.new.vi'));
    const before = textOf(vi);
    for (const [index, resource] of vi.resources.entries()) {
      const stored = resource.stored.with(-1, resource.stored.at(-1)! ^ 1);
      for (const change of [{ stored }, { id: 777 }, { name: 'Renamed' }]) {
        const resources = vi.resources.with(index, { ...resource, ...change });
        assert.notEqual(textOf({ ...vi, resources }), before, String(resource.type));
      }
    }
  });
});
