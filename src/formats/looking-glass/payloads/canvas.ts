import { damaged, FormatError } from '../../../binary/format-error';
import type { Picture } from '../../../media/media-types';
import { checkImageSize, indexedPicture, type Palette, sizeText } from '../../../media/pixels';
import { grouped } from '../../../text/numbers';

/** Far above the games' screens. A few run-length bytes can claim any size, so the general limit is too kind. */
export const MOST_PIXELS = 2048 * 2048;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** One palette index per pixel, top row first. */
export interface Canvas extends Size {
  readonly bytes: Uint8Array;
}

export function checkCanvasSize(size: Size): void {
  checkImageSize(size.width, size.height);
  if (size.width * size.height > MOST_PIXELS) {
    throw new FormatError('limit', `${sizeText(size)} is over the limit of ${grouped(MOST_PIXELS)} pixels`);
  }
}

export function blankCanvas({ width, height }: Size): Canvas {
  checkCanvasSize({ width, height });
  return { width, height, bytes: new Uint8Array(width * height) };
}

export function canvasPicture(canvas: Canvas, palette: Palette): Picture {
  return indexedPicture({ ...canvas, bitsPerPixel: 8 }, palette);
}

/** Draws frame `index` over the one before, and gives its palette. It is called in order, starting at 0. */
export type FramePainter = (index: number) => Palette;

/** Frames that build on each other: going back starts over on a blank canvas. */
export function framePlayer(
  size: Size,
  frameCount: number,
  start: (canvas: Canvas) => FramePainter,
): (index: number) => Picture {
  let playing: { canvas: Canvas; paint: FramePainter; next: number; palette?: Palette } | undefined;
  return (index) => {
    if (!(Number.isInteger(index) && index >= 0 && index < frameCount))
      throw damaged(`it has no frame ${index}`);
    let state = playing;
    if (!state || index < state.next - 1) {
      const canvas = blankCanvas(size);
      state = { canvas, paint: start(canvas), next: 0 };
    }
    // A frame that fails half way leaves a canvas that must not be used again.
    playing = undefined;
    while (!state.palette || state.next <= index) state.palette = state.paint(state.next++);
    playing = state;
    return canvasPicture(state.canvas, state.palette);
  };
}
