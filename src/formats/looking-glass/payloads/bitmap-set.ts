/** A compound with one bitmap in each block that is not empty. */
import { attempt, FormatError } from '../../../binary/format-error';
import type { Picture } from '../../../media/media-types';
import { sizeText } from '../../../media/pixels';
import type { Decoded, Summarized } from '../../../previews/decoded';
import { bestForThumbnail } from '../../../previews/kinds/image';
import type { Fact } from '../../../previews/preview';
import { counted, grouped } from '../../../text/numbers';
import type { LookingGlassResource } from '../container/layout';
import { TYPE } from '../types';
import { drawBitmap, parseBitmap } from './bitmap';
import { blockAt, type Context, extentsOf } from './block';
import { MOST_PIXELS } from './canvas';
import { type PaletteChoice, paletteReport } from './palette-choice';

const MOST_PICTURES = 2048;
const MOST_NAMED_FAULTS = 5;

export function decodeBitmapSet(resource: LookingGlassResource, context: Context): Decoded {
  const filled = filledBlocks(resource);
  const pictures: Picture[] = [];
  const choices: PaletteChoice[] = [];
  const faults: { index: number; error: FormatError }[] = [];
  let pixelCount = 0;
  for (const index of filled.slice(0, MOST_PICTURES)) {
    const block = blockAt(resource, index);
    const drawn = attempt(() => {
      const bitmap = parseBitmap(block);
      pixelCount += bitmap.width * bitmap.height;
      return pixelCount > MOST_PIXELS ? undefined : drawBitmap(bitmap, context);
    });
    if (!drawn) break;
    if (drawn instanceof FormatError) faults.push({ index, error: drawn });
    else {
      pictures.push({ ...drawn.picture, caption: `Block ${index}` });
      choices.push(...drawn.choices);
    }
  }
  if (pictures.length === 0 && faults[0]) throw faults[0].error;

  const facts: Fact[] = [];
  if (pictures.length + faults.length < filled.length) {
    const value = `The first ${grouped(pictures.length)} of ${grouped(filled.length)}; each block can be opened alone`;
    facts.push({ label: 'Pictures shown', value });
  }
  if (faults.length > 0) {
    const named = faults
      .slice(0, MOST_NAMED_FAULTS)
      .map(({ index, error }) => `block ${index}: ${error.message}`);
    facts.push({ label: 'Not decoded', value: `${counted(faults.length, 'block')} (${named.join('; ')})` });
  }
  return {
    label: labelOf(pictures, filled.length),
    preview: { kind: 'imageSet', pictures },
    ...paletteReport(choices, facts),
  };
}

/** Reads every header, and draws one picture. */
export function summarizeBitmapSet(resource: LookingGlassResource, context: Context): Summarized | undefined {
  const filled =
    resource.type === TYPE.bitmap && extentsOf(resource).length > 1 ? filledBlocks(resource) : [];
  if (filled.length === 0 || filled.length > MOST_PICTURES) return undefined;
  const bitmaps = filled.map((index) => parseBitmap(blockAt(resource, index)));
  if (bitmaps.reduce((sum, { width, height }) => sum + width * height, 0) > MOST_PIXELS) return undefined;
  return {
    label: labelOf(bitmaps, filled.length),
    picture: drawBitmap(bestForThumbnail(bitmaps)!, context).picture,
  };
}

function filledBlocks(resource: LookingGlassResource): number[] {
  return extentsOf(resource).flatMap(({ length }, index) => (length > 0 ? index : []));
}

function labelOf(shown: readonly Pick<Picture, 'width' | 'height'>[], count: number): string {
  const sizes = [...new Set(shown.map(sizeText))];
  return [counted(count, 'picture'), ...(sizes.length === 1 && shown.length === count ? sizes : [])].join(
    ', ',
  );
}
