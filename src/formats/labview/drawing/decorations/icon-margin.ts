import type { Picture } from '../../../../media/media-types';

/** An icon may be smaller than its 32 pixels. The white around it is clear, so that wires reach what is drawn. */
export function withClearMargin(icon: Picture): Picture {
  const { width, height } = icon;
  const bytes = icon.bytes.slice();
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (bytes.subarray(pixel * 4, pixel * 4 + 3).every((channel) => channel === 0xff)) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
  }
  if (right < 0) return icon;
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      if (x < left || x > right || y < top || y > bottom) bytes[(y * width + x) * 4 + 3] = 0;
  return { ...icon, bytes };
}
