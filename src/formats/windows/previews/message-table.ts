import { type Decoded, labelFrom } from '../../../previews/decoded';
import { hex } from '../../../text/numbers';
import { parseMessageTable } from '../structures/message-table';
import type { ResourceInFile } from '../structures/payload-reader';

export function decodeMessageTable(source: ResourceInFile): Decoded {
  const messages = parseMessageTable(source);
  // The message compiler ends every message with a line break.
  const rows = messages.map(({ id, text }) => [hex(id, 8), text.value.replace(/\r\n$/, '')]);
  const encodings = [...new Set(messages.map(({ encoding }) => encoding.toUpperCase()))];
  return {
    label: labelFrom(rows[0]?.[1] ?? 'No messages'),
    preview: { kind: 'table', columns: ['Id', 'Text'], rows },
    facts: encodings.length > 0 ? [{ label: 'Text', value: encodings.join(', ') }] : [],
  };
}
