/** New payloads: typed text, and files. */
import { ByteWriter } from '../../../binary/byte-writer';
import { concatBytes, hasSignature } from '../../../binary/bytes';
import { PNG_SIGNATURE } from '../../../media/encoded-pictures';
import { type CodePage, decodeText, encodeText, unencodableReason } from '../../../text/code-pages';
import { counted } from '../../../text/numbers';
import { withStoredText } from '../../shared/stored-text';
import type { Converted, Destination, ImportedFile } from '../../contract/editing';
import type { ResourceType } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { converted, hasTextName, isTextFile, textOfFile } from '../../shared/text-file';
import { COMPRESSED, FIRST_FREE_ID, isCompressed, type MacResource } from '../container/layout';
import type { MacContents } from '../lookup';
import { PICTURE_FILE_HEADER_SIZE, pictureVersion } from '../payloads/pict/picture';
import { textExtents, unicodeTextOf } from '../payloads/strings';

const LONGEST_STRING = 255;

export function withPayload(resource: MacResource, stored: Uint8Array): MacResource {
  const result = { ...resource, stored, size: stored.length };
  const wasUnpacked = isCompressed(resource) && !isCompressed(result);
  return wasUnpacked ? { ...result, attributes: resource.attributes & ~COMPRESSED } : result;
}

export function withText(
  resource: MacResource,
  editKey: string,
  text: string,
  { codePage }: MacContents,
): MacResource | Refusal {
  const { type, stored } = resource;
  if ((type === 'utf8' || type === 'utxt') && editKey === '0' && !isCompressed(resource))
    return withUnicodeText(resource, text);
  const extent = isCompressed(resource)
    ? undefined
    : textExtents(resource).find((_, at) => `${at}` === editKey);
  if (!extent) return new Refusal('This text cannot be edited.');
  const end = extent.offset + extent.length;
  const old = decodeText(stored.subarray(extent.offset, end), codePage);
  const typed = withMacLineEnds(text, old);
  if (typed === old) return resource;
  const bytes = storedText(type, typed, codePage);
  if (bytes instanceof Refusal) return bytes;
  const start = type === 'TEXT' ? 0 : extent.offset - 1;
  return withPayload(resource, concatBytes([stored.subarray(0, start), bytes, stored.subarray(end)]));
}

/** These texts come from several systems, so they keep whichever line end they have. */
function withUnicodeText(resource: MacResource, typed: string): MacResource | Refusal {
  const { text: old, encoding } = unicodeTextOf(resource);
  const LINE_END = /\r\n?|\n/g;
  if (typed.replace(LINE_END, '\n') === old.replace(LINE_END, '\n')) return resource;
  const text = typed.replace(LINE_END, old.match(LINE_END)?.[0] ?? '\r');
  const stored = /[\uFFFD\p{Cs}]/u.test(text)
    ? undefined
    : withStoredText(resource.stored, encoding, old, text);
  return stored ? withPayload(resource, stored) : new Refusal('The text holds bytes that are no character.');
}

/** New lines end in CR. Those before and after the change keep the ends that they had. */
function withMacLineEnds(text: string, old = ''): string {
  const shown = old.replaceAll('\r', '\n');
  const typed = text.replace(/\r\n?/g, '\n');
  const shortest = Math.min(shown.length, typed.length);
  let [head, tail] = [0, 0];
  while (head < shortest && shown[head] === typed[head]) head++;
  while (head + tail < shortest && shown.at(-1 - tail) === typed.at(-1 - tail)) tail++;
  const middle = typed.slice(head, typed.length - tail).replaceAll('\n', '\r');
  return old.slice(0, head) + middle + old.slice(old.length - tail);
}

/** With a length byte, unless the type is bare text. */
function storedText(type: string, text: string, codePage: CodePage): Uint8Array | Refusal {
  const bytes = encodeText(text, codePage);
  if (!bytes) return new Refusal(unencodableReason(text, codePage));
  if (type === 'TEXT' || type === 'utf8') return bytes;
  return bytes.length > LONGEST_STRING
    ? new Refusal(
        `The text is too long: ${counted(bytes.length, 'byte')}, and ${LONGEST_STRING} is the most.`,
      )
    : concatBytes([Uint8Array.of(bytes.length), bytes]);
}

export function suggestType(file: ImportedFile): ResourceType | undefined {
  if (hasSignature(file.bytes, 'icns')) return 'icns';
  if (hasSignature(file.bytes, PNG_SIGNATURE)) return 'PNG ';
  if (isPictureFile(file)) return 'PICT';
  if (hasSignature(file.bytes, 'WAVE', 8)) return 'snd ';
  return hasTextName(file) ? 'TEXT' : undefined;
}

export function importFile({ bytes: stored }: ImportedFile, type: ResourceType): MacResource[] | Refusal {
  if (typeof type !== 'string') return new Refusal('A type is four characters.');
  return [{ key: 0, type, id: FIRST_FREE_ID, name: null, size: stored.length, stored, attributes: 0 }];
}

export function convert(
  file: ImportedFile,
  { type }: Destination<MacResource>,
  { codePage }: MacContents,
): Converted<MacResource> | Refusal | undefined {
  if (type === 'PICT' && isPictureFile(file))
    return { payload: file.bytes.subarray(PICTURE_FILE_HEADER_SIZE) };
  if (!(type === 'TEXT' || type === 'STR ' || type === 'utf8' || type === 'utxt') || !isTextFile(file))
    return undefined;
  const text = textOfFile(file);
  if (text instanceof Refusal) return text;
  const lines = withMacLineEnds(text);
  if (type !== 'utxt') return converted(storedText(type, lines, type === 'utf8' ? 'utf-8' : codePage));
  const writer = new ByteWriter('big');
  for (let index = 0; index < lines.length; index++) writer.u16(lines.charCodeAt(index));
  return { payload: writer.toBytes() };
}

function isPictureFile({ bytes }: ImportedFile): boolean {
  return !pictureVersion(bytes) && pictureVersion(bytes.subarray(PICTURE_FILE_HEADER_SIZE)) !== undefined;
}
