import { type Decoded, labelFrom } from '../../../previews/decoded';
import type { RichCell } from '../../../previews/preview';
import type { ResourceInFile } from '../structures/payload-reader';
import { firstStringId, parseStringTable } from '../structures/string-table';

export function decodeStringTable(source: ResourceInFile): Decoded {
  const { id } = source.resource;
  const firstId = id ? firstStringId(id) : 0;
  const rows = parseStringTable(source).flatMap(({ value }, slot): [string, RichCell][] =>
    value === '' ? [] : [[String(firstId + slot), { text: value, editKey: String(slot) }]],
  );
  return {
    label: labelFrom(rows[0]?.[1].text ?? 'No strings'),
    preview: { kind: 'table', columns: [id ? 'Id' : 'Slot', 'Text'], rows },
  };
}
