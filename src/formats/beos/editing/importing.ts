import { concatBytes, hasSignature, unitsToString } from '../../../binary/bytes';
import { isValidText } from '../../../binary/code-pages';
import { unlessFaulty } from '../../../binary/format-error';
import { encodedPicture } from '../../../media/encoded-pictures';
import type { ImportedFile } from '../../editing';
import type { Container, ResourceType } from '../../format';
import { Refusal } from '../../refusal';
import type { BeosLayout, BeosResource } from '../layout';
import { TRANSLATOR_BITMAP_SIGNATURE } from '../payloads/bitmap';
import { HVIF_SIGNATURE } from '../payloads/hvif';
import { isMessage } from '../payloads/message';
import { STRING_TYPES } from '../payloads/string';

const NATIVE_PICTURE_TYPES = ['CURS', 'ICON', 'MICN', 'VICN'];

export function suggestType({ name, bytes }: ImportedFile): ResourceType {
  if (hasSignature(bytes, HVIF_SIGNATURE)) return 'VICN';
  if (hasSignature(bytes, TRANSLATOR_BITMAP_SIGNATURE)) return 'bits';
  if (isMessage(bytes)) return 'MSGG';
  const encoding = unlessFaulty(() => encodedPicture(bytes))?.encoding;
  if (encoding === 'image/png') return 'PNG ';
  if (encoding === 'image/jpeg') return 'JPEG';
  return /\.txt$/i.test(name) && isValidText(bytes, 'utf-8') ? 'CSTR' : 'RAWT';
}

/** A new resource is named after its file. */
export function importFile(
  { name, bytes }: ImportedFile,
  type: ResourceType,
  { layout: { byteOrder } }: Container<BeosResource, BeosLayout>,
): BeosResource[] | Refusal {
  if (typeof type !== 'string') return new Refusal('A type is four characters.');
  if (
    NATIVE_PICTURE_TYPES.includes(type) &&
    (/\.svg$/i.test(name) || unlessFaulty(() => encodedPicture(bytes)))
  ) {
    return new Refusal(`Haiku reads ${type} only in its own form, and pictures are not converted to it.`);
  }
  const lacksNul = STRING_TYPES.includes(type) && !bytes.includes(0);
  const stored = lacksNul ? concatBytes([bytes, Uint8Array.of(0)]) : bytes;
  const storedName = unitsToString(new TextEncoder().encode(name)) || null;
  return [{ key: 0, type, id: 1, name: storedName, size: stored.length, stored, byteOrder }];
}
