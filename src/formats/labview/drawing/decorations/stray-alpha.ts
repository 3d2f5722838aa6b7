/**
 * What LabVIEW has drawn itself, such as the face of an XNode, can be saved with all its colours but an alpha of 0.
 * A picture that is truly transparent has soft edges, or only one or two colours where nothing shows,
 * and something of it does show.
 */
import { decode } from 'fast-png';
import type { Picture } from '../../../../media/media-types';

/** The decoder has no limit of its own, and deflate packs up to a thousand bytes into one. */
const [MOST_BYTES, MOST_PIXELS] = [32 * 1024, 512 * 512];
const MOST_UNSEEN_COLOURS = 2;

export function withoutStrayAlpha(picture: Picture): Picture {
  const { width, height } = picture;
  const pixels = picture.bytes.length <= MOST_BYTES && width * height <= MOST_PIXELS && rgbaOf(picture);
  if (!pixels) return picture;
  const unseen = new Set<number>();
  let showsAnything = false;
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3];
    if (alpha === 0) unseen.add((pixels[at]! << 16) | (pixels[at + 1]! << 8) | pixels[at + 2]!);
    else if (alpha === 0xff) showsAnything = true;
    else return picture;
    pixels[at + 3] = 0xff;
  }
  return unseen.size > (showsAnything ? MOST_UNSEEN_COLOURS : 1)
    ? { width, height, encoding: 'rgba', bytes: pixels }
    : picture;
}

function rgbaOf({ width, height, bytes }: Picture): Uint8Array | undefined {
  try {
    const { data, channels, depth } = decode(bytes);
    return channels === 4 && depth === 8 && data.length === width * height * 4
      ? Uint8Array.from(data)
      : undefined;
  } catch {
    // Whoever shows the picture may still make something of it.
    return undefined;
  }
}
