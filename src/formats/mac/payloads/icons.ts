/** Icons, cursors and patterns of fixed size: rows of palette indexes, the leftmost pixel in the highest bits. */
import { MAC_PALETTE } from '../../../media/mac-palette';
import type { Picture } from '../../../media/media-types';
import { BLACK_ON_WHITE, indexedPicture, paletteOf, sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import { counted } from '../../../text/numbers';
import type { MacResource } from '../container/layout';
import { findPayload, type MacContents } from '../lookup';
import { checkItemCount, payloadReader } from './fields';

export const PALETTES = {
  1: BLACK_ON_WHITE,
  4: paletteOf([
    0xffffff, 0xffff00, 0xff6600, 0xdd0000, 0xff0099, 0x330099, 0x0000dd, 0x0099ff, 0x00bb00, 0x006600,
    0x663300, 0x996633, 0xcccccc, 0x888888, 0x444444, 0x000000,
  ]),
  8: MAC_PALETTE,
};

interface IconKind {
  width: number;
  height: number;
  bitsPerPixel: 1 | 4 | 8;
  /** The 1-bit icon of the same size, whose second half is the mask. */
  maskType?: string;
}

const FAMILY_SIZES = [
  ['ICN#', 'icl', 32, 32],
  ['ics#', 'ics', 16, 16],
  ['icm#', 'icm', 16, 12],
  ['ich#', 'ich', 48, 48],
] as const;

export const ICON_KINDS = new Map<string, IconKind>([
  ['ICON', { width: 32, height: 32, bitsPerPixel: 1 }],
  ...FAMILY_SIZES.flatMap(([maskType, stem, width, height]) =>
    ([1, 4, 8] as const).map((bitsPerPixel): [string, IconKind] => [
      bitsPerPixel === 1 ? maskType : `${stem}${bitsPerPixel}`,
      { width, height, bitsPerPixel, maskType },
    ]),
  ),
]);

type FindSibling = (type: string) => Uint8Array | undefined;

export function iconPicture(type: string, bytes: Uint8Array, findSibling?: FindSibling): Picture {
  const kind = ICON_KINDS.get(type)!;
  const picture = indexedPicture({ ...kind, bytes }, PALETTES[kind.bitsPerPixel]);
  const mask = maskOf(type, bytes, findSibling);
  return mask ? masked(picture, mask) : picture;
}

function maskOf(type: string, bytes: Uint8Array, findSibling?: FindSibling): Uint8Array | undefined {
  const { width, height, maskType } = ICON_KINDS.get(type)!;
  const size = (width * height) / 8;
  const holder = maskType === type ? bytes : maskType && findSibling?.(maskType);
  return holder && holder.length >= 2 * size ? holder.subarray(size, 2 * size) : undefined;
}

/** Clears what lies outside a 1-bit mask. A blank mask is one that nobody drew, and would hide everything. */
export function masked(picture: Picture, mask: Uint8Array, stride?: number): Picture {
  const { width, height } = picture;
  const shape = indexedPicture({ width, height, bitsPerPixel: 1, bytes: mask, stride }, BLACK_ON_WHITE).bytes;
  if (!shape.includes(0)) return picture;
  for (let at = 0; at < shape.length; at += 4) if (shape[at] !== 0) picture.bytes.fill(0, at, at + 4);
  return picture;
}

export function depthText(bitsPerPixel: number): string {
  if (bitsPerPixel > 8) return bitsPerPixel === 16 ? 'thousands of colours' : 'millions of colours';
  return bitsPerPixel === 1 ? 'black and white' : `${2 ** bitsPerPixel} colours`;
}

export function decodeIcon({ type, id, stored }: MacResource, contents: MacContents): Decoded {
  const { bitsPerPixel, maskType } = ICON_KINDS.get(type)!;
  const findSibling: FindSibling = (sibling) => findPayload(contents, sibling, id);
  const picture = iconPicture(type, stored, findSibling);
  const lacksMask = maskType !== undefined && !maskOf(type, stored, findSibling);
  return {
    label: `${sizeText(picture)}, ${depthText(bitsPerPixel)}${lacksMask ? ', no mask' : ''}`,
    preview: { kind: 'image', picture },
  };
}

export function oneBitSquare(side: number, bytes: Uint8Array): Picture {
  return indexedPicture({ width: side, height: side, bitsPerPixel: 1, bytes }, BLACK_ON_WHITE);
}

/** SICN is 16×16 icons one after another. PAT is an 8×8 pattern, and PAT# a u16 count of those. */
export function decodeSquares({ type, stored }: MacResource): Decoded {
  const [side, noun] = type === 'SICN' ? [16, 'icon'] : [8, 'pattern'];
  const size = (side * side) / 8;
  const reader = payloadReader(stored, `the list of ${noun}s`);
  const count = type === 'PAT#' ? reader.u16() : Math.max(1, Math.floor(stored.length / size));
  checkItemCount(count);
  const pictures = Array.from({ length: count }, () => oneBitSquare(side, reader.bytes(size)));
  return {
    label: `${counted(count, noun)} of ${side}×${side}`,
    preview: count === 1 ? { kind: 'image', picture: pictures[0]! } : { kind: 'imageSet', pictures },
  };
}
