import { type Decoded, labelFrom } from '../../../previews/decoded';
import { NAMED_BIT, parseNameTable } from '../structures/name-table';
import type { ResourceInFile } from '../structures/payload-reader';
import { typeName } from '../types';

export function decodeNameTable(source: ResourceInFile): Decoded {
  const rows = parseNameTable(source).map((record): [string, string, string, string] => {
    const type = record.type.value & ~NAMED_BIT;
    const shownType = record.typeName.value || (typeName(type) ?? '');
    return [String(type), shownType, String(record.id.value & ~NAMED_BIT), record.name.value];
  });
  return {
    label: labelFrom(rows.map(([, type, , name]) => name || type).join(', ')),
    preview: { kind: 'table', columns: ['Type', 'Type name', 'Id', 'Name'], rows },
  };
}
