/** A compound with one bitmap in each block that is not empty. */
import { attempt, FormatError } from '../../../binary/format-error';
import type { Picture } from '../../../media/media-types';
import { sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import type { Fact } from '../../../previews/preview';
import { counted, grouped } from '../../../text/numbers';
import type { LookingGlassResource } from '../container/layout';
import { drawBitmap, parseBitmap } from './bitmap';
import { blockAt, type Context, extentsOf } from './block';
import { MOST_PIXELS } from './canvas';
import { type PaletteChoice, paletteReport } from './palette-choice';

const MOST_PICTURES = 2048;
const MOST_NAMED_FAULTS = 5;

export function decodeBitmapSet(resource: LookingGlassResource, context: Context): Decoded {
  const filled = [...extentsOf(resource).entries()].filter(([, { length }]) => length > 0);
  const pictures: Picture[] = [];
  const choices: PaletteChoice[] = [];
  const faults: { index: number; error: FormatError }[] = [];
  let pixelCount = 0;
  for (const [index] of filled.slice(0, MOST_PICTURES)) {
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
  const sizes = [...new Set(pictures.map(sizeText))];
  const commonSize = sizes.length === 1 && pictures.length === filled.length ? sizes : [];
  return {
    label: [counted(filled.length, 'picture'), ...commonSize].join(', '),
    preview: { kind: 'imageSet', pictures },
    ...paletteReport(choices, facts),
  };
}
