import { ByteWriter } from '../../../binary/byte-writer';
import { hasSignature, NO_BYTES } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { readPicture } from '../../../media/importing/read-picture';
import { readWav } from '../../../media/wav';
import { counted } from '../../../text/numbers';
import type { Converted, Destination, ImportedFile } from '../../contract/editing';
import type { Contents, ResourceType } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { hasTextName, nulEndedFile } from '../../shared/text-file';
import { FLAG, type LookingGlassResource } from '../container/layout';
import { blocksOf, isWholeCompound, repack, tableSize } from '../container/packing';
import { MOVIE_SIGNATURE } from '../payloads/movie/movie-index';
import { PALETTE_SIZE } from '../payloads/palette';
import { VOICE_SIGNATURE } from '../payloads/sound';
import { withControlCodes } from '../payloads/text';
import { TYPE } from '../types';
import { withBlock } from './blocks';

/** Ids count across all the files that the game has open. System Shock uses none this high. */
const FIRST_NEW_ID = 0x2000;
const LAST_TYPE = 0xff;
/** The game reaches these by block, even where there is only one. */
const COMPOUND_TYPES: readonly number[] = [TYPE.text, TYPE.bitmap, TYPE.videoClip, TYPE.model];

export function suggestType(file: ImportedFile): ResourceType | undefined {
  const { bytes } = file;
  if (hasSignature(bytes, VOICE_SIGNATURE) || unlessFaulty(() => readWav(bytes))) return TYPE.sound;
  if (unlessFaulty(() => readPicture(bytes))) return TYPE.bitmap;
  if (hasSignature(bytes, MOVIE_SIGNATURE)) return TYPE.movie;
  if (hasTextName(file)) return TYPE.text;
  return bytes.length === PALETTE_SIZE ? TYPE.general : undefined;
}

export function parseType(text: string): ResourceType | Refusal {
  const type = /^(\d+|0x[\da-f]+)$/i.test(text.trim()) ? Number(text) : Infinity;
  return type <= LAST_TYPE ? type : new Refusal(`A type is a number from 0 to ${LAST_TYPE}.`);
}

/** The file is a whole compound with its table, or else the content of one block. The result is not compressed. */
export function importFile({ bytes }: ImportedFile, type: ResourceType): LookingGlassResource[] | Refusal {
  if (typeof type !== 'number') return new Refusal(`A type is a number from 0 to ${LAST_TYPE}.`);
  const flat = { key: 0, type, id: FIRST_NEW_ID, name: null, size: 0, stored: NO_BYTES, flags: 0 };
  const compound = { ...flat, flags: FLAG.compound };
  if (isWholeCompound(bytes)) return listed(repack(compound, bytes));
  if (!COMPOUND_TYPES.includes(type)) return listed(repack(flat, bytes));

  // A model keeps its scale in the bytes before its block.
  const gap = new Uint8Array(type === TYPE.model ? 2 : 0);
  const start = tableSize(1) + gap.length;
  const stored = new ByteWriter('little').u16(1).u32(start).u32(start).bytes(gap).toBytes();
  return listed(withBlock({ ...compound, size: stored.length, stored }, 0, bytes));
}

export function blockFor(
  { bytes }: ImportedFile,
  resource: LookingGlassResource,
): number | Refusal | undefined {
  const count = blocksOf(resource)?.length;
  if (count === undefined || isWholeCompound(bytes)) return undefined;
  if (count === 1) return 0;
  const advice = count > 0 ? 'Replace one block instead.' : 'Add the file instead.';
  return new Refusal(
    `The resource has ${counted(count, 'block')}, and the file has no block table. ${advice}`,
  );
}

export function convert(
  file: ImportedFile,
  { type, block }: Destination,
  { codePage }: Contents,
): Converted<LookingGlassResource> | Refusal | undefined {
  if (type !== TYPE.text || (block === undefined && isWholeCompound(file.bytes))) return undefined;
  return nulEndedFile(file, codePage, withControlCodes);
}

function listed(resource: LookingGlassResource | Refusal): LookingGlassResource[] | Refusal {
  return resource instanceof Refusal ? resource : [resource];
}
