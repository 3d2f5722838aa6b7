/**
 * u16 1, u16 button width, u16 button height, u16 count, then u16 commands, of which 0 is a separator.
 * The buttons' pictures lie side by side in the bitmap that has the toolbar's id or name.
 */
import { unlessFaulty, unsupported } from '../../../binary/format-error';
import type { Picture } from '../../../media/media-types';
import { blankPicture, sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import type { Cell } from '../../../previews/preview';
import { counted } from '../../../text/numbers';
import { findResource, shownIdentifier } from '../references/find-resource';
import { type ResourceInFile, WindowsPayloadReader } from '../structures/payload-reader';
import { TYPE } from '../types';
import { bitmapPicture } from './bitmap';

export interface Toolbar {
  readonly width: number;
  readonly height: number;
  readonly commands: readonly number[];
}

function parseToolbar(source: ResourceInFile): Toolbar {
  const reader = new WindowsPayloadReader(source, 'the toolbar');
  const version = reader.u16();
  if (version !== 1) throw unsupported(`the toolbar has version ${version}`);
  const [width, height, count] = [reader.u16(), reader.u16(), reader.u16()];
  reader.need(count * 2);
  return { width, height, commands: Array.from({ length: count }, () => reader.u16()) };
}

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
