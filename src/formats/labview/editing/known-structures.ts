/** Every type is LabVIEW's own, so even one that is not decoded is no place for a picture or a text. */
import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import type { Structure } from '../../contract/editing';
import type { Contents, ResourceType } from '../../contract/format';
import { checkEnd, checkFilled, demand } from '../../shared/payload-checks';
import type { LabviewResource } from '../container/layout';
import { isMemberFile } from '../library/members';
import { decodeUnpacked } from '../payloads/decode';
import { plainPayload } from '../payloads/packing';
import { decodeEmbeddedPng, isMetafile } from '../payloads/picture';
import { parseStringList, parseText, TEXT_LENGTH_SIZES } from '../payloads/strings';
import { parseVersionRecord } from '../payloads/version';

type Known = Structure<LabviewResource>;

const PICTURE: Known = { accepts: 'a PNG file', holds: ['PNG'], check: checkPicture };
const UNPACKED: Known = {
  check: (resource, contents) => void decodeUnpacked(resource, plainPayload(resource.stored), contents),
};

const STRUCTURES = new Map<ResourceType, Known>([
  ...[...TEXT_LENGTH_SIZES.keys()].map((type): [ResourceType, Known] => [
    type,
    { accepts: 'a text file', holds: ['text'], check: checkText },
  ]),
  ...['BDHb', 'BDHc', 'FPHb', 'FPHc'].map((type): [ResourceType, Known] => [type, { check: checkHeap }]),
  ...['ICON', 'icl4', 'icl8'].map((type): [ResourceType, Known] => [type, { accepts: 'a PNG or BMP file' }]),
  ['DFDS', UNPACKED],
  ['DSIM', { check: checkImageRecord }],
  ['LIBN', stringList('u32')],
  ['LVSR', { check: checkSaveRecord }],
  ['MNGI', PICTURE],
  ['PNGI', PICTURE],
  ['STR ', { holds: ['text'], check: checkOtherString }],
  ['STR#', stringList('u16')],
  ['TM80', UNPACKED],
  ['VCTP', UNPACKED],
  [
    'WEMF',
    {
      accepts: 'an .emf file',
      check: ({ stored }) => demand(isMetafile(stored), 'it is no enhanced metafile'),
    },
  ],
  [
    'vers',
    {
      check: ({ stored }, { codePage }) =>
        checkFilled(stored, (bytes) => parseVersionRecord(bytes, codePage)),
    },
  ],
]);

export function structureOf(resource: LabviewResource): Known {
  // A member is checked with its library, and a project library is XML.
  if (isMemberFile(resource)) return { accepts: 'a VI, a control, an .lvlib file', holds: ['text'] };
  return STRUCTURES.get(resource.type) ?? {};
}

function stringList(count: 'u16' | 'u32'): Known {
  return {
    check: ({ stored }, { codePage }) =>
      checkFilled(stored, (bytes) => parseStringList(bytes, codePage, count)),
  };
}

function checkText(resource: LabviewResource, { codePage }: Contents): void {
  checkEnd(
    resource.stored,
    TEXT_LENGTH_SIZES.get(resource.type)! + parseText(resource, codePage).bytes.length,
  );
}

/** Its other layouts are not known, but they start with a wider number. */
function checkOtherString({ stored }: LabviewResource): void {
  demand(stored[0] === stored.length - 1 || stored[0] === 0, 'it does not start with its length');
}

function checkPicture({ stored }: LabviewResource): void {
  demand(hasSignature(stored, 'MNG', 1) || !!decodeEmbeddedPng(stored), 'it holds no PNG');
}

function checkImageRecord({ stored }: LabviewResource): void {
  demand(hasSignature(stored, '\0\0'), 'it does not start like an image record');
}

/** A heap starts with the length of the rest. */
function checkHeap({ stored }: LabviewResource): void {
  const reader = new ByteReader(plainPayload(stored), 'big').begin('the heap');
  reader.skip(reader.u32());
}

/** It starts with a version: two decimal digits, two more, and a stage from 1 to 4 in the top bits of a byte. */
function checkSaveRecord({ stored }: LabviewResource): void {
  const LONGEST_RECORD = 512;
  const [major = 0, , stage = 0] = stored;
  const isVersion = major >> 4 <= 9 && (major & 0xf) <= 9 && stage >> 5 <= 4;
  demand(
    isVersion && stored.length <= LONGEST_RECORD,
    'it does not have the version and size of a save record',
  );
}
