import { unlessFaulty } from '../../../binary/format-error';
import type { Picture } from '../../../media/media-types';
import { blankPicture, sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import type { Cell } from '../../../previews/preview';
import { counted } from '../../../text/numbers';
import { findResource, shownIdentifier } from '../references/find-resource';
import type { ResourceInFile } from '../structures/payload-reader';
import { parseToolbar, type Toolbar } from '../structures/toolbar';
import { TYPE } from '../types';
import { bitmapPicture } from './bitmap';

export function decodeToolbar(source: ResourceInFile): Decoded {
  const toolbar = parseToolbar(source);
  const bitmap = findResource(source, TYPE.bitmap, shownIdentifier(source));
  const strip = bitmap && unlessFaulty(() => bitmapPicture(bitmap));
  let buttons = 0;
  const rows = toolbar.commands.map((command): Cell[] => {
    if (command === 0) return ['Separator', ''];
    const picture = strip && cutButton(strip, toolbar, buttons);
    const text = String(++buttons);
    return [picture ? { text, picture } : text, String(command)];
  });
  return {
    label: `${counted(buttons, 'button')}, ${sizeText(toolbar)}`,
    preview: { kind: 'table', columns: ['Button', 'Command'], rows },
    facts: [{ label: 'Button size', value: sizeText(toolbar) }],
  };
}

function cutButton(strip: Picture, { width, height }: Toolbar, index: number): Picture | undefined {
  if (strip.encoding !== 'rgba' || width * height === 0 || (index + 1) * width > strip.width)
    return undefined;
  const button = blankPicture(width, Math.min(height, strip.height));
  for (let y = 0; y < button.height; y++) {
    const from = (y * strip.width + index * width) * 4;
    button.bytes.set(strip.bytes.subarray(from, from + width * 4), y * width * 4);
  }
  return button;
}
