import { ByteWriter } from '../../../binary/byte-writer';
import { equalBytes, hasSignature } from '../../../binary/bytes';
import { attempt, FormatError, unlessFaulty } from '../../../binary/format-error';
import { type CodePage, encodeText, unencodableReason } from '../../../text/code-pages';
import { counted } from '../../../text/numbers';
import type { Contents } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { withStored } from '../../shared/replace-stored';
import type { LabviewResource } from '../container/layout';
import { decodeLabview } from '../payloads/decode';
import { dropZeros, looksLikeZlib, maskZip, packZlib, restoreZeros, unpackZlib } from '../payloads/packing';
import { isEditableText, parseText, TEXT_KEY, TEXT_LENGTH_SIZES } from '../payloads/strings';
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
  if (reason) return new Refusal(reason);
  const wasReadable = !(attempt(() => decodeLabview(resource, { contents })) instanceof FormatError);
  return (wasReadable && refuseUnreadable(result, contents)) || result;
}

export function refuseUnreadable(resource: LabviewResource, contents: Contents): Refusal | undefined {
  const decoded = attempt(() => decodeLabview(resource, { contents }));
  return decoded instanceof FormatError
    ? new Refusal(`That is no valid “${resource.type}” payload, because ${decoded.message}.`)
    : undefined;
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
  if (editKey !== TEXT_KEY || !isEditableText(resource, contents))
    return new Refusal('This text cannot be edited.');
  const old = parseText(resource, contents.codePage);
  return text === old.text ? resource : storing(resource, text, codePageOfText(old.bytes, contents.codePage));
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
  const bytes = encodeText(text, codePage);
  if (!bytes) return new Refusal(unencodableReason(text, codePage));
  const lengthSize = TEXT_LENGTH_SIZES.get(resource.type)!;
  if (lengthSize === 1 && bytes.length > LONGEST_SHORT_TEXT) {
    return new Refusal(
      `The text is too long: ${counted(bytes.length, 'byte')}, and ${LONGEST_SHORT_TEXT} is the most.`,
    );
  }
  const rest = resource.stored.subarray(lengthSize + parseText(resource, codePage).bytes.length);
  const writer = new ByteWriter('big')[lengthSize === 1 ? 'u8' : 'u32'](bytes.length);
  return withStored(resource, writer.bytes(bytes).bytes(rest).toBytes());
}
