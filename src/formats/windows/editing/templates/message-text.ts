import { ByteWriter } from '../../../../binary/byte-writer';
import { roundUp } from '../../../../binary/bytes';
import { encodeText, unencodableReason } from '../../../../text/code-pages';
import { Refusal } from '../../../contract/refusal';
import type { WindowsResource } from '../../resource';
import {
  blockOffsets,
  ENTRY_HEADER_SIZE,
  type Message,
  parseMessageTable,
  shownMessage,
} from '../../structures/message-table';
import type { ResourceInFile } from '../../structures/payload-reader';
import { HALF_CHARACTER, patched, u16Patch } from '../patches';
import { partOf } from './fields';

const LONGEST_ENTRY = 0xffff;

/** The message keeps its encoding, the line break at its end, and any room that it had to spare. */
export function withMessageText(
  source: ResourceInFile,
  editKey: string,
  text: string,
): WindowsResource | Refusal | undefined {
  const messages = parseMessageTable(source);
  const [message, name] = partOf(messages, editKey);
  if (!message || name !== 'text') return undefined;
  const { encoding, text: field } = message;
  const shown = shownMessage(message);
  if (text === shown) return source.resource;
  if (text.includes('\0')) return new Refusal('A message cannot hold a NUL character.');
  if (/\p{Surrogate}/u.test(text)) return HALF_CHARACTER;
  const stored = padded(text + field.value.slice(shown.length), encoding);
  if (stored instanceof Refusal) return stored;
  const previous = padded(field.value, encoding);
  const spare = previous instanceof Refusal ? 0 : Math.max(0, field.length - previous.length);
  const bytes = new Uint8Array(stored.length + spare);
  bytes.set(stored);
  if (ENTRY_HEADER_SIZE + bytes.length > LONGEST_ENTRY)
    return new Refusal('The text is too long: a message holds at most 65,535 bytes in all.');

  const [start, end] = [field.offset - ENTRY_HEADER_SIZE, field.offset + field.length];
  const blocks = blockOffsets(source);
  const isShared =
    start < blocks.at(-1)!.offset + 4 ||
    messages.some(
      ({ text: other }) =>
        other !== field && other.offset - ENTRY_HEADER_SIZE < end && other.offset + other.length > start,
    );
  if (isShared) return new Refusal('This message shares its bytes with another part of the table.');
  const growth = bytes.length - field.length;
  return patched(source.resource, [
    ...blocks
      .filter(({ value }) => value >= end)
      .map(({ offset, value }) => u16Patch(offset, (value + growth) & 0xffff, (value + growth) >>> 16)),
    u16Patch(start, ENTRY_HEADER_SIZE + bytes.length),
    { ...field, bytes },
  ]);
}

/** With a NUL, and zeros up to a multiple of four bytes. */
function padded(text: string, encoding: Message['encoding']): Uint8Array | Refusal {
  const writer = new ByteWriter('little');
  if (encoding === 'utf-16') writer.utf16(`${text}\0`);
  else {
    const bytes = encodeText(`${text}\0`, encoding);
    if (!bytes) return new Refusal(unencodableReason(text, encoding));
    writer.bytes(bytes);
  }
  return writer.zeros(roundUp(writer.length, 4) - writer.length).toBytes();
}
