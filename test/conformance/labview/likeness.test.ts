import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runCli } from '../../support/cli';
import { corpusPath, describeCorpus } from '../../support/corpus';
import { scratchFile } from '../../support/scratch';
import { skipAloud } from '../../support/skip';
import { requireTool } from '../../support/tools';

/** A file, and the least `score` and `colour` that it may get: a little under what was measured. */
type Floor = [name: string, score: number, colour: number];

const SNIPPETS: Floor[] = [
  ['book-lv21_0-z131', 0.95, 0.83],
  ['book-lv21_0-z171', 0.95, 0.53],
  ['book-lv21_0-z265', 0.91, 0.57],
  ['book-lv21_0-z329', 0.92, 0.52],
  ['visnippets-lv18_0-page1', 0.94, 0.81],
  ['visnippets-lv21_0-config-escape', 0.95, 0.55],
];
const PRINTED_DIAGRAMS: Floor[] = [
  ['acoustic-lv17_0-tdoa-subvi', 0.94, 0.85],
  ['triarc-lv20_0-tester', 0.86, 0.57],
];
const PRINTED_PANELS: Floor[] = [
  ['acoustic-lv17_0-rt-main', 0.84, 0.6],
  ['popup-lv21_0-png-picture-setup', 0.77, 0.9],
  ['triarc-lv20_0-view', 0.79, 0.6],
];

describeCorpus('drawings beside LabVIEW’s own pictures', () => {
  const tool = corpusPath('../tools/compare-drawing.js');
  let compare: (ours: string, theirs: string) => { score: number; colour: number };

  before(function () {
    requireTool(this, 'rsvg-convert');
    if (!existsSync(tool)) skipAloud(this, `There is no ${tool} beside the corpus.`);
    compare = createRequire(tool)(tool);
  });

  function holds(view: string, file: string, picture: string, [name, leastScore, leastColour]: Floor) {
    it(`draws the ${view} of ${name} like LabVIEW`, () => {
      const svg = runCli(['draw', file, '--view', view, '-o', '-']).stdout;
      const { score, colour } = compare(scratchFile('ours.svg', svg), picture);
      assert.ok(score >= leastScore, `the score is ${score}`);
      assert.ok(colour >= leastColour, `the colour is ${colour}`);
    });
  }

  for (const floor of SNIPPETS) {
    const snippet = corpusPath('labview-snippets', `${floor[0]}.png`);
    holds('diagram', snippet, snippet, floor);
  }
  for (const [view, floors] of Object.entries({ diagram: PRINTED_DIAGRAMS, panel: PRINTED_PANELS }))
    for (const floor of floors) {
      const stem = corpusPath('labview-panels', floor[0]);
      holds(view, `${stem}.vi`, `${stem}.${view}.png`, floor);
    }
});
