/** What the game expects of a block of each type, beyond what a preview needs. */
import { beforeNul, hasSignature } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import type { Structure } from '../../contract/editing';
import type { Contents } from '../../contract/format';
import { checkEnd, checkNulEndedText, checkSize, demand } from '../../shared/payload-checks';
import { TITLE_ID } from '../archive-ids';
import type { LookingGlassResource } from '../container/layout';
import { decodeArchive } from '../payloads/archive';
import { blockAt, extentsOf } from '../payloads/block';
import { parseClip } from '../payloads/clip';
import { BLOCK_DECODERS } from '../payloads/decode';
import { MOVIE_SIGNATURE } from '../payloads/movie/movie-index';
import { isPalette, PALETTE_SIZE } from '../payloads/palette';
import { VOICE_SIGNATURE } from '../payloads/sound';
import { TYPE } from '../types';

type Known = Structure<LookingGlassResource>;

const PALETTE = eachBlock((bytes) => checkSize(bytes, PALETTE_SIZE));

const STRUCTURES = new Map<number, Known>([
  [TYPE.text, { ...eachBlock(checkNulEndedText), accepts: 'a text file' }],
  [TYPE.bitmap, { accepts: 'a PNG or BMP file' }],
  [TYPE.palette, PALETTE],
  [TYPE.videoClip, eachBlock((bytes) => demand(parseClip(bytes).runs.length > 0, 'the clip has no frames'))],
  [TYPE.shadingTable, {}],
  [TYPE.sound, { ...startingWith(VOICE_SIGNATURE, 'a .voc file'), accepts: 'a WAV or .voc file' }],
  [TYPE.movie, startingWith(MOVIE_SIGNATURE, 'a movie')],
]);

export function structureOf(
  resource: LookingGlassResource,
  contents: Contents<LookingGlassResource>,
): Known | undefined {
  const { type } = resource;
  if (type === TYPE.archive) return archiveRecord(resource, contents);
  const extents = unlessFaulty(() => extentsOf(resource)) ?? [];
  if (extents.length > 0 && extents.every(({ length }) => isPalette(type, length))) return PALETTE;
  return STRUCTURES.get(type) ?? (type in BLOCK_DECODERS ? {} : undefined);
}

function eachBlock(check: (bytes: Uint8Array) => void): Known {
  return { check: (resource, _contents, block = 0) => check(blockAt(resource, block).bytes) };
}

function startingWith(signature: string, noun: string): Known {
  return eachBlock((bytes) => demand(hasSignature(bytes, signature), `it does not start like ${noun}`));
}

/** Only System Shock's records are known, and other programs use the same ids. All but the title have a fixed size. */
function archiveRecord(
  resource: LookingGlassResource,
  contents: Contents<LookingGlassResource>,
): Known | undefined {
  const old = unlessFaulty(() => blockAt(resource, 0));
  if (!old || !unlessFaulty(() => decodeArchive(old, { contents }))) return undefined;
  return eachBlock(resource.id === TITLE_ID ? checkTitle : (bytes) => checkSize(bytes, old.bytes.length));
}

/** The rest of the buffer that it was written from may follow it. */
function checkTitle(bytes: Uint8Array): void {
  const MOST_JUNK = 256;
  const end = beforeNul(bytes).length + 1;
  checkNulEndedText(bytes.subarray(0, end));
  checkEnd(bytes, end, MOST_JUNK);
}
