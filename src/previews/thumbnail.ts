import type { Picture } from '../media/media-types';
import { shrink } from '../media/pixels';
import type { Decoded } from './decoded';
import { THUMBNAIL_SIDE } from './kinds/image';
import { kindOf } from './preview-kinds';

/** A PNG or JPEG cannot be shrunk here, and the page would decode it whole for every row in view. */
const LARGEST_ENCODED = { bytes: 512 * 1024, pixels: 2048 * 1024 };

export function representativePicture(decoded: Decoded): Picture | undefined {
  return kindOf(decoded.preview).picture(decoded.preview, decoded);
}

export function thumbnailOf(picture: Picture): Picture | undefined {
  const small = shrink(picture, THUMBNAIL_SIDE);
  const isAffordable =
    small.bytes.length <= LARGEST_ENCODED.bytes && small.width * small.height <= LARGEST_ENCODED.pixels;
  return isAffordable ? small : undefined;
}
