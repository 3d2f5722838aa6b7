import type { Picture } from '../../media/media-types';
import { pictureFile } from '../../media/picture-file';
import { sizeText } from '../../media/pixels';
import { fingerprint } from '../fingerprint';
import type { ImagePreview, ImageSetPreview } from '../preview';
import type { PreviewKind } from './preview-kind';

/** Twice what a row shows, for dense screens. */
export const THUMBNAIL_SIDE = 32;

export const imageKind: PreviewKind<ImagePreview> = {
  lines: ({ picture }) => [pictureLine(picture)],
  words: () => [],
  files: ({ picture }) => [pictureFile(picture)],
  picture: ({ picture }) => picture,
};

export const imageSetKind: PreviewKind<ImageSetPreview> = {
  lines: ({ pictures }) => pictures.map(pictureLine),
  words: () => [],
  *files({ pictures }) {
    for (const [index, picture] of pictures.entries())
      yield { ...pictureFile(picture), suffix: `-${index + 1}` };
  },
  picture: ({ pictures }) => bestForThumbnail(pictures),
};

/** An icon group lists each size from its fewest colours to its most. */
export function bestForThumbnail<Item extends { width: number }>(items: readonly Item[]): Item | undefined {
  return items.findLast(({ width }) => width === THUMBNAIL_SIDE) ?? items[0];
}

function pictureLine(picture: Picture): string {
  return `Picture ${describePicture(picture)}, ${fingerprint(picture.bytes)}`;
}

export function describePicture(picture: Picture): string {
  const { caption, hotspot } = picture;
  const size = sizeText(picture);
  const described = caption?.includes(size) ? [caption] : [size, caption];
  return [...described, hotspot && `hotspot ${hotspot.x},${hotspot.y}`].filter(Boolean).join(', ');
}
