import type { ShownFrames } from '../../src/previews/scene/queries';
import { sceneToSvg } from '../../src/previews/scene/to-svg';
import type { LoadedDrawing } from './loaded-drawing';

/** Browsers give an empty canvas beyond these. */
const LONGEST_SIDE = 16_384;
const MOST_PIXELS = 100_000_000;

/** In the drawing's own colours, at its own size. A PNG that would be too large is scaled down. */
export async function pictureBytes(
  loaded: LoadedDrawing,
  shownFrames: ShownFrames,
  extension: 'svg' | 'png',
): Promise<Uint8Array> {
  await loaded.fetchIcons();
  const { scene, icons } = loaded;
  const svg = sceneToSvg(scene, { icons, shownFrames });
  if (extension === 'svg') return new TextEncoder().encode(svg);

  const { width, height } = scene.bounds;
  const scale = Math.min(
    1,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
