import { hasSignature } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { encodedPicture } from '../../../media/encoded-pictures';
import { unitsToString } from '../../../text/code-units';
import type { Converted, Destination, ImportedFile } from '../../contract/editing';
import type { Container, ResourceType } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { hasTextName, nulEndedFile } from '../../shared/text-file';
import type { BeosLayout, BeosResource } from '../container/layout';
import { TRANSLATOR_BITMAP_SIGNATURE } from '../payloads/bitmap';
import { isMessage } from '../payloads/message/message';
import { STRING_TYPES } from '../payloads/string';
import { HVIF_SIGNATURE } from '../payloads/vector-icon/hvif';

export function suggestType(file: ImportedFile): ResourceType {
  const { bytes } = file;
  if (hasSignature(bytes, HVIF_SIGNATURE)) return 'VICN';
  if (hasSignature(bytes, TRANSLATOR_BITMAP_SIGNATURE)) return 'bits';
  if (isMessage(bytes)) return 'MSGG';
  const encoding = unlessFaulty(() => encodedPicture(bytes))?.encoding;
  if (encoding === 'image/png') return 'PNG ';
  if (encoding === 'image/jpeg') return 'JPEG';
  return hasTextName(file) ? 'CSTR' : 'RAWT';
}

export function convert(
  file: ImportedFile,
  { type }: Destination,
): Converted<BeosResource> | Refusal | undefined {
  return STRING_TYPES.includes(String(type)) ? nulEndedFile(file, 'utf-8') : undefined;
}

/** A new resource is named after its file. */
export function importFile(
  file: ImportedFile,
  type: ResourceType,
  { layout: { byteOrder } }: Container<BeosResource, BeosLayout>,
): BeosResource[] | Refusal {
  const { name, bytes: stored } = file;
  if (typeof type !== 'string') return new Refusal('A type is four characters.');
  const storedName = unitsToString(new TextEncoder().encode(name)) || null;
  return [{ key: 0, type, id: 1, name: storedName, size: stored.length, stored, byteOrder }];
}
