import { grouped } from '../../text/numbers';
import type { Picture } from '../media-types';
import { sizeText } from '../pixels';
import { colourAt } from './palettes';
import { fitted, haveSameSize } from './scaling';
import { isOpaque } from './transparency';

/** Sentences on how the picture that is `stored` differs from the one that was `given`. None if it is the same. */
export function pictureLosses(given: Picture, stored: Picture): string[] {
  const wanted = fitted(given, stored).bytes;
  const total = stored.width * stored.height;
  let [recoloured, reshaded] = [0, 0];
  for (let pixel = 0; pixel < total; pixel++) {
    const alpha = wanted[4 * pixel + 3];
    if (alpha !== stored.bytes[4 * pixel + 3]) reshaded++;
    else if (alpha !== 0 && colourAt(wanted, pixel) !== colourAt(stored.bytes, pixel)) recoloured++;
  }
  const share = (count: number): string => `${grouped(count)} of ${grouped(total)} pixels`;
  const losses: string[] = [];
  if (!haveSameSize(given, stored))
    losses.push(`The picture’s size changes from ${sizeText(given)} to ${sizeText(stored)}.`);
  if (recoloured > 0)
    losses.push(`Colours are lost: the nearest that the resource can hold is used for ${share(recoloured)}.`);
  if (reshaded > 0)
    losses.push(
      isOpaque(stored)
        ? `Transparency is lost in ${share(reshaded)}.`
        : `Partial transparency is lost in ${share(reshaded)}, since a pixel is either shown or hidden.`,
    );
  return losses;
}
