/** Two versions of a VI or a control, compared as their author sees them. */
import { equalBytes } from '../../../binary/bytes';
import { attempt, FormatError, unlessFaulty } from '../../../binary/format-error';
import type { Review, ReviewedChange, Weight } from '../../../previews/review';
import { Collector } from '../../contract/collector';
import type { Container, Contents } from '../../contract/format';
import { resourcesOfType } from '../../shared/resources-by-type';
import type { LabviewLayout, LabviewResource } from '../container/layout';
import { readLabview } from '../container/reader';
import { isLibrary } from '../library/members';
import { savedVersion } from '../payloads/saved-version';
import { versionName } from '../payloads/version';
import { type HeapSide, viFileOf } from '../vi/vi-file';
import { connectorChanges } from './connector';
import { dependencyChanges } from './dependencies';
import { diagramChanges } from './diagram/diagram-changes';
import { otherChanges } from './other-records';
import { panelChanges } from './panel/panel-changes';
import { propertyChanges } from './properties';
import { settingChanges } from './settings';
import { tagChanges } from './tags';
import { differIn, isAcrossVersions, mapPair, type Pair, type Versions } from './versions';
import { behaviour, bookkeeping, NOT_DECODED } from './wording';

type Vi = Container<LabviewResource, LabviewLayout>;

const WEIGHTS: readonly Weight[] = ['behaviour', 'appearance', 'bookkeeping'];
const SAME = 'panel, diagram, types, links and icon are the same';
const NOT_COMPARABLE = 'undecoded details cannot be compared across versions';
const HEAPS = {
  panel: { place: 'Panel', types: ['FPHb', 'FPHc', 'FPHP'] },
  diagram: { place: 'Diagram', types: ['BDHb', 'BDHc', 'BDHP'] },
};

export function reviewVi(before: Vi, after: Vi): Review | undefined {
  if (![before, after].every((each) => ['LVIN', 'LVCC'].includes(each.layout.fileType) && !isLibrary(each)))
    return undefined;
  const versions = inOneCodePage([before, after]);
  const found = changesOf(versions, true);
  const versionChange = savedFor(versions);
  const all = versionChange ? [bookkeeping(versionChange), ...found] : found;
  const changes = WEIGHTS.flatMap((weight) => all.filter((change) => change.weight === weight));
  const textsOf = (weight: Weight): string | undefined =>
    changes.flatMap((change) => (change.weight === weight ? change.text : [])).join(', ') || undefined;
  const isOnlySaved = changes[0]?.weight === 'bookkeeping';
  const hasCaveat = isAcrossVersions(versions) && changes[0]?.weight !== 'behaviour';
  const summary = isOnlySaved
    ? `Only ${versionChange ?? 'saved again'}: ${hasCaveat ? 'no change found' : SAME}`
    : textsOf('bookkeeping');
  return {
    changes,
    appearance: textsOf('appearance'),
    bookkeeping: summary && hasCaveat ? `${summary}; ${NOT_COMPARABLE}` : summary,
  };
}

/** The code page is a guess, and two guesses would make the same bytes read as two texts. */
function inOneCodePage(files: Pair<Contents>): Versions {
  const { codePage } = files[1].codePage === 'windows-1252' ? files[0] : files[1];
  return mapPair(files, (file) => viFileOf(file.codePage === codePage ? file : { ...file, codePage }));
}

function savedFor(versions: Versions): string | undefined {
  const [was, is] = mapPair(versions, ({ contents }) => {
    const version = savedVersion(contents);
    return version && versionName(version);
  });
  return was && is && was !== is ? `saved for LabVIEW ${is} instead of ${was}` : undefined;
}

function changesOf(versions: Versions, isOutermost: boolean): ReviewedChange[] {
  const types = versions.flatMap(({ contents }) => contents.resources.map(({ type }) => String(type)));
  if (![...new Set(types)].some((type) => differIn(versions, type))) return [];
  const panel = heapChanges(versions, 'panel', () => panelChanges(versions));
  const diagram = heapChanges(versions, 'diagram', () => diagramChanges(...versions));
  const found = [
    ...guarded('Settings', () => [...settingChanges(versions), ...tagChanges(versions)]),
    ...guarded('Description', () => propertyChanges(versions)),
    ...guarded('Connector pane', () => connectorChanges(versions, panel.isCompared)),
    ...panel.changes,
    ...diagram.changes,
  ];
  found.push(...guarded('Dependencies', () => dependencyChanges(versions, found)));
  if (differIn(versions, 'VINS') && !(isOutermost && haveSameInstances(versions, found)))
    found.push(behaviour('Diagram', 'an Express VI or another embedded VI changed inside'));
  return [
    ...found,
    ...guarded('File', () => otherChanges(versions, found, panel.isCompared && diagram.isCompared)),
  ];
}

/** A part that cannot be read is reported as changed, and never as the same. */
function guarded(place: string, compare: () => ReviewedChange[]): ReviewedChange[] {
  return unlessFaulty(compare) ?? [behaviour(place, `changed ${NOT_DECODED}`)];
}

function heapChanges(
  versions: Versions,
  side: HeapSide,
  compare: () => ReviewedChange[],
): { changes: ReviewedChange[]; isCompared: boolean } {
  const { place, types } = HEAPS[side];
  const absences = mapPair(versions, (vi) => vi.absenceOf(side));
  const changes = absences.some(Boolean)
    ? undefined
    : attempt(() => {
        for (const vi of versions) vi.heap(side);
        return compare();
      });
  if (changes && !(changes instanceof FormatError)) return { changes, isCompared: true };
  if (!differIn(versions, ...types)) return { changes: [], isCompared: false };
  const reason = absences.includes('password')
    ? 'the VI has a password'
    : absences.includes('tooOld')
      ? 'it is from before LabVIEW 8.0'
      : 'it cannot be read';
  const text = absences.includes('missing')
    ? `${absences[1] === 'missing' ? 'no longer' : 'now'} saved in the file`
    : `differs, but is not compared because ${reason}`;
  return { changes: [behaviour(place, text)], isCompared: false };
}

/** An instance is a whole VI, which LabVIEW saves again with its owner. One that comes or goes is reported by its node. */
function haveSameInstances(versions: Versions, found: readonly ReviewedChange[]): boolean {
  const [before, after] = mapPair(versions, ({ contents }) => resourcesOfType(contents, 'VINS'));
  if (before.length !== after.length) return found.some(({ weight }) => weight === 'behaviour');
  return before.every((resource, at) => {
    const instances = unlessFaulty(() =>
      mapPair([resource, after[at]!], ({ stored }, side) => {
        const collector = new Collector<LabviewResource>(stored.length);
        readLabview(stored, collector);
        return viFileOf({ ...versions[side].contents, resources: collector.resources });
      }),
    );
    if (!instances) return equalBytes(resource.stored, after[at]!.stored);
    return !changesOf(instances, false).some(({ weight }) => weight === 'behaviour');
  });
}
