/**
 * The structures of archive.dat and saved games carry no tags, so the id picks the decoder.
 *
 *   title              a NUL-ended string, which junk may follow
 *   versions           i32
 *   level information  i32 width, height, x shift, y shift, z shift; a u8 at 0x18 is set in cyberspace
 *   texture list       u16 wall texture numbers
 */
import { sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import { counted } from '../../../text/numbers';
import { levelSlotOf, SLOT, TITLE_ID } from '../archive-ids';
import { type Block, type Context, readerOf } from './block';
import { decodeString } from './text';
import { decodeTileMap } from './tile-map';

const CYBERSPACE_FIELD = 0x18;
const TEXTURE_COUNT = 54;

const SLOT_DECODERS: Readonly<Record<number, (bytes: Uint8Array) => Decoded | undefined>> = {
  [SLOT.mapVersion]: decodeVersion,
  [SLOT.objectVersion]: decodeVersion,
  [SLOT.saveVersion]: decodeVersion,
  [SLOT.levelInfo]: decodeLevelInfo,
  [SLOT.tiles]: decodeTileMap,
  [SLOT.textures]: decodeTextureList,
};

export function decodeArchive(block: Block, context: Context): Decoded | undefined {
  if (block.resource.id === TITLE_ID) return decodeString(block, context);
  const place = levelSlotOf(block.resource.id);
  return place && SLOT_DECODERS[place.slot]?.(block.bytes);
}

function decodeVersion(bytes: Uint8Array): Decoded | undefined {
  if (bytes.length !== 4) return undefined;
  const text = `Version ${readerOf(bytes, 'the version').i32()}`;
  return { label: text, preview: { kind: 'text', text } };
}

function decodeLevelInfo(bytes: Uint8Array): Decoded {
  const reader = readerOf(bytes, 'the level information');
  const size = { width: reader.i32(), height: reader.i32() };
  const shifts = ['X shift', 'Y shift', 'Z shift'].map((name) => [name, String(reader.i32())]);
  const isCyberspace = reader.seek(CYBERSPACE_FIELD).u8() !== 0;
  const rows = [
    ['Width', String(size.width)],
    ['Height', String(size.height)],
    ...shifts,
    ['Cyberspace', isCyberspace ? 'Yes' : 'No'],
  ];
  return {
    label: `${sizeText(size)} tiles${isCyberspace ? ', cyberspace' : ''}`,
    preview: { kind: 'table', columns: ['Field', 'Value'], rows },
  };
}

function decodeTextureList(bytes: Uint8Array): Decoded | undefined {
  if (bytes.length !== 2 * TEXTURE_COUNT) return undefined;
  const reader = readerOf(bytes, 'the texture list');
  const rows = Array.from({ length: TEXTURE_COUNT }, (_, place) => [String(place), String(reader.u16())]);
  return {
    label: counted(TEXTURE_COUNT, 'texture'),
    preview: { kind: 'table', columns: ['Place', 'Wall texture'], rows },
  };
}
