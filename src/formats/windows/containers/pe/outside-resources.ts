/**
 * A file less its resources, in a form that no edit of them changes: their sections are cut out, and each field that
 * follows from their size is put back to what it would be without them. It shares no reasoning with the writer, and so checks it.
 */
import { ByteReader } from '../../../../binary/byte-reader';
import { ByteWriter } from '../../../../binary/byte-writer';
import { concatBytes, NO_BYTES, partsEqual, roundUp, totalLength } from '../../../../binary/bytes';
import { attempt, FormatError } from '../../../../binary/format-error';
import type { Extent } from '../../../../binary/heap';
import {
  DIRECTORY,
  directoryOf,
  FIELD,
  holdsAddress,
  loadedSize,
  type PeHeaders,
  readHeaders,
  type Section,
  SECTION_FIELD,
  SECTION_HEADER_SIZE,
  SECTION_NAME,
  storedSections,
} from './headers';
import { type Patch, patchParts, sliceParts, u32Patch } from './patches';
import type { PeContainer } from './read-pe';
import { storedPiecesOf, whyReadOnly } from './stored-pieces';
import { certificatesOf, debugFieldOffsets, endOfSections } from './trailing-data';

/** More than any file has, and few enough to be looked through for each field. */
const MOST_RESOURCE_SECTIONS = 16;

/** `mended` lies in the overlay, and is left out. */
export function outsideResources(
  { layout, dropsSignature }: PeContainer,
  mended: readonly Extent[] = [],
): Uint8Array[] {
  const { bytes, headers, tree } = layout;
  if (tree && whyReadOnly(layout)) {
    const start = tree.section.offset + tree.address - tree.section.address;
    return [bytes.subarray(0, start), bytes.subarray(start + storedPiecesOf(tree).end)];
  }
  const table = certificatesOf(layout);
  const isCut = dropsSignature && table && table.offset + table.length === bytes.length;
  return normalized(
    [isCut ? bytes.subarray(0, table.offset) : bytes],
    headers,
    mended,
    !!table && !dropsSignature,
  );
}

/** A clause that says what `parts` change that an edit of resources must not. */
export function findChangeOutside(
  container: PeContainer,
  parts: readonly Uint8Array[],
  mended: readonly Extent[] = [],
): string | undefined {
  const { layout, dropsSignature } = container;
  if (partsEqual(parts, layout.bytes)) return undefined;
  const before = layout.headers;
  const after = attempt(() =>
    readHeaders(concatBytes(sliceParts(parts, 0, before.sectionTableEnd + SECTION_HEADER_SIZE))),
  );
  if (after instanceof FormatError) return after.message;
  if (isLoadable(before) && !isLoadable(after)) return 'its sections would not fit together in memory';

  const shift = endOfSections({ headers: after }) - endOfSections(layout);
  const moved = mended.map(({ offset, length }) => ({ offset: offset + shift, length }));
  const isSigned = !!certificatesOf(layout) && !dropsSignature;
  if (!isSigned && directoryOf(after, DIRECTORY.certificates))
    return 'it would point at a signature that it does not have';
  const [expected, actual] = [outsideResources(container, mended), normalized(parts, after, moved, isSigned)];
  let offset = 0;
  const isSame = expected.every((part) =>
    partsEqual(sliceParts(actual, offset, (offset += part.length)), part),
  );
  return isSame && offset === totalLength(actual) ? undefined : 'bytes outside the resources would change';
}

/** Whether each section starts on the page after the one before it, and the last one ends inside the image. */
function isLoadable({ sections, sectionAlignment, imageSize }: PeHeaders): boolean {
  return sections.every((section, index) => {
    const [end, next] = [section.address + loadedSize(section), sections[index + 1]];
    return next ? next.address === roundUp(end, sectionAlignment) : end <= imageSize;
  });
}

