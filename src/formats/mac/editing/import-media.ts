/** Chooses what a PNG, BMP or WAV file becomes. */
import { concatBytes } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { readPicture } from '../../../media/importing/read-picture';
import { fitted, type Size, sizeWithin, square } from '../../../media/importing/scaling';
import type { Picture } from '../../../media/media-types';
import type { Converted, Destination, ImportedFile } from '../../contract/editing';
import { Refusal } from '../../contract/refusal';
import { withStored } from '../../shared/replace-stored';
import { findResource } from '../../shared/resources-by-type';
import { isCompressed, type MacResource } from '../container/layout';
import type { MacContents } from '../lookup';
import { readColourIcon } from '../payloads/colour-icon';
import { decodePixelPattern } from '../payloads/colours';
import { ICON_KINDS } from '../payloads/icons';
import { blackAndWhitePlane, iconPayload, maskPlane, suitePayload, unmaskedPlane } from './import-icons';
import {
  colourIconPayload,
  offsetMapPayload,
  picturePayload,
  pixelPatternPayload,
} from './import-pixel-maps';
import { convertSound } from './import-sound';

const LARGEST_COLOUR_ICON = 256;
const COLOUR_CURSOR = 0x8001;
const CURSOR_SIZE = square(16);
/** Where each type keeps the 4 bytes of its hotspot. */
const HOTSPOT_OFFSET = { CURS: 64, crsr: 84 };

type Maker = (
  picture: Picture,
  old: MacResource | undefined,
  contents: MacContents,
) => Converted<MacResource> | Refusal;

const MAKERS = new Map<string, Maker>([
  ...[...ICON_KINDS.keys()].map((type): [string, Maker] => [
    type,
    (picture, old, contents) => icon(type, picture, old, contents),
  ]),
  ['CURS', (picture, old) => ({ payload: plainCursor(picture, old, HOTSPOT_OFFSET.CURS) })],
  ['PAT ', (picture) => ({ payload: unmaskedPlane(picture, square(8)) })],
  [
    'PAT#',
    (picture, old) => onlyOne(old, concatBytes([Uint8Array.of(0, 1), unmaskedPlane(picture, square(8))])),
  ],
  ['PICT', (picture) => ({ payload: picturePayload(picture) })],
  ['SICN', (picture, old) => onlyOne(old, unmaskedPlane(picture, square(16)))],
  ['cicn', colourIcon],
  ['crsr', colourCursor],
  ['icns', suite],
  [
    'ppat',
    (picture, old) => ({ payload: pixelPatternPayload(fitted(picture, patternSize(old)), old?.stored) }),
  ],
]);

export const PICTURE_TYPES: readonly string[] = [...MAKERS.keys()];

export function convertMedia(
  { bytes }: ImportedFile,
  { type, replacing }: Destination<MacResource>,
  contents: MacContents,
): Converted<MacResource> | Refusal | undefined {
  const old = replacing?.size && !isCompressed(replacing) ? replacing : undefined;
  if (type === 'snd ') return convertSound(bytes, old);
  const make = MAKERS.get(String(type));
  const drawnFrom = make && readPicture(bytes);
  if (!drawnFrom) return undefined;
  const made = make(drawnFrom, old, contents);
  return made instanceof Refusal ? made : { ...made, drawnFrom };
}

/** The mask of a colour icon is the second half of its 1-bit sibling. */
function icon(
  type: string,
  picture: Picture,
  old: MacResource | undefined,
  contents: MacContents,
): Converted<MacResource> {
  const kind = ICON_KINDS.get(type)!;
  const payload = iconPayload(type, picture);
  const holder =
    old && kind.maskType && kind.maskType !== type && findResource(contents, kind.maskType, old.id);
  const mask = maskPlane(fitted(picture, kind));
  if (!holder || isCompressed(holder) || holder.size < mask.length) return { payload };
  const { stored } = holder;
  const image = stored.subarray(0, mask.length);
  return {
    payload,
    siblings: [withStored(holder, concatBytes([image, mask, stored.subarray(2 * mask.length)]))],
  };
}

function onlyOne(old: MacResource | undefined, payload: Uint8Array): Converted<MacResource> | Refusal {
  return old && old.size > payload.length
    ? new Refusal('The resource is a list of several pictures, and one picture cannot stand for them all.')
    : { payload };
}

function plainCursor(given: Picture, old: MacResource | undefined, hotspotOffset: number): Uint8Array {
  const hotspot = old?.stored.subarray(hotspotOffset, hotspotOffset + 4);
  const picture = fitted(given, CURSOR_SIZE);
  return concatBytes([
    blackAndWhitePlane(picture),
    maskPlane(picture),
    hotspot?.length === 4 ? hotspot : new Uint8Array(4),
  ]);
}

function colourCursor(picture: Picture, old: MacResource | undefined): Converted<MacResource> {
  const plain = concatBytes([plainCursor(picture, old, HOTSPOT_OFFSET.crsr), new Uint8Array(8)]);
  return { payload: offsetMapPayload(COLOUR_CURSOR, fitted(picture, CURSOR_SIZE), plain, old?.stored) };
}

function colourIcon(picture: Picture, old: MacResource | undefined): Converted<MacResource> {
  const size =
    (old && unlessFaulty(() => readColourIcon(old.stored).picture)) ??
    sizeWithin(picture, LARGEST_COLOUR_ICON);
  return { payload: colourIconPayload(fitted(picture, size), old?.stored) };
}

/** A pattern's sides are powers of two, so it keeps the size that it has. */
function patternSize(old: MacResource | undefined): Size {
  const preview = old && unlessFaulty(() => decodePixelPattern(old).preview);
  return preview?.kind === 'image' ? preview.picture : square(32);
}

function suite(picture: Picture, old: MacResource | undefined): Converted<MacResource> {
  const { payload, dropped } = suitePayload(picture, old?.stored);
  const losses =
    dropped.length > 0 ? [`Elements that cannot be made are removed: ${dropped.join(', ')}.`] : [];
  return { payload, losses };
}
