import type { Picture } from '../media-types';
import { blankPicture } from '../pixels';

export type Size = Pick<Picture, 'width' | 'height'>;

export function square(side: number): Size {
  return { width: side, height: side };
}

export function haveSameSize(one: Size, other: Size): boolean {
  return one.width === other.width && one.height === other.height;
}

/** The picture's own size, or the largest of its shape that fits into a square. */
export function sizeWithin({ width, height }: Size, side: number): Size {
  return scaledSize({ width, height }, Math.min(1, side / Math.max(width, height)));
}

function scaledSize({ width, height }: Size, scale: number): Size {
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/**
 * Keeps the picture's shape, and centres it between transparent margins. A new pixel is the mean of the area that it
 * covers, weighted by opacity, so thin lines survive and hidden colours do not bleed into an edge.
 */
export function fitted(picture: Picture, size: Size): Picture {
  if (haveSameSize(picture, size)) return picture;
  const inner = scaledSize(picture, Math.min(size.width / picture.width, size.height / picture.height));
  const [left, top] = [(size.width - inner.width) >> 1, (size.height - inner.height) >> 1];
  const [across, down] = [picture.width / inner.width, picture.height / inner.height];
  const result = blankPicture(size.width, size.height);
  for (let y = 0; y < inner.height; y++)
    for (let x = 0; x < inner.width; x++)
      result.bytes.set(
        meanOf(picture, x * across, y * down, across, down),
        ((top + y) * size.width + left + x) * 4,
      );
  return result;
}

function meanOf(
  { width, height, bytes }: Picture,
  left: number,
  top: number,
  across: number,
  down: number,
): number[] {
  const [right, bottom] = [Math.min(left + across, width), Math.min(top + down, height)];
  let [red, green, blue, opacity] = [0, 0, 0, 0];
  for (let y = Math.floor(top); y < bottom; y++) {
    const rowShare = Math.min(y + 1, bottom) - Math.max(y, top);
    for (let x = Math.floor(left); x < right; x++) {
      const at = (y * width + x) * 4;
      const weight = rowShare * (Math.min(x + 1, right) - Math.max(x, left)) * bytes[at + 3]!;
      red += weight * bytes[at]!;
      green += weight * bytes[at + 1]!;
      blue += weight * bytes[at + 2]!;
      opacity += weight;
    }
  }
  const alpha = Math.round(opacity / (across * down));
  return alpha === 0 ? [] : [...[red, green, blue].map((sum) => Math.round(sum / opacity)), alpha];
}
