/** Each block is one NUL-ended string. 0A is a new line, 01 a soft line break and 02 a soft hyphen. */
import { beforeNul } from '../../../binary/bytes';
import { type CodePage, decodeText } from '../../../binary/code-pages';
import { type Decoded, labelFrom } from '../../../media/decoded';
import { isMessageId } from '../known-ids';
import type { LookingGlassResource } from '../layout';
import { type Block, blockAt, type Context, extentsOf } from './block';
import { messageFacts, parseMessage } from './message';

const SOFT_HYPHEN = '\u00AD';

export interface StoredString {
  /** Where the text lies in the unpacked resource, without its NUL. */
  readonly offset: number;
  readonly length: number;
  /** With its control codes. */
  readonly text: string;
}

/** By block. A block of no bytes has no string: in a mod it leaves the game's own text in force. */
export function parseStrings(
  resource: LookingGlassResource,
  codePage: CodePage,
): (StoredString | undefined)[] {
  return extentsOf(resource).map((extent) => {
    if (extent.length === 0) return undefined;
    const bytes = beforeNul(blockAt(resource, extent).bytes);
    return { offset: extent.offset, length: bytes.length, text: decodeText(bytes, codePage) };
  });
}

export function readableString(bytes: Uint8Array, codePage: CodePage): string {
  return readable(decodeText(beforeNul(bytes), codePage));
}

function readable(text: string): string {
  return text.split('\x01').join('\n').split('\x02').join(SOFT_HYPHEN);
}

function textLabel(text: string): string {
  return labelFrom(text).replaceAll(SOFT_HYPHEN, '');
}

export function decodeString({ bytes }: Block, { contents }: Context): Decoded {
  const text = readableString(bytes, contents.codePage);
  return { label: textLabel(text), preview: { kind: 'text', text } };
}

export function decodeStringTable(resource: LookingGlassResource, { contents }: Context): Decoded {
  const texts = parseStrings(resource, contents.codePage).map((string) => string && readable(string.text));
  const rows = texts.flatMap((text, block) => (text === undefined ? [] : [[String(block), text]]));
  const message = isMessageId(resource.id) ? parseMessage(texts.map((text) => text ?? '')) : undefined;
  return {
    label: textLabel(message?.title || (texts.find((text) => text?.trim()) ?? '')),
    preview: { kind: 'table', columns: ['Block', 'Text'], rows },
    facts: message && messageFacts(message),
  };
}
