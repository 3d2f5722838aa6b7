import { ByteWriter } from '../../../binary/byte-writer';
import { hasSignature, NO_BYTES } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { sniffMedia } from '../../../previews/sniff';
import { counted } from '../../../text/numbers';
import type { ImportedFile } from '../../contract/editing';
import type { Contents, ResourceType } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { isTextFile, nulEndedFile } from '../../shared/text-file';
import { FLAG, type LookingGlassResource } from '../container/layout';
import { blocksOf, gapOf, isWholeCompound, repack, tableSize } from '../container/packing';
import { MOVIE_SIGNATURE } from '../payloads/movie/movie-index';
import { PALETTE_SIZE } from '../payloads/palette';
import { VOICE_SIGNATURE } from '../payloads/sound';
import { withControlCodes } from '../payloads/text';
import { TYPE, typeName } from '../types';
import { withBlock } from './blocks';

/** Ids count across all the files that the game has open. System Shock uses none this high. */
const FIRST_NEW_ID = 0x2000;
const LAST_TYPE = 0xff;
/** The game reaches these by block, even where there is only one. */
const COMPOUND_TYPES: readonly number[] = [TYPE.text, TYPE.bitmap, TYPE.videoClip, TYPE.model];
const MEDIA_TYPES: readonly number[] = [
  TYPE.bitmap,
  TYPE.font,
  TYPE.videoClip,
  TYPE.palette,
  TYPE.sound,
  TYPE.movie,
];

export function suggestType(file: ImportedFile): ResourceType | undefined {
  const { bytes } = file;
  if (hasSignature(bytes, VOICE_SIGNATURE)) return TYPE.sound;
  if (hasSignature(bytes, MOVIE_SIGNATURE)) return TYPE.movie;
  if (isTextFile(file)) return TYPE.text;
  return bytes.length === PALETTE_SIZE ? TYPE.general : undefined;
}

export function parseType(text: string): ResourceType | Refusal {
  const type = /^(\d+|0x[\da-f]+)$/i.test(text.trim()) ? Number(text) : Infinity;
  return type <= LAST_TYPE ? type : new Refusal(`A type is a number from 0 to ${LAST_TYPE}.`);
}

/** The file is a whole compound with its table, or else the content of one block. The result is not compressed. */
export function importFile(
  file: ImportedFile,
  type: ResourceType,
  { codePage }: Contents,
  replacing?: LookingGlassResource,
): LookingGlassResource[] | Refusal {
  const { bytes } = file;
  if (typeof type !== 'number') return new Refusal(`A type is a number from 0 to ${LAST_TYPE}.`);
  if (MEDIA_TYPES.includes(type) && unlessFaulty(() => sniffMedia(bytes))) {
    return new Refusal(
      `The game reads a ${typeName(type)!.toLowerCase()} only in its own form, and files are not converted to it.`,
    );
  }
  const flat = { key: 0, type, id: FIRST_NEW_ID, name: null, size: 0, stored: NO_BYTES, flags: 0 };
  const compound = { ...flat, flags: FLAG.compound };
  const hasTable = isWholeCompound(bytes);
  const isCompound = replacing ? replacing.flags & FLAG.compound : hasTable || COMPOUND_TYPES.includes(type);
  if (isCompound && hasTable) return listed(repack(compound, bytes));

  const content = type === TYPE.text ? nulEndedFile(file, codePage, withControlCodes) : bytes;
  if (content instanceof Refusal) return content;
  if (!isCompound) return listed(repack(flat, content));

  const count = replacing ? blocksOf(replacing)!.length : 1;
  if (count > 1) {
    return new Refusal(
      `The resource has ${counted(count, 'block')}, and the file has no block table. Replace one block instead.`,
    );
  }
  // A model keeps its scale in the bytes before its block.
  const gap = replacing ? gapOf(replacing) : new Uint8Array(type === TYPE.model ? 2 : 0);
  const start = tableSize(1) + gap.length;
  const stored = new ByteWriter('little').u16(1).u32(start).u32(start).bytes(gap).toBytes();
  return listed(withBlock({ ...compound, size: stored.length, stored }, 0, content));
}

function listed(resource: LookingGlassResource | Refusal): LookingGlassResource[] | Refusal {
  return resource instanceof Refusal ? resource : [resource];
}
