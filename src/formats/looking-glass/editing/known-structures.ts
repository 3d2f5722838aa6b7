/** What the game expects of a block of each type, beyond what a preview needs. */
import { beforeNul, hasSignature } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import type { Structure } from '../../contract/editing';
import { checkEnd, checkPlainText, checkSize, demand } from '../../shared/payload-checks';
import type { LookingGlassResource } from '../container/layout';
import { hasArchiveDecoder } from '../payloads/archive';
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
  [TYPE.text, { ...eachBlock(checkString), accepts: 'a text file' }],
  [TYPE.palette, PALETTE],
  [TYPE.videoClip, eachBlock((bytes) => demand(parseClip(bytes).runs.length > 0, 'the clip has no frames'))],
  [TYPE.shadingTable, {}],
  [TYPE.sound, { ...startingWith(VOICE_SIGNATURE, 'a .voc file'), accepts: 'a .voc file' }],
  [TYPE.movie, startingWith(MOVIE_SIGNATURE, 'a movie')],
]);

export function structureOf(resource: LookingGlassResource): Known | undefined {
  const { type } = resource;
  if (type === TYPE.archive && !hasArchiveDecoder(resource.id)) return undefined;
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

function checkString(bytes: Uint8Array): void {
  const text = beforeNul(bytes);
  demand(text.length < bytes.length, 'the string does not end with NUL');
  checkPlainText(text);
  checkEnd(bytes, text.length);
}
