/** ICON, icl4 and icl8: 32×32 palette indexes of 1, 4 and 8 bits, top row first, without a header. */
import { damaged, unlessFaulty } from '../../../binary/format-error';
import { MAC_PALETTE } from '../../../media/mac-palette';
import type { Picture } from '../../../media/media-types';
import { indexedPicture, paletteOf, sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import { counted } from '../../../text/numbers';
import type { Contents } from '../../contract/format';
import { findResource } from '../../shared/resources-by-type';

export const SIDE = 32;

/** LabVIEW's own, unlike its 256 colours. */
const SIXTEEN_COLOURS = paletteOf([
  0xffffff, 0xffff00, 0x000080, 0xff0000, 0xff00ff, 0x800080, 0x0000ff, 0x00ffff, 0x00ff00, 0x008000,
  0x800000, 0x808000, 0xc0c0c0, 0x808080, 0x008080, 0x000000,
]);

/** Best first. An icl4 is often left over from an earlier icon. */
export const DEPTHS = {
  icl8: { bitsPerPixel: 8, palette: MAC_PALETTE },
  ICON: { bitsPerPixel: 1, palette: paletteOf([0xffffff, 0x000000]) },
  icl4: { bitsPerPixel: 4, palette: SIXTEEN_COLOURS },
} as const;

type IconType = keyof typeof DEPTHS;

function parseIcon(bytes: Uint8Array, type: IconType): Picture {
  const { bitsPerPixel, palette } = DEPTHS[type];
  const size = (SIDE * SIDE * bitsPerPixel) / 8;
  if (bytes.length !== size)
    throw damaged(`the icon has ${counted(bytes.length, 'byte')} instead of ${size}`);
  return indexedPicture({ width: SIDE, height: SIDE, bitsPerPixel, bytes }, palette);
}

export function decodeIcon(payload: Uint8Array, type: IconType): Decoded {
  const picture = parseIcon(payload, type);
  return {
    label: `${sizeText(picture)}, ${2 ** DEPTHS[type].bitsPerPixel} colours`,
    preview: { kind: 'image', picture },
  };
}

export function bestIcon(contents: Contents, id: number | null): Picture | undefined {
  for (const type of Object.keys(DEPTHS) as IconType[]) {
    const resource = findResource(contents, type, id);
    const picture = resource && unlessFaulty(() => parseIcon(resource.stored, type));
    if (picture) return picture;
  }
  return undefined;
}
