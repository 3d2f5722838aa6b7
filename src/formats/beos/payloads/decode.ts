/** Chooses a decoder. Applications put pictures and messages under any type, so content is asked before the type. */
import type { ByteOrder } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { attempt, damaged, FormatError, unlessFaulty } from '../../../binary/format-error';
import type { Decoded } from '../../../previews/decoded';
import { sniffMedia, sniffText } from '../../../previews/sniff';
import type { BeosResource } from '../container/layout';
import { decodeBitmap, parseTranslatorBitmap, TRANSLATOR_BITMAP_SIGNATURE } from './bitmap';
import { decodeCursor } from './cursor';
import { decodeIcon } from './icon';
import { decodeLaunchFlags } from './launch-flags';
import { isMessage } from './message/message';
import { decodeMessage } from './message/tree';
import { decodeString, STRING_TYPES } from './string';
import { decodeValues, valueTypeOf } from './values';
import { HVIF_SIGNATURE } from './vector-icon/hvif';
import { decodeVectorIcon } from './vector-icon/vector-icon';
import { decodeVersion } from './version';

const DECODERS = new Map<string, (payload: Uint8Array, order: ByteOrder) => Decoded>([
  ['APPF', decodeLaunchFlags],
  ['APPV', decodeVersion],
  ['CURS', decodeCursor],
  ['ICON', decodeIcon],
  ['MICN', decodeIcon],
]);

/** Types whose payloads always have a signature. */
const PROMISED_CONTENT = new Map([
  ['JPEG', 'a JPEG image'],
  ['JPG ', 'a JPEG image'],
  ['MSGG', 'a message'],
  ['PNG ', 'a PNG image'],
  ['VICN', 'a vector icon'],
]);

export function decodeBeos(resource: BeosResource): Decoded | undefined {
  const byContent = attempt(() => decodeByContent(resource.stored));
  if (!(byContent instanceof FormatError))
    return byContent ?? decodeByType(resource) ?? sniffText(resource.stored, 'utf-8');
  // A string, a colour or an icon may start with a signature by chance.
  const byType = unlessFaulty(() => decodeByType(resource));
  if (!byType) throw byContent;
  return byType;
}

function decodeByContent(payload: Uint8Array): Decoded | undefined {
  if (isMessage(payload)) return decodeMessage(payload);
  if (hasSignature(payload, HVIF_SIGNATURE)) return decodeVectorIcon(payload);
  if (hasSignature(payload, TRANSLATOR_BITMAP_SIGNATURE))
    return decodeBitmap(parseTranslatorBitmap(payload), []);
  return sniffMedia(payload);
}

export function hasDecoder(type: string): boolean {
  return (
    PROMISED_CONTENT.has(type) || STRING_TYPES.includes(type) || DECODERS.has(type) || !!valueTypeOf(type, 0)
  );
}

export function decodeByType({ type, stored, byteOrder }: BeosResource): Decoded | undefined {
  const promised = PROMISED_CONTENT.get(type);
  if (promised) throw damaged(`the data does not start like ${promised}`);
  if (STRING_TYPES.includes(type)) return decodeString(stored);
  const valueType = valueTypeOf(type, stored.length);
  return valueType ? decodeValues(stored, byteOrder, valueType) : DECODERS.get(type)?.(stored, byteOrder);
}
