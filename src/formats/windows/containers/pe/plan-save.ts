/** Decides where edited resources go. It throws a `FormatError` that says why, if they can go nowhere. */
import { equalBytes, partsEqual, totalLength } from '../../../../binary/bytes';
import { unsupported } from '../../../../binary/format-error';
import { memoize } from '../../../shared/memo';
import type { WindowsResource } from '../../resource';
import { hasStoredRows } from './edited-tree';
import { bytesAt, DIRECTORY, FIELD, SECTION_FIELD, SECTION_NAME, storedSections } from './headers';
import { type Patch, sliceParts, u32Patch } from './patches';
import type { PeContainer, PeLayout, StoredTree } from './read-pe';
import { TABLE_HEADER_SIZE } from './resource-tree';
import {
  addressShift,
  addSection,
  canMoveSectionsAfter,
  rangeOf,
  removeSection,
  resizeSection,
  type SectionChange,
} from './section-changes';
import { type SplicedTree, spliceTree } from './splice-tree';
import { storedPiecesOf, whyReadOnly } from './stored-pieces';
import { debugDataOf } from './trailing-data';

export interface SavePlan extends SectionChange {
  /** How far all that lies behind the resources moves in the file, the overlay included. */
  readonly shift: number;
}

/** What a file without resources is taken to have. */
const EMPTY_TREE: StoredTree = {
  section: { name: '', headerOffset: 0, virtualSize: 0, address: 0, size: 0, offset: 0, flags: 0 },
  address: 0,
  area: new Uint8Array(TABLE_HEADER_SIZE),
  root: { offset: 0, rows: [] },
  leaves: [],
};

/** Nothing if the resources are those that were read. */
export const planSave = memoize(
  ({ resources, layout }: PeContainer): SavePlan | undefined => {
    if (isUnedited(resources, layout)) return undefined;
    if (whyReadOnly(layout)) throw unsupported('its resources can only be read');
    const change = layout.tree
      ? changeSection(resources, layout, layout.tree)
      : addSection(layout, spliceTree(resources, EMPTY_TREE, TABLE_HEADER_SIZE), TABLE_HEADER_SIZE);
    checkOthersAreSpared(layout, change);
    const shift = totalLength(change.parts) - (change.end - change.start);
    const patches = [...change.patches, ...offsetPatches(layout, change, shift)];
    checkApart(patches, change);
    return { ...change, patches, shift };
  },
  { keyOf: ({ resources }) => resources, variantOf: ({ layout }) => layout, keepsOnlyLast: true },
);

function isUnedited(resources: readonly WindowsResource[], { bytes, headers, tree }: PeLayout): boolean {
  const leaves = tree?.leaves ?? [];
  return (
    hasStoredRows(resources, leaves) &&
    leaves.every(({ address, size }, key) => {
      const { stored } = resources[key]!;
      const original = bytesAt(bytes, headers, address, size);
      return original ? equalBytes(stored, original) : stored.length === 0;
    })
  );
}

function changeSection(
  resources: readonly WindowsResource[],
  layout: PeLayout,
  tree: StoredTree,
): SectionChange {
  const { bytes, headers } = layout;
  const { section, area } = tree;
  const directory = headers.directories[DIRECTORY.resources]!;
  const claimedSize =
    section.virtualSize > 0 && section.virtualSize <= area.length ? section.virtualSize : directory.size;
  const usedSize = Math.max(storedPiecesOf(tree).end, Math.min(claimedSize, area.length));
  const spliced = spliceTree(resources, tree, usedSize);
  const { growth } = spliced;

  const abandoned = headers.sections.findLast(({ name }) => name === SECTION_NAME.abandoned);
  const fitsAgain =
    abandoned?.virtualSize === section.virtualSize + growth &&
    usedSize + growth <= abandoned.size &&
    abandoned.offset + abandoned.size <= bytes.length &&
    partsEqual(
      spliced.render(abandoned.address, abandoned.size),
      bytes.subarray(abandoned.offset, abandoned.offset + abandoned.size),
    );
  const removal = fitsAgain
    ? removeSection(layout, section, { section: abandoned, directorySize: directory.size + growth })
    : resources.length === 0 && removeSection(layout, section);
  if (removal) return removal;

  if (growth === 0) return inPlace(tree, spliced);
  if (canMoveSectionsAfter(layout, section)) return resizeSection(layout, section, spliced, usedSize);
  const keepsPages = addressShift(headers, section, growth) === 0;
  // Room that an earlier save left is used up first. Windows allows no hole between two sections.
  if (growth <= spliced.spare && (spliced.spare > 0 || !keepsPages)) return inPlace(tree, spliced);
  if (keepsPages) return resizeSection(layout, section, spliced, usedSize);
  checkOthersAreSpared(layout, { ...rangeOf(section), parts: [], patches: [] });
  return addSection(layout, spliced, usedSize);
}

function inPlace({ section }: StoredTree, spliced: SplicedTree): SectionChange {
  return { ...rangeOf(section), parts: spliced.render(section.address, section.size), patches: [] };
}

/** Some packagers leave a section's bytes inside those of the resources. */
function checkOthersAreSpared(
  { bytes, headers, tree }: PeLayout,
  { start, end, parts, patches }: SectionChange,
): void {
  if (start < headers.sectionTableEnd) throw unsupported('the resource section overlaps the header');
  const isInPlace = patches.length === 0 && totalLength(parts) === end - start;
  const inside = storedSections(headers).filter(
    (other) => other !== tree?.section && other.offset < end && other.offset + other.size > start,
  );
  if (inside.length === 0) return;
  const from = Math.max(
    start,
    inside.reduce((least, { offset }) => Math.min(least, offset), end),
  );
  const to = Math.min(
    end,
    inside.reduce((most, { offset, size }) => Math.max(most, offset + size), start),
  );
  if (isInPlace && partsEqual(sliceParts(parts, from - start, to - start), bytes.subarray(from, to))) return;
  throw unsupported(
    'another section overlaps the resources in the file, so they cannot change in size, nor where it lies',
  );
}

/** The certificates have a file offset too, which is the writer's to move or clear. */
function offsetPatches(layout: PeLayout, { end }: SectionChange, shift: number): Patch[] {
  const { headers, tree } = layout;
  const fields = [
    { fieldOffset: headers.offset + FIELD.symbolOffset, offset: headers.symbolOffset },
    ...headers.sections
      .filter((section) => section !== tree?.section)
      .map(({ headerOffset, offset }) => ({ fieldOffset: headerOffset + SECTION_FIELD.offset, offset })),
    ...debugDataOf(layout),
  ];
  return fields
    .filter(({ offset }) => shift !== 0 && offset >= end)
    .map(({ fieldOffset, offset }) => u32Patch(fieldOffset, offset + shift));
}

function checkApart(patches: readonly Patch[], { start, end }: SectionChange): void {
  const ranges = [
    { start, end },
    ...patches.map(({ offset, bytes }) => ({ start: offset, end: offset + bytes.length })),
  ];
  ranges.sort((left, right) => left.start - right.start || left.end - right.end);
  if (ranges.some((range, index) => range.start < (ranges[index - 1]?.end ?? 0)))
    throw unsupported('the headers that would have to change overlap each other');
}
