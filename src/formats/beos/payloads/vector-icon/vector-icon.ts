/** VICN: an icon in HVIF, shown at the sizes of the desktop. Each size has its own level of detail. */
import type { Picture } from '../../../../media/media-types';
import { sizeText } from '../../../../media/pixels';
import type { Decoded } from '../../../../previews/decoded';
import { stringToBytes } from '../../../../text/code-units';
import { counted } from '../../../../text/numbers';
import { CANVAS_SIZE, parseVectorIcon } from './hvif';
import { svgWriter } from './hvif-svg';

const SIZES = [16, 32, 64, 128];

export function decodeVectorIcon(payload: Uint8Array): Decoded {
  const icon = parseVectorIcon(payload);
  const svgAt = svgWriter(icon);
  const pictures = SIZES.map((side): Picture => {
    const size = { width: side, height: side };
    return { ...size, encoding: 'image/svg+xml', bytes: stringToBytes(svgAt(side)), caption: sizeText(size) };
  });
  return {
    label: `Vector, ${counted(icon.shapes.length, 'shape')}`,
    preview: { kind: 'imageSet', pictures },
    facts: [
      { label: 'Styles', value: String(icon.styles.length) },
      { label: 'Paths', value: String(icon.paths.length) },
      { label: 'Shapes', value: String(icon.shapes.length) },
    ],
    toFile: () => ({ extension: 'svg', bytes: stringToBytes(svgAt(CANVAS_SIZE)) }),
  };
}
