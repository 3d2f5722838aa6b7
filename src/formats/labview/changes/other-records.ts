/** Every type of resource that no other part of the review reads. A type that is not listed here is never harmless. */
import { bytesToHex, equalBytes } from '../../../binary/bytes';
import { fingerprint } from '../../../previews/fingerprint';
import type { ReviewedChange } from '../../../previews/review';
import { resourcesOfType } from '../../shared/resources-by-type';
import { dataSpaceOf } from '../data/data-space';
import { sharedTableIfAny } from '../data/file-types';
import { hasType } from '../lookup';
import { viFileOf } from '../vi/vi-file';
import { PROPERTY_TYPES } from './properties';
import { differIn, isAcrossVersions, majorVersions, mapPair, payloadsOf, type Versions } from './versions';
import { appearance, behaviour, bookkeeping, NOT_DECODED } from './wording';

const COMPILED =
  'VICD GCDI GCPR DFDS TM80 DSTM DLDR LIds BFAL NUID SUID BNID CNST LPIN IPSR CCST CPMp FPTD VPDP GTMI OMId';

/** What LabVIEW rewrites by itself. Of some, such as the save record, what an author sets is compared elsewhere. */
const BOOKKEEPING = Object.entries({
  checksums: 'LVSR BDPW RTSG OBSG CCSG SCSR LIvi LIbd LIfp',
  'compiled code': COMPILED,
  'revision history': 'HIST HBIN HBUF',
  'order of types': 'VCTP DTHP CONP CPC2 CPD2 CPTM CPCT CPDI',
}).map(([subject, types]) => ({ subject, types: types.split(' ') }));

/** Named only if nothing else was rewritten. */
const EDITOR_STATE = 'vers MUID FPSE BDSE RSID BKMK VITS FTAB FPEx BDEx'.split(' ');
const PICTURES = ['PICC', 'DSIM', 'MNGI', 'PNGI', 'WEMF'];
const HEAPS = 'FPHb FPHc FPHP BDHb BDHc BDHP'.split(' ');

/** These belong to objects of the panel or the diagram, and so change along with them. */
const OF_OBJECTS = Object.entries({
  TRec: 'a text',
  'STR ': 'a text',
  CPST: 'a list of names',
  DLLP: 'the path of a shared library',
  FPTS: 'a tag on the panel',
  BDTS: 'a tag in the diagram',
});

const KNOWN = new Set([
  ...BOOKKEEPING.flatMap(({ types }) => types),
  ...[...EDITOR_STATE, ...PROPERTY_TYPES, ...PICTURES, ...HEAPS, 'LVIN', 'VINS', 'PRT '],
  ...OF_OBJECTS.map(([type]) => type),
]);

const SUBJECTS = new Map([
  ['CPSP', 'the selector of the polymorphic VI'],
  ['HLPU', 'the link to the help'],
  ['HLPX', 'the link to the help'],
]);

/** `found` is all else that the review has found. */
export function otherChanges(
  versions: Versions,
  found: readonly ReviewedChange[],
  areHeapsCompared: boolean,
): ReviewedChange[] {
  const types = new Set(
    versions.flatMap(({ contents }) => contents.resources.map(({ type }) => String(type))),
  );
  const subjects = [...types]
    .filter((type) => !KNOWN.has(type) && differIn(versions, type))
    .map((type) => SUBJECTS.get(type) ?? 'another part of the file');
  if (!found.some(({ weight }) => weight === 'behaviour'))
    subjects.push(...unexplained(versions, areHeapsCompared));
  const isDrawnOtherwise = found.some(
    ({ weight, marks }) => weight !== 'bookkeeping' && marks.some(({ drawing }) => drawing !== 'connector'),
  );
  const hasOtherPrinting = differIn(versions, 'PRT ') && !isAcrossVersions(versions);
  const looks = [
    !isDrawnOtherwise && haveOtherPictures(versions) && 'pictures or arrows changed',
    !isDrawnOtherwise && haveOtherFonts(versions) && 'fonts changed',
    hasOtherPrinting && payloadsOf(versions, 'PRT ').every(Boolean) && 'print settings changed',
  ];
  const rewritten = BOOKKEEPING.filter(({ types }) => differIn(versions, ...types)).map(
    ({ subject }) => subject,
  );
  if (rewritten.length === 0 && [...types].some((type) => differIn(versions, type)))
    rewritten.push('editor state');
  return [
    ...[...new Set(subjects)].map((subject) =>
      behaviour('', `${capitalized(subject)} changed ${NOT_DECODED}`),
    ),
    ...looks.flatMap((text) => (text ? appearance(text) : [])),
    ...rewritten.map(bookkeeping),
  ];
}

