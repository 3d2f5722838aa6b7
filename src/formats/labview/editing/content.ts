import { ByteWriter } from '../../../binary/byte-writer';
import { concatBytes, equalBytes, hasSignature } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { type CodePage, encodeText, unencodableReason } from '../../../text/code-pages';
import { counted } from '../../../text/numbers';
import type { Converted, Destination, ImportedFile } from '../../contract/editing';
import type { Contents } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { withStored } from '../../shared/replace-stored';
import { converted, isTextFile, textOfFile } from '../../shared/text-file';
import type { LabviewResource } from '../container/layout';
import { dropZeros, looksLikeZlib, maskZip, packZlib, restoreZeros, unpackZlib } from '../payloads/packing';
import type { StoredText } from '../payloads/payload-reader';
import {
  isEditableList,
  isEditableText,
  parseList,
  parseText,
  TEXT_KEY,
  TEXT_LENGTH_SIZES,
} from '../payloads/strings';
import { codePageOfText } from '../text/text-guess';
import { refuseChecksummed } from './refusals';

const LONGEST_SHORT_TEXT = 255;

/** `payload` may be unpacked, as it is exported, or packed, as the hex editor has it. */
export function withPayload(
  resource: LabviewResource,
  payload: Uint8Array,
  contents: Contents<LabviewResource>,
): LabviewResource | Refusal {
  const result = withStored(resource, packedLike(resource, payload));
  if (result === resource) return resource;
  const reason = refuseChecksummed(resource, contents);
  return reason ? new Refusal(reason) : result;
}

/** The old bytes where they unpack to the same, since another compressor gives other ones. */
export function packedLike({ type, stored }: LabviewResource, payload: Uint8Array): Uint8Array {
  const holdsSame = (unpack: (packed: Uint8Array) => Uint8Array): boolean => {
    const unpacked = unlessFaulty(() => unpack(stored));
    return unpacked !== undefined && equalBytes(unpacked, payload);
  };
  if (type === 'LVzp') return hasSignature(payload, 'PK') ? maskZip(payload) : payload;
  if (type === 'CPRF') {
    if (unlessFaulty(() => restoreZeros(payload))) return payload;
    return holdsSame(restoreZeros) ? stored : dropZeros(payload);
  }
  const isZlib = type === 'ZCRF' || (looksLikeZlib(stored) && unlessFaulty(() => unpackZlib(stored)));
  if (!isZlib || looksLikeZlib(payload)) return payload;
  return holdsSame(unpackZlib) ? stored : packZlib(payload);
}

export function withText(
  resource: LabviewResource,
  editKey: string,
  text: string,
  contents: Contents<LabviewResource>,
): LabviewResource | Refusal {
  const listed =
    isEditableList(resource, contents) &&
    parseList(resource, contents.codePage).find((_, at) => `${at}` === editKey);
  if (listed) return withListedText(resource, listed, text, contents.codePage);
  if (editKey !== TEXT_KEY || !isEditableText(resource, contents))
    return new Refusal('This text cannot be edited.');
  const old = parseText(resource, contents.codePage);
  return text === old.text ? resource : storing(resource, text, codePageOfText(old.bytes, contents.codePage));
}

function withListedText(
  resource: LabviewResource,
  old: StoredText,
  text: string,
  codePage: CodePage,
): LabviewResource | Refusal {
  if (text === old.text) return resource;
  const bytes = countedText(text, 1, codePageOfText(old.bytes, codePage));
  if (bytes instanceof Refusal) return bytes;
  const { stored } = resource;
  return withStored(
    resource,
    concatBytes([stored.subarray(0, old.offset), bytes, stored.subarray(old.offset + 1 + old.bytes.length)]),
  );
}

/** A text file as a description, a title or a help text. It takes the line ends of the text that it replaces. */
export function convertText(
  file: ImportedFile,
  { type, replacing }: Destination<LabviewResource>,
  { codePage }: Contents<LabviewResource>,
): Converted<LabviewResource> | Refusal | undefined {
  const lengthSize = TEXT_LENGTH_SIZES.get(type);
  if (!lengthSize || !isTextFile(file)) return undefined;
  const text = textOfFile(file);
  if (text instanceof Refusal) return text;
  const old = replacing && unlessFaulty(() => parseText(replacing, codePage));
  if (!old) return converted(countedText(text, lengthSize, codePage));
  const lines = text.replaceAll('\n', /\r\n?|\n/.exec(old.text)?.[0] ?? '\n');
  const result = storing(replacing, lines, codePageOfText(old.bytes, codePage));
  return result instanceof Refusal ? result : { payload: result.stored };
}

/** A text reads the same in the code page of its new file. */
export function adopt(
  resource: LabviewResource,
  { codePage }: Contents<LabviewResource>,
  source: Contents<LabviewResource>,
): LabviewResource | Refusal {
  if (codePage === source.codePage || !TEXT_LENGTH_SIZES.has(resource.type)) return resource;
  const old = unlessFaulty(() => parseText(resource, source.codePage));
  return old ? storing(resource, old.text, codePage) : resource;
}

/** Bytes after the old text stay. */
function storing(resource: LabviewResource, text: string, codePage: CodePage): LabviewResource | Refusal {
  const lengthSize = TEXT_LENGTH_SIZES.get(resource.type)!;
  const bytes = countedText(text, lengthSize, codePage);
  if (bytes instanceof Refusal) return bytes;
  const rest = resource.stored.subarray(lengthSize + parseText(resource, codePage).bytes.length);
  return withStored(resource, concatBytes([bytes, rest]));
}

function countedText(text: string, lengthSize: 1 | 4, codePage: CodePage): Uint8Array | Refusal {
  const bytes = encodeText(text, codePage);
  if (!bytes) return new Refusal(unencodableReason(text, codePage));
  if (lengthSize === 1 && bytes.length > LONGEST_SHORT_TEXT) {
    return new Refusal(
      `The text is too long: ${counted(bytes.length, 'byte')}, and ${LONGEST_SHORT_TEXT} is the most.`,
    );
  }
  return new ByteWriter('big')[lengthSize === 1 ? 'u8' : 'u32'](bytes.length).bytes(bytes).toBytes();
}
