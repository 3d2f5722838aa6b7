/** Two block diagrams, compared as their author would. */
import type { ReviewedChange } from '../../../../previews/review';
import type { ViFile } from '../../vi/vi-file';
import { reportMoves, reportUnmatched } from './arrivals';
import { Connections } from './connections';
import { DiagramVersion } from './diagram-version';
import { reportEdits } from './edits';
import { reportLeftovers } from './leftovers';
import { reportLooks } from './looks';
import { Matching } from './matching';
import { Report } from './report';
import { Sources } from './sources';
import { reportFrameBreakpoints } from './structures';
import { reportWires } from './wires';

/**
 * Changes of behaviour come first. Those of appearance are counted, as in `3 nodes moved`, so that commas can join
 * them. Throws a `FormatError` if either diagram is absent, damaged or has a password.
 */
export function diagramChanges(before: ViFile, after: ViFile): ReviewedChange[] {
  const matching = new Matching(new DiagramVersion(before), new DiagramVersion(after));
  const [report, sources] = [new Report(matching), new Sources(matching)];
  const { pairs } = matching.elements;
  for (const [old, now] of pairs) {
    reportEdits(old, now, matching, sources, report);
    reportLooks(old, now, matching, report);
  }
  reportUnmatched('removed', matching, sources, report);
  const addedWithOwnLine = reportUnmatched('added', matching, sources, report);
  const connections = new Connections(matching, sources, report, addedWithOwnLine);
  reportMoves(matching, report);
  reportFrameBreakpoints(matching, report);
  for (const [old, now] of pairs) connections.compare(old, now);
  const keptWires = reportWires(matching, report);
  reportLeftovers(matching, keptWires, report);
  return report.finish();
}
