/** Each block is one NUL-ended string. 0A is a new line, 01 a soft line break and 02 a soft hyphen. */
import { beforeNul } from '../../../binary/bytes';
import { type Decoded, labelFrom } from '../../../previews/decoded';
import { type CodePage, decodeText } from '../../../text/code-pages';
import type { LookingGlassResource } from '../container/layout';
import { isMessageId } from '../known-ids';
import { TYPE } from '../types';
import { type Block, blockAt, type Context, extentsOf } from './block';
import { messageFacts, parseMessage } from './message';

const SOFT_HYPHEN = '\u00AD';
/** Text that can be edited must tell a soft line break from a new line. */
const SOFT_BREAK = '↵';

/** By block, with control codes. A block of no bytes has no string: in a mod it leaves the game's own in force. */
export function parseStrings(resource: LookingGlassResource, codePage: CodePage): (string | undefined)[] {
  return extentsOf(resource).map(({ length }, block) =>
    length === 0 ? undefined : decodeText(beforeNul(blockAt(resource, block).bytes), codePage),
  );
}

export function withStandIns(text: string): string {
  return text.replaceAll('\x01', SOFT_BREAK).replaceAll('\x02', SOFT_HYPHEN);
}

export function withControlCodes(text: string): string {
  return text.replaceAll(SOFT_BREAK, '\x01').replaceAll(SOFT_HYPHEN, '\x02');
}

export function readableString(bytes: Uint8Array, codePage: CodePage): string {
  return readable(decodeText(beforeNul(bytes), codePage));
}

function readable(text: string): string {
  return withStandIns(text.replaceAll('\x01', '\n'));
}

function textLabel(text: string): string {
  return labelFrom(text).replaceAll(SOFT_HYPHEN, '');
}

export function decodeString({ resource, index, bytes }: Block, { contents }: Context): Decoded {
  const text = decodeText(beforeNul(bytes), contents.codePage);
  const editable = resource.type === TYPE.text ? { editKey: String(index) } : {};
  return {
    label: textLabel(readable(text)),
    preview: { kind: 'text', text: withStandIns(text), ...editable },
  };
}

export function decodeStringTable(resource: LookingGlassResource, { contents }: Context): Decoded {
  const strings = parseStrings(resource, contents.codePage);
  const rows = strings.flatMap((text, block) =>
    text === undefined ? [] : [[String(block), { text: withStandIns(text), editKey: String(block) }]],
  );
  const texts = strings.map((text) => readable(text ?? ''));
  const message = isMessageId(resource.id) ? parseMessage(texts) : undefined;
  return {
    label: textLabel(message?.title || (texts.find((text) => text.trim()) ?? '')),
    preview: { kind: 'table', columns: ['Block', 'Text'], rows },
    facts: message && messageFacts(message),
  };
}
