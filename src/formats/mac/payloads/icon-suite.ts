/** icns: "icns", u32 length, then elements of a type, a u32 length that counts these 8 bytes, and data. */
import { hasSignature } from '../../../binary/bytes';
import { attempt, damaged, FormatError } from '../../../binary/format-error';
import { encodedPicture, encodingName } from '../../../media/encoded-pictures';
import type { Picture } from '../../../media/media-types';
import { blankPicture, sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import { counted } from '../../../text/numbers';
import type { MacResource } from '../container/layout';
import { checkItemCount, payloadReader } from './fields';
import { depthText, ICON_KINDS, iconPicture } from './icons';

/** Red, green and blue planes, with an element of 8-bit alpha beside them. */
export const TRUE_COLOUR = new Map([
  ['is32', { side: 16, maskType: 's8mk' }],
  ['il32', { side: 32, maskType: 'l8mk' }],
  ['ih32', { side: 48, maskType: 'h8mk' }],
  ['it32', { side: 128, maskType: 't8mk' }],
]);

export function decodeIconSuite({ stored }: MacResource): Decoded {
  const elements = readElements(stored);
  const pictures: Picture[] = [];
  const faults: string[] = [];
  for (const type of elements.keys()) {
    const picture = attempt(() => elementPicture(type, elements));
    if (picture instanceof FormatError) faults.push(`in ${type}, ${picture.message}`);
    else if (picture) pictures.push(picture);
  }
  const widths = [...new Set(pictures.map(({ width }) => width))].sort((left, right) => left - right);
  return {
    label: counted(pictures.length, 'icon') + (widths.length > 0 ? `: ${widths.join(', ')}` : ''),
    preview: pictures.length > 0 ? { kind: 'imageSet', pictures } : { kind: 'bytes' },
    facts: [
      { label: 'Elements', value: [...elements.keys()].join(', ') },
      ...(faults.length > 0 ? [{ label: 'Left out', value: faults.join('; ') }] : []),
    ],
    toFile: () => ({ extension: 'icns', bytes: stored }),
  };
}

export function readElements(payload: Uint8Array): Map<string, Uint8Array> {
  if (!hasSignature(payload, 'icns')) throw damaged('the data does not start like an icon suite');
  const whole = payloadReader(payload, 'the icon suite').skip(4);
  const reader = whole.section(whole.u32() - 8).begin('an element');
  const elements = new Map<string, Uint8Array>();
  while (reader.remaining > 0) {
    elements.set(reader.typeCode(), reader.bytes(reader.u32() - 8));
    checkItemCount(elements.size);
  }
  return elements;
}

function elementPicture(type: string, elements: ReadonlyMap<string, Uint8Array>): Picture | undefined {
  const data = elements.get(type)!;
  const captioned = (picture: Picture, kind: string): Picture => ({
    ...picture,
    caption: `${sizeText(picture)}, ${kind}`,
  });
  const classic = ICON_KINDS.get(type);
  if (classic) {
    const picture = iconPicture(type, data, (sibling) => elements.get(sibling));
    return captioned(picture, depthText(classic.bitsPerPixel));
  }
  const encoded = encodedPicture(data);
  if (encoded) return captioned(encoded, encodingName(encoded));
  const kind = TRUE_COLOUR.get(type);
  if (!kind) return undefined;
  const colours = data.subarray(type === 'it32' ? 4 : 0);
  return captioned(trueColourPicture(kind.side, colours, elements.get(kind.maskType)), depthText(32));
}

/** Four bytes per pixel are not packed. Otherwise a byte below 128 starts n + 1 bytes, and any other a run of n - 125. */
function trueColourPicture(side: number, data: Uint8Array, alpha: Uint8Array | undefined): Picture {
  const picture = blankPicture(side, side);
  const count = side * side;
  if (data.length === count * 4) {
    picture.bytes.set(data.subarray(1));
  } else {
    const reader = payloadReader(data, 'a run of pixels');
    for (let done = 0; done < count * 3;) {
      const code = reader.u8();
      const repeated = code < 0x80 ? undefined : reader.u8();
      const end = Math.min(count * 3, done + (code < 0x80 ? code + 1 : code - 125));
      for (; done < end; done++)
        picture.bytes[(done % count) * 4 + Math.floor(done / count)] = repeated ?? reader.u8();
    }
  }
  for (let pixel = 0; pixel < count; pixel++) picture.bytes[pixel * 4 + 3] = alpha?.[pixel] ?? 0xff;
  return picture;
}
