import type { Picture } from '../../src/media/media-types';

/** Without the colours of pixels that are wholly transparent. */
export function visiblePixels({ bytes }: Pick<Picture, 'bytes'>) {
  return Uint8Array.from(bytes, (level, at) => (bytes[at | 3] === 0 ? 0 : level));
}

/** `colourAt` gives 0xRRGGBBAA. */
export function painted(width: number, height: number, colourAt: (x: number, y: number) => number): Picture {
  const view = new DataView(new ArrayBuffer(4 * width * height));
  for (let at = 0; at < width * height; at++)
    view.setUint32(4 * at, colourAt(at % width, Math.floor(at / width)));
  return { width, height, encoding: 'rgba', bytes: new Uint8Array(view.buffer) };
}
