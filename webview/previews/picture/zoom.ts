const STEPS = [1 / 16, 1 / 8, 1 / 4, 1 / 3, 1 / 2, 2 / 3, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32];
const LARGEST_FIT = 8;
/** For a picture no higher than this, such as the strip of a font, scrolling beats a dot or a line. */
const LARGEST_UNSHRUNK = 64;

/** The `gap` of `.picture-set`, and the least width and the height of a caption under a picture. */
const GAP = 12;
const CAPTION = { width: 84, height: 36 };

interface Extent {
  width: number;
  height: number;
}

export function steppedZoom(zoom: number, direction: 1 | -1): number {
  return (direction > 0 ? STEPS.find((step) => step > zoom) : STEPS.findLast((step) => step < zoom)) ?? zoom;
}

/** Enlarges by whole steps only, so that pixels stay square. A set shrinks only to fit the width, and then scrolls. */
export function fittingZoom(pictures: readonly (Extent & { caption?: string })[], room: Extent): number {
  for (let zoom = LARGEST_FIT; zoom >= 1; zoom--) {
    if (wrappedHeight(pictures, zoom, room.width) <= room.height) return zoom;
  }
  const height = pictures.length > 1 ? Infinity : room.height - (pictures[0]?.caption ? CAPTION.height : 0);
  const zoom = pictures.reduce(
    (least, each) => Math.min(least, room.width / each.width, height / each.height),
    1,
  );
  const isSmall = pictures.every((each) => each.height <= LARGEST_UNSHRUNK);
  return isSmall ? 1 : Math.max(zoom, 0.01);
}

function wrappedHeight(
  pictures: readonly (Extent & { caption?: string })[],
  zoom: number,
  lineWidth: number,
): number {
  let [left, top, bottom] = [0, 0, 0];
  for (const picture of pictures) {
    if (picture.width * zoom > lineWidth) return Infinity;
    const width = Math.max(picture.width * zoom, picture.caption ? CAPTION.width : 0);
    if (left > 0 && left + width > lineWidth) [left, top] = [0, bottom + GAP];
    left += width + GAP;
    bottom = Math.max(bottom, top + picture.height * zoom + (picture.caption ? CAPTION.height : 0));
  }
  return bottom;
}
