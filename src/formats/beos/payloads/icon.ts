/** ICON and MICN: 32×32 or 16×16 indexes into the system palette, top row first, with no header. */
import { damaged } from '../../../binary/format-error';
import { indexedPicture, sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import { counted } from '../../../text/numbers';
import { SYSTEM_PALETTE } from './system-palette';

/** Some mini icons have the type of a large one, so the size decides. */
export function decodeIcon(bytes: Uint8Array): Decoded {
  const side = Math.sqrt(bytes.length);
  if (side !== 16 && side !== 32) {
    throw damaged(`the icon has ${counted(bytes.length, 'byte')}, not 256 or 1,024`);
  }
  const picture = indexedPicture({ width: side, height: side, bitsPerPixel: 8, bytes }, SYSTEM_PALETTE);
  return { label: `${sizeText(picture)}, 256 colours`, preview: { kind: 'image', picture } };
}
