import { unlessFaulty } from '../binary/format-error';
import type { Picture } from '../media/media-types';
import { shrink } from '../media/pixels';
import type { Decoded } from './decoded';

/** Twice what a row shows, for dense screens. */
const SIDE = 32;
/** A PNG or JPEG cannot be shrunk here, and the page would decode it whole for every row in view. */
const LARGEST_ENCODED = { bytes: 512 * 1024, pixels: 2048 * 1024 };

export function thumbnailOf(decoded: Decoded): Picture | undefined {
  const picture = representativePicture(decoded);
  if (!picture) return undefined;
  const small = shrink(picture, SIDE);
  const isAffordable =
    small.bytes.length <= LARGEST_ENCODED.bytes && small.width * small.height <= LARGEST_ENCODED.pixels;
  return isAffordable ? small : undefined;
}

export function representativePicture({ preview, frameAt }: Decoded): Picture | undefined {
  if (preview.kind === 'image') return preview.picture;
  if (preview.kind === 'frames' && preview.frameSeconds.length > 0) return unlessFaulty(() => frameAt?.(0));
  if (preview.kind === 'table' && preview.rows.length === 1) {
    return preview.rows[0]!.flatMap((cell) => (typeof cell === 'string' ? [] : (cell.picture ?? [])))[0];
  }
  if (preview.kind !== 'imageSet') return undefined;
  // An icon group lists each size from its fewest colours to its most.
  return preview.pictures.findLast(({ width }) => width === SIDE) ?? preview.pictures[0];
}
