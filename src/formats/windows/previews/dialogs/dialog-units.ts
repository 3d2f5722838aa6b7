/**
 * A dialog unit is a quarter of the font's average character width and an eighth of its height.
 * Windows measures the font. Its fonts are not at hand here, so these are their usual proportions at 96 dpi.
 */
import type { Box } from '../../../../media/media-types';
import type { DialogPreview } from '../../../../previews/preview';
import type { DialogTemplate } from '../../structures/dialogs/dialog-template';

export interface DialogMetrics {
  readonly font: DialogPreview['font'];
  readonly characterWidth: number;
  readonly characterHeight: number;
}

const SYSTEM_FONT = { font: { family: 'System', pixelSize: 13 }, characterWidth: 8, characterHeight: 16 };
/** Asks for the font of message boxes. */
const MESSAGE_FONT_POINTS = 0x7fff;
const LARGEST_POINTS = 72;
const BOLD = 600;

const SUBSTITUTES = new Map([
  ['ms shell dlg', 'Microsoft Sans Serif'],
  ['ms shell dlg 2', 'Tahoma'],
  ['helv', 'MS Sans Serif'],
]);

/** Average width and height per pixel of font size. The usual gives 6×13 at 8 points, 7×15 at 9 and 8×16 at 10. */
const USUAL_PROPORTIONS = [0.58, 1.22] as const;
const PROPORTIONS: readonly (readonly [RegExp, number, number])[] = [
  [/^tahoma$/i, 0.56, 1.2],
  [/^verdana$/i, 0.66, 1.2],
  [/^courier/i, 0.62, 1.25],
  [/^(ms (ui |p)?gothic|ｍｓ |n?simsun|宋体|p?mingliu|新細明體)/i, 0.52, 1],
];

export function metricsOf({ font, isWide }: DialogTemplate): DialogMetrics {
  if (!font || font.face.value.toLowerCase() === 'system') return SYSTEM_FONT;
  const isMessageFont = font.points === MESSAGE_FONT_POINTS;
  const face = isMessageFont ? 'Segoe UI' : font.face.value;
  const family = SUBSTITUTES.get(face.toLowerCase()) ?? face;
  const points = isMessageFont ? 9 : Math.min(font.points || 8, LARGEST_POINTS);
  const pixelSize = Math.round((points * 96) / 72);
  const [, width, height] = PROPORTIONS.find(([faces]) => faces.test(family)) ?? [null, ...USUAL_PROPORTIONS];
  // 16-bit Windows sets every dialog's font in bold.
  const isBold = !isWide || font.weight >= BOLD;
  return {
    font: { family, pixelSize },
    characterWidth: Math.round(pixelSize * width) + (isBold ? 1 : 0),
    characterHeight: Math.round(pixelSize * height),
  };
}

export function toPixels(box: Box, { characterWidth, characterHeight }: DialogMetrics): Box {
  const across = (units: number): number => Math.round((units * characterWidth) / 4) || 0;
  const down = (units: number): number => Math.round((units * characterHeight) / 8) || 0;
  const [width, height] = [across(Math.max(box.width, 0)), down(Math.max(box.height, 0))];
  return { x: across(box.x), y: down(box.y), width, height };
}
