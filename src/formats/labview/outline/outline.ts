import { attempt, FormatError } from '../../../binary/format-error';
import type { Contents } from '../../contract/format';
import type { Outline, OutlinePart } from '../../contract/outline';
import { memoizePerFile } from '../../shared/memo';
import { findResource } from '../../shared/resources-by-type';
import { isLibrary } from '../library/members';
import { DEFAULT_VALUES, DEPENDENCIES } from '../overview/vi-sections';
import { viFileOf } from '../vi/vi-file';
import { diagramLines } from './diagram-lines';
import { panelLines } from './panel-lines';

const SIDES = [
  { side: 'panel', title: 'Panel', linesOf: panelLines },
  { side: 'diagram', title: 'Diagram', linesOf: diagramLines },
] as const;

/** Checksums, counters, compiled code, and tables that LabVIEW derives from the panel and the diagram. */
const BOOKKEEPING =
  `BDEx BDPW BDSE BFAL BNID CCSG CNST CPC2 CPCT CPD2 CPDI CPMp DLDR DSTM DTHP FPEx FPSE FPTD GCDI
  GCPR HIST IPSR LPIN MUID NUID OBSG PICC RTSG SCSR SUID TM80 VCTP VICD VPDP vers`.split(/\s+/);
/** The overview tells what the first resource of each of these types holds. */
const IN_OVERVIEW = 'LIBN LIbd LIds LIfp LIvi LVSR STRG TITL'.split(' ');
/** Texts and values of the panel and the diagram. */
const IN_OUTLINE = ['DFDS', 'TRec'];
/** Their decoded lines show a change, so that a hash of their own would only repeat it. */
const DECODED = 'CONP CPTM ICON icl4 icl8'.split(' ');

export const labviewOutline = memoizePerFile((contents): Outline | undefined => {
  if (isLibrary(contents) || !findResource(contents, 'LVSR')) return undefined;
  const vi = viFileOf(contents);
  const parts: OutlinePart[] = [];
  let listsPanel = false;
  for (const { side, title, linesOf } of SIDES) {
    const resource = vi.heapResource(side);
    if (!resource) continue;
    const lines = vi.absenceOf(side) ? undefined : attempt(() => linesOf(vi));
    if (side === 'panel') listsPanel = Array.isArray(lines);
    const shown = lines instanceof FormatError ? [`Cannot be read: ${lines.message}.`] : lines;
    if (shown?.length !== 0)
      parts.push({ title, key: resource.key, lines: shown ?? ['Not shown, since the VI has a password.'] });
  }
  return {
    parts,
    replacedSections: listsPanel ? [DEFAULT_VALUES] : [],
    unorderedSections: [DEPENDENCIES],
    pooled: pooledResources(contents, listsPanel),
  };
});

function pooledResources(contents: Contents, listsPanel: boolean): Outline['pooled'] {
  const pooled = new Map<number, 'heading' | 'content'>();
  for (const resource of contents.resources) {
    const type = String(resource.type);
    const isShownElsewhere = IN_OVERVIEW.includes(type)
      ? resource === findResource(contents, type)
      : listsPanel && IN_OUTLINE.includes(type);
    if (isShownElsewhere || BOOKKEEPING.includes(type)) pooled.set(resource.key, 'heading');
    else if (DECODED.includes(type)) pooled.set(resource.key, 'content');
  }
  return pooled;
}
