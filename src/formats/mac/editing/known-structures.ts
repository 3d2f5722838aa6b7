/** What the Toolbox expects of each type, beyond what a preview needs. */
import { hasSignature } from '../../../binary/bytes';
import { isValidText } from '../../../text/code-pages';
import type { Structure } from '../../contract/editing';
import {
  checkEnd,
  checkFilled,
  checkPlainText,
  checkSize,
  demand,
  wholeFile,
} from '../../shared/payload-checks';
import { isCompressed, type MacResource } from '../container/layout';
import { COLOUR_TABLES } from '../payloads/colours';
import { DECODERS } from '../payloads/decode';
import { parseControl, parseItemList, parseWindow } from '../payloads/dialog-templates';
import { payloadReader } from '../payloads/fields';
import { ICON_KINDS } from '../payloads/icons';
import { parseMenu, parseMenuBar } from '../payloads/menus';
import { parseBundle } from '../payloads/records';
import { textExtents } from '../payloads/strings';
import { PICTURE_TYPES } from './import-media';

type Known = Structure<MacResource>;

/** Padding that was never cleared, a window's position, and the like. */
const SLACK = 4;
const TEXT: Known = { accepts: 'a text file', holds: ['text', 'empty'] };

const STRUCTURES = new Map<string, Known>([
  ...[...ICON_KINDS].map(([type, { width, height, bitsPerPixel, maskType }]): [string, Known] => [
    type,
    sized(((width * height * bitsPerPixel) / 8) * (type === maskType ? 2 : 1)),
  ]),
  ...['ALRT', 'DLOG', 'WIND'].map((type): [string, Known] => [type, { check: checkWindow }]),
  ...[...COLOUR_TABLES.keys()].map((type): [string, Known] => [type, { check: checkColourTable }]),
  ['BNDL', filledBy(parseBundle)],
  ['CNTL', filledBy(parseControl)],
  ['CURS', sized(68)],
  ['DITL', filledBy(parseItemList)],
  // An empty one gives its name to a family.
  ['FONT', { holds: ['empty'] }],
  ['FREF', { check: checkFileReference }],
  ['GIFf', wholeFile('GIF')],
  ['JPEG', wholeFile('JPEG')],
  ['MBAR', filledBy(parseMenuBar)],
  ['MENU', { check: checkMenu }],
  ['PAT ', sized(8)],
  ['PAT#', { check: ({ stored }) => checkSize(stored, 2 + 8 * payloadReader(stored, 'the count').u16()) }],
  ['PICT', { accepts: 'a PICT file' }],
  ['PNG ', wholeFile('PNG')],
  ['SICN', { check: ({ size }) => demand(size % 32 === 0, 'its size is no multiple of 32 bytes') }],
  ['SIZE', sized(10)],
  ['STR ', { ...TEXT, holds: ['text'], check: checkStrings }],
  ['STR#', { check: checkStrings }],
  ['TEXT', { ...TEXT, check: ({ stored }) => checkPlainText(stored) }],
  [
    'icns',
    {
      accepts: 'an .icns file',
      check: ({ stored }) => demand(hasSignature(stored, 'icns'), 'it does not start with “icns”'),
    },
  ],
  ['TMPL', { holds: ['text'] }],
  ['sfnt', { accepts: 'a TrueType or OpenType font' }],
  ['snd ', { accepts: 'a WAV file' }],
  ['utf8', { ...TEXT, check: ({ stored }) => demand(isValidText(stored, 'utf-8'), 'it is not UTF-8') }],
  ['utxt', { ...TEXT, check: ({ size }) => demand(size % 2 === 0, 'it is not UTF-16') }],
  ['vers', { check: checkStrings }],
]);

export function structureOf({ type }: MacResource): Known | undefined {
  const structure = STRUCTURES.get(type) ?? (DECODERS.has(type) ? {} : undefined);
  return (
    structure && {
      ...structure,
      ...(PICTURE_TYPES.includes(type) && {
        accepts: ['a PNG or BMP file', structure.accepts ?? []].flat().join(', '),
      }),
      // What the system unpacks as it loads cannot be looked into.
      check: (resource, contents) =>
        isCompressed(resource) ? undefined : structure.check?.(resource, contents),
    }
  );
}

function sized(size: number): Known {
  return { check: ({ stored }) => checkSize(stored, size) };
}

function filledBy(parse: (payload: Uint8Array) => unknown): Known {
  return { check: ({ stored }) => checkFilled(stored, parse, SLACK) };
}

/** After the type and the id there may be a file's name. */
function checkFileReference({ stored }: MacResource): void {
  const reader = payloadReader(stored, 'the file reference').skip(6);
  if (reader.remaining > 0) reader.pascalBytes();
  checkEnd(stored, reader.offset, SLACK);
}

function checkColourTable({ stored }: MacResource): void {
  const count = (payloadReader(stored, 'the colour table').skip(6).u16() + 1) & 0xffff;
  checkEnd(stored, 8 + 8 * count, SLACK);
}

function checkWindow({ type, stored }: MacResource): void {
  const headerSize = { ALRT: 12, DLOG: 21 }[type] ?? 19;
  checkEnd(stored, headerSize + parseWindow(type, stored).title.length, SLACK);
}

function checkStrings(resource: MacResource): void {
  const last = textExtents(resource).at(-1);
  checkEnd(resource.stored, last ? last.offset + last.length : 2, resource.type === 'STR ' ? 0 : SLACK);
}

/** After a header of 14 bytes and the title, each item is its text and 4 bytes. A zero ends them. */
function checkMenu({ stored }: MacResource): void {
  const { title, items } = parseMenu(stored);
  const end = items.reduce((offset, { text }) => offset + text.length + 5, 15 + title.length);
  demand(stored[end] === 0, 'the list of items has no end');
  checkEnd(stored, end, SLACK);
}