function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Differences that any edit would cause too, and that are therefore reported only if no edit was found. */
function unexplained(versions: Versions, areHeapsCompared: boolean): string[] {
  // Later versions keep in the heaps what earlier ones keep in resources.
  const hasMoved = (type: string): boolean =>
    areHeapsCompared &&
    isAcrossVersions(versions) &&
    versions.some(({ contents }) => !hasType(contents, type));
  const subjects = OF_OBJECTS.flatMap(([type, subject]) =>
    differIn(versions, type) && !hasMoved(type) ? subject : [],
  );
  // Up to 7.1 the formats of numbers are stored as descriptions with other ids.
  const numbered = mapPair(versions, ({ contents }) =>
    viFileOf({ ...contents, resources: contents.resources.filter(({ id }) => id !== 0) }),
  );
  if (differIn(numbered, ...PROPERTY_TYPES)) subjects.push('a text or a picture');
  const lacksTypes = versions.some(
    ({ contents }) => hasType(contents, 'VCTP') && !sharedTableIfAny(contents),
  );
  if ((lacksTypes || !areHeapsCompared) && differIn(versions, 'VCTP', 'DTHP')) subjects.push('a data type');
  if (differIn(versions, 'DFDS') && mayHideValues(versions, areHeapsCompared))
    subjects.push('a stored value');
  if (versions.some((vi) => vi.absenceOf('diagram') === 'missing') && differIn(versions, 'VICD'))
    subjects.push('the compiled code, which has no diagram,');
  for (const type of ['FPEx', 'BDEx']) {
    const [before, after] = mapPair(payloadsOf(versions, type), (bytes) =>
      bytes?.subarray(4).filter(Boolean),
    );
    if (before && after && !equalBytes(before, after)) subjects.push('another part of the file');
  }
  return subjects;
}

/** Before 2010 only the default data holds the values of controls and constants. Later it is made by the compiler. */
function mayHideValues(versions: Versions, areHeapsCompared: boolean): boolean {
  const isOnlyCopy = majorVersions(versions).some((major) => major < 10);
  if (isOnlyCopy && !areHeapsCompared) return true;
  // Each version lays it out anew.
  if (areHeapsCompared && isAcrossVersions(versions)) return false;
  const isUnread = versions.some(
    ({ contents }) => hasType(contents, 'DFDS') && dataSpaceOf(contents).problem,
  );
  return isUnread && (isOnlyCopy || !differIn(versions, 'VICD', 'TM80'));
}

/** LabVIEW numbers them anew, so their order does not count. */
function haveOtherPictures(versions: Versions): boolean {
  const [before, after] = mapPair(versions, ({ contents }) =>
    PICTURES.flatMap((type) =>
      resourcesOfType(contents, type).map(({ stored }) => fingerprint(stored)),
    ).sort(),
  );
  return before.join() !== after.join();
}

/** The layout of FTAB is in ../drawing/text/fonts.ts. */
const FONT_TABLE = { countLowByte: 7, headerSize: 8, entrySize: 16, machineFonts: 3 };

/** The first three fonts are the saving machine's. Of the others, the size, style and weight are the author's. */
function haveOtherFonts(versions: Versions): boolean {
  const { countLowByte, headerSize, entrySize, machineFonts } = FONT_TABLE;
  const [before, after] = mapPair(payloadsOf(versions, 'FTAB'), (table) => {
    const fonts = new Set<string>();
    const end = table ? Math.min(headerSize + (table[countLowByte] ?? 0) * entrySize, table.length) : 0;
    for (let at = headerSize + machineFonts * entrySize; at < end; at += entrySize)
      fonts.add(bytesToHex(table!.subarray(at + 4, at + 10)));
    return [...fonts].sort();
  });
  // Fonts that nothing uses come and go.
  return before.length === after.length && before.join() !== after.join();
}
