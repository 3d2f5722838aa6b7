/**
 * u32 count, then blocks of u32 first id, u32 last id, u32 offset of the block's entries.
 * An entry is u16 length (of all of it), u16 encoding (0 ANSI, 1 UTF-16, 2 UTF-8), then text padded with NULs.
 */
import { damaged, unsupported } from '../../../binary/format-error';
import type { CodePage } from '../../../text/code-pages';
import { languageCodePage } from '../languages';
import { type Field, type ResourceInFile, WindowsPayloadReader } from './payload-reader';

const BLOCK_SIZE = 12;
export const ENTRY_HEADER_SIZE = 4;

export interface Message {
  readonly id: number;
  readonly encoding: CodePage | 'utf-16';
  readonly text: Field<string>;
}

export function parseMessageTable(source: ResourceInFile): Message[] {
  const reader = new WindowsPayloadReader(source, 'the list of message blocks');
  const encodings = [
    languageCodePage(source.resource.language) ?? reader.codePage,
    'utf-16',
    'utf-8',
  ] as const;
  const blocks = reader.section(reader.u32() * BLOCK_SIZE);
  const messages: Message[] = [];
  let unclaimed = reader.remaining;
  while (blocks.remaining > 0) {
    const [firstId, lastId] = [blocks.u32(), blocks.u32()];
    reader.begin('a message', blocks.u32());
    for (let id = firstId; id <= lastId; id++) {
      const [length, flags] = [reader.u16(), reader.u16()];
      const encoding = encodings[flags];
      if (!encoding) throw unsupported(`a message has encoding ${flags}`);
      messages.push({ id, encoding, text: reader.paddedText(length - ENTRY_HEADER_SIZE, encoding) });
      if ((unclaimed -= length) < 0) throw damaged('the message blocks overlap');
    }
  }
  return messages;
}

/** The message compiler ends every message with a line break, which is not shown. */
export function shownMessage({ text }: Message): string {
  return text.value.replace(/\r\n$/, '');
}

/** Where the entries of each block start. */
export function blockOffsets(source: ResourceInFile): Field<number>[] {
  const reader = new WindowsPayloadReader(source, 'the list of message blocks');
  return Array.from({ length: reader.u32() }, () => reader.skip(8).field(() => reader.u32()));
}
