/** Searches a VI as a whole: its panel, its diagram, and then what only its other parts hold. */
import { attempt, FormatError, unlessFaulty } from '../../../binary/format-error';
import { hex } from '../../../text/numbers';
import { looseTextsWith } from '../../../text/search/loose-text';
import type { TextQuery } from '../../../text/search/text-query';
import type { DocumentTexts } from '../../contract/texts';
import { findResource, resourcesOfType } from '../../shared/resources-by-type';
import { controlDefaults } from '../data/control-defaults';
import { dataSpaceOf } from '../data/data-space';
import type { DataType } from '../data/data-type';
import { paneResource, parsePaneType, sharedTableIfAny } from '../data/file-types';
import { dependenciesOf } from '../links/dependencies';
import { LINK_TYPES } from '../links/link-table';
import { targetText } from '../payloads/path';
import { isWithheld } from '../payloads/withheld';
import { typedValue } from '../vi/values/typed-value';
import { type HeapSide, type ViFile } from '../vi/vi-file';
import { cluesOf, plainOf } from './clues';
import { ControlSearch } from './control-search';
import { DiagramSearch } from './diagram-search';
import { Findings, SIDE_TITLES } from './findings';
import { readingsOf, spellingsOfPath, valueTexts } from './value-texts';

const OLD_HEAPS = { panel: 'FPHP', diagram: 'BDHP' };

export function searchVi(vi: ViFile, query: TextQuery): DocumentTexts {
  const findings = new Findings(vi, query);
  const problems: string[] = [];
  const isRead = (side: HeapSide, search: () => void): boolean => {
    const absence = vi.absenceOf(side);
    const error = absence ? undefined : attempt(search);
    if (error instanceof FormatError) problems.push(`The ${side} cannot be read: ${error.message}.`);
    else if (absence !== 'tooOld') return !absence;
    searchUnreadHeap(findings, side);
    return false;
  };
  const hasPanel = isRead('panel', () => new ControlSearch(findings, 'panel').panel());
  const hasDiagram = isRead('diagram', () => new DiagramSearch(findings).diagram());
  if (!hasPanel) searchTextRecords(findings);
  searchDependencies(findings);
  if (!hasPanel || !hasDiagram) searchDataSpace(findings);
  searchTypes(findings);
  return { found: findings.found, problems };
}

function searchUnreadHeap(findings: Findings, side: HeapSide): void {
  const { vi, query } = findings;
  const resource = vi.heapResource(side) ?? findResource(vi.contents, OLD_HEAPS[side])!;
  for (const { text, offset } of looseTextsWith(query, plainOf(resource), vi.contents.codePage))
    findings.addIfNew(resource, `${SIDE_TITLES[side]}, offset ${hex(offset)}`, text);
}

/** Up to 8.5 each label is a resource, which can be read without its heap. */
function searchTextRecords(findings: Findings): void {
  const { vi } = findings;
  for (const resource of resourcesOfType(vi.contents, 'TRec')) {
    const bytes = isWithheld(resource, vi.contents) ? undefined : vi.textBytesIn(resource);
    if (bytes) findings.addIfNew(resource, `Text record ${resource.id}`, ...readingsOf(bytes, vi));
  }
}

/** A subVI whose calls have been found is not told again. */
function searchDependencies(findings: Findings): void {
  const { vi, query, foundFiles } = findings;
  const tables = LINK_TYPES.flatMap((type) => findResource(vi.contents, type) ?? []);
  const clues = cluesOf(query);
  const table = tables.find(({ stored }) => clues.mayBeIn(stored));
  if (!table) return;
  for (const { name, path } of dependenciesOf(vi.contents)) {
    if (foundFiles.has(name)) continue;
    const text = [name, ...spellingsOfPath(targetText(path))].find((each) => query.isIn(each));
    if (text === undefined) continue;
    findings.add(table, text === name ? 'Dependency' : 'Dependency, path', text);
    foundFiles.add(name);
  }
}

/** Only types have the names of a subVI's terminals, and in a built program those of the VI's own controls. */
function searchTypes(findings: Findings): void {
  const { vi } = findings;
  const { contents } = vi;
  const pane = paneResource(contents);
  // The table also has the labels of the diagram.
  const table = vi.absenceOf('diagram') === 'password' ? undefined : sharedTableIfAny(contents);
  const resource = table ? findResource(contents, 'VCTP') : pane;
  const paneType = pane && !table ? unlessFaulty(() => parsePaneType(pane, contents)) : undefined;
  const types = new Set<DataType>(table?.types ?? (paneType ? [paneType] : []));
  for (const { label = '', fileName = '', target = '', items = [], members } of types) {
    if (label) findings.addIfNew(resource!, 'Data type, label', label);
    if ((fileName || target) && !findings.foundFiles.has(fileName))
      findings.addIfNew(resource!, 'Data type, name', fileName, target);
    for (const item of items) findings.addIfNew(resource!, 'Data type, item', item);
    for (const member of members) types.add(member);
  }
}

/** The defaults and constants whose panel or diagram is not at hand. */
function searchDataSpace(findings: Findings): void {
  const { vi, query } = findings;
  const resource = findResource(vi.contents, 'DFDS');
  if (!resource || !cluesOf(query).mayBeIn(plainOf(resource))) return;
  const space = dataSpaceOf(vi.contents);
  const defaults = new Set(controlDefaults(space).flatMap(({ value }) => value ?? []));
  // Only a string's face says whether it is a password, and what has a face has been searched.
  const wantsDefaults = vi.absenceOf('panel') !== undefined;
  const wantsConstants = vi.absenceOf('diagram') !== 'password' && vi.absenceOf('diagram') !== undefined;
  for (const stored of space.values) {
    const isDefault = defaults.has(stored);
    if (!(isDefault ? wantsDefaults : wantsConstants)) continue;
    for (const { forms } of valueTexts(typedValue(stored, vi), undefined, vi, false))
      findings.addIfNew(resource, isDefault ? 'Default value' : 'Stored value', ...forms);
  }
  if (space.values.length > 0 || !wantsDefaults || !wantsConstants) return;
  for (const { text, offset } of looseTextsWith(query, plainOf(resource), vi.contents.codePage))
    findings.addIfNew(resource, `Default data, offset ${hex(offset)}`, text);
}
