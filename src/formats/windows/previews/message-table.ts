import { type Decoded, labelFrom } from '../../../previews/decoded';
import type { RichCell } from '../../../previews/preview';
import { hex } from '../../../text/numbers';
import { parseMessageTable, shownMessage } from '../structures/message-table';
import type { ResourceInFile } from '../structures/payload-reader';

export function decodeMessageTable(source: ResourceInFile): Decoded {
  const messages = parseMessageTable(source);
  const rows = messages.map((message, index): [string, RichCell] => [
    hex(message.id, 8),
    { text: shownMessage(message), editKey: `${index}.text` },
  ]);
  const encodings = [...new Set(messages.map(({ encoding }) => encoding.toUpperCase()))];
  return {
    label: labelFrom(rows[0]?.[1].text ?? 'No messages'),
    preview: { kind: 'table', columns: ['Id', 'Text'], rows },
    facts: encodings.length > 0 ? [{ label: 'Text', value: encodings.join(', ') }] : [],
  };
}
