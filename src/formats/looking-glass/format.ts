import { hasSignature } from '../../binary/bytes';
import { decodeText } from '../../text/code-pages';
import { counted, flagsText } from '../../text/numbers';
import type { Container, Fact, Format } from '../contract/format';
import {
  COMMENT_SIZE,
  FLAG,
  type LookingGlassLayout,
  type LookingGlassResource,
  SIGNATURE,
} from './container/layout';
import { blocksOf, unpack } from './container/packing';
import { readLookingGlass } from './container/reader';
import { writeLookingGlass } from './container/writer';
import { lookingGlassEditing } from './editing/editing';
import { knownAs } from './known-ids';
import { summarizeBitmapSet } from './payloads/bitmap-set';
import { decode } from './payloads/decode';
import { paletteCompanion } from './payloads/palette-choice';
import { typeName } from './types';

const COMMENT_END = 0x1a;
const FLAG_NAMES = {
  [FLAG.lzw]: 'LZW',
  [FLAG.compound]: 'compound',
  [FLAG.loadAtOpen]: 'load at open',
  [FLAG.imploded]: 'imploded',
};

export const lookingGlassFormat: Format<LookingGlassResource, LookingGlassLayout> = {
  id: 'lg',
  family: 'looking-glass',
  name: 'Looking Glass resource',
  extensions: ['res', 'dat'],
  // 0 marks a deleted entry, and the game's library keeps 1 and 2 for itself.
  ids: { minimum: 3, maximum: 0xffff, uniqueAcrossTypes: true },
  codePageIsGuessed: true,
  // Without the line end, so that a file whose line ends were converted is still known as ours.
  recognize: (head) =>
    hasSignature(head, SIGNATURE.trimEnd()) && (head.includes(0) || head.length < COMMENT_SIZE)
      ? 'certain'
      : undefined,
  read: readLookingGlass,
  write: writeLookingGlass,
  codePageOf: () => 'cp437',
  editing: lookingGlassEditing,
  unpack,
  blocks: blocksOf,
  decode,
  summarize: summarizeBitmapSet,
  companion: paletteCompanion,
  knownAs,
  title: () => 'Looking Glass resources',
  typeName,
  fileFacts,
  resourceFacts: ({ flags, stored }) => [
    ...(flags & FLAG.lzw
      ? [{ label: 'Stored size', value: counted(stored.length, 'byte'), isInHeading: true }]
      : []),
    ...(flags ? [{ label: 'Flags', value: flagsText(flags, 2, FLAG_NAMES) }] : []),
  ],
  listedFields: ({ flags }) => ({
    compound: (flags & FLAG.compound) !== 0,
    compressed: (flags & FLAG.lzw) !== 0,
  }),
};

function fileFacts({ layout, codePage }: Container<LookingGlassResource, LookingGlassLayout>): Fact[] {
  const field = layout.header.subarray(SIGNATURE.length, SIGNATURE.length + COMMENT_SIZE);
  const end = field.findIndex((byte) => byte === COMMENT_END || byte === 0);
  const comment = decodeText(end < 0 ? field : field.subarray(0, end), codePage).trim();
  return [
    ...(comment ? [{ label: 'Comment', value: comment }] : []),
    ...(layout.deleted.length > 0
      ? [{ label: 'Deleted entries', value: `${layout.deleted.length}, kept on saving` }]
      : []),
  ];
}