function normalized(
  parts: readonly Uint8Array[],
  headers: PeHeaders,
  mended: readonly Extent[],
  isSigned: boolean,
): Uint8Array[] {
  const resourceAddress = directoryOf(headers, DIRECTORY.resources)?.address;
  const cut = headers.sections
    .filter(({ name, address }) => address === resourceAddress || name === SECTION_NAME.abandoned)
    .slice(-MOST_RESOURCE_SECTIONS);
  const ranges = cut.map((section) => storedRange(section, headers));
  const read = (offset: number, length: number): Uint8Array =>
    concatBytes(sliceParts(parts, offset, offset + length));
  const offsetWithout = (offset: number): number =>
    ranges.reduce(
      (rest, range) => (offset >= range.offset + range.length ? rest - range.length : rest),
      offset,
    ) >>> 0;
  const pagesOf = (section: Section): number => roundUp(loadedSize(section), headers.sectionAlignment || 1);
  const addressWithout = (address: number): number =>
    cut.reduce((rest, section) => (address > section.address ? rest - pagesOf(section) : rest), address) >>>
    0;

  const head = read(0, headers.sectionTableEnd);
  const table = new ByteWriter('little');
  for (const section of headers.sections.filter((each) => !cut.includes(each))) {
    const { headerOffset, name, address, size, offset } = section;
    const mayMove =
      name === '.reloc' ||
      name.startsWith('/') ||
      address === headers.directories[DIRECTORY.relocations]?.address;
    table.bytes(head.subarray(headerOffset, headerOffset + SECTION_FIELD.address));
    table
      .u32(mayMove ? addressWithout(address) : address)
      .u32(size)
      .u32(offsetWithout(offset));
    table.bytes(head.subarray(headerOffset + SECTION_FIELD.offset + 4, headerOffset + SECTION_HEADER_SIZE));
  }
  const tableSize = headers.sections.length * SECTION_HEADER_SIZE;
  const [resources, certificates, relocations] = [
    DIRECTORY.resources,
    DIRECTORY.certificates,
    DIRECTORY.relocations,
  ].map((index) => headers.directories[index]);
  const blank = (offset: number, length: number): Patch => ({ offset, bytes: new Uint8Array(length) });
  const fileSize = totalLength(parts);
  return patchParts(parts, [
    blank(headers.offset + FIELD.sectionCount, 2),
    ...[FIELD.initializedSize, FIELD.imageSize, FIELD.checksum].map((field) =>
      blank(headers.offset + field, 4),
    ),
    u32Patch(headers.offset + FIELD.symbolOffset, offsetWithout(headers.symbolOffset)),
    ...(resources ? [blank(resources.fieldOffset, 8)] : []),
    ...(certificates && isSigned
      ? [u32Patch(certificates.fieldOffset, offsetWithout(certificates.address))]
      : []),
    ...(certificates && !isSigned ? [blank(certificates.fieldOffset, 8)] : []),
    // An address that lies in no section has nothing to move with.
    ...(relocations && headers.sections.some((section) => holdsAddress(section, relocations.address))
      ? [u32Patch(relocations.fieldOffset, addressWithout(relocations.address))]
      : []),
    { offset: headers.sectionTableEnd - tableSize, bytes: table.zeros(tableSize - table.length).toBytes() },
    ...debugFieldOffsets(headers, fileSize).map((field) =>
      u32Patch(field, offsetWithout(new ByteReader(read(field, 4), 'little').u32())),
    ),
    ...ranges.map(({ offset, length }) => ({ offset, bytes: NO_BYTES, replaces: length })),
    ...mended.map(({ offset, length }) => blank(offset, length)),
  ]);
}

/** With the padding that aligns it. */
function storedRange(section: Section, headers: PeHeaders): Extent {
  const sections = storedSections(headers).filter(({ offset }) => offset < section.offset);
  const previousEnd = endOfSections({ headers: { ...headers, sections } });
  const offset =
    roundUp(previousEnd, headers.fileAlignment) === section.offset ? previousEnd : section.offset;
  return { offset, length: section.offset + section.size - offset };
}
