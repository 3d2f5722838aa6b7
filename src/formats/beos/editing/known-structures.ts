/** What Haiku expects of each type. A preview asks the content first, so here the type has its say. */
import { hasSignature } from '../../../binary/bytes';
import type { Structure } from '../../contract/editing';
import { checkNulEndedText, checkSize, demand, wholeFile } from '../../shared/payload-checks';
import type { BeosResource } from '../container/layout';
import { decodeByType, hasDecoder } from '../payloads/decode';
import { isMessage } from '../payloads/message/message';
import { STRING_TYPES } from '../payloads/string';
import { HVIF_SIGNATURE } from '../payloads/vector-icon/hvif';
import { parseVersion, RECORD_SIZE, VARIETIES } from '../payloads/version';

type Known = Structure<BeosResource>;

/** An array of bytes can be any file. */
const BYTE_TYPES = ['BYTE', 'CHAR', 'UBYT'];
const JPEG = wholeFile('JPEG');

const STRUCTURES = new Map<string, Known>([
  ...STRING_TYPES.map((type): [string, Known] => [
    type,
    { accepts: 'a text file', check: ({ stored }) => checkNulEndedText(stored) },
  ]),
  ['APPV', { check: checkVersion }],
  [
    'BOOL',
    {
      check: ({ stored }) =>
        demand(
          stored.every((byte) => byte <= 1),
          'a value is neither 0 nor 1',
        ),
    },
  ],
  ...['ICON', 'MICN'].map((type): [string, Known] => [
    type,
    { accepts: 'a PNG or BMP file', check: (resource) => void decodeByType(resource) },
  ]),
  ['CURS', { accepts: 'a PNG or BMP file', check: ({ stored }) => checkSize(stored, 68) }],
  ['JPEG', JPEG],
  ['JPG ', JPEG],
  ['MSGG', { check: ({ stored }) => demand(isMessage(stored), 'it does not start like a message') }],
  ['PNG ', wholeFile('PNG')],
  [
    'VICN',
    {
      accepts: 'an .hvif file',
      check: ({ stored }) =>
        demand(hasSignature(stored, HVIF_SIGNATURE), 'it does not start like a vector icon'),
    },
  ],
]);

export function structureOf({ type }: BeosResource): Known | undefined {
  if (!hasDecoder(type) || BYTE_TYPES.includes(type)) return undefined;
  return STRUCTURES.get(type) ?? { check: (resource) => void decodeByType(resource) };
}

function checkVersion({ stored, byteOrder }: BeosResource): void {
  checkSize(stored, RECORD_SIZE, 2 * RECORD_SIZE);
  demand(parseVersion(stored, byteOrder).application.variety < VARIETIES.length, 'its variety is not known');
}
