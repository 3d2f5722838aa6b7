import type { Contents, Resource } from '../../formats/contract/format';
import { cellText } from '../../previews/kinds/table';
import type { TablePreview, TreeNode } from '../../previews/preview';
import { decodeResource } from './decoding';

export interface EditableText {
  /** What the preview shows before it. A text that is the whole preview is `Text`. */
  readonly label: string;
  readonly editKey: string;
  readonly text: string | undefined;
}

/** The text that a resource's preview offers for editing under this key. */
export function editableTextOf(contents: Contents, resource: Resource, editKey: string): string | undefined {
  return editableTextsOf(contents, resource).find((each) => each.editKey === editKey)?.text;
}

export function editableTextsOf(contents: Contents, resource: Resource): EditableText[] {
  const { preview } = decodeResource({ contents }, resource);
  if (preview.kind === 'tree') return textsOfNodes(preview.nodes);
  if (preview.kind === 'table') return textsOfTable(preview);
  return preview.kind === 'text' && preview.editKey !== undefined
    ? [{ label: 'Text', editKey: preview.editKey, text: preview.text }]
    : [];
}

function textsOfNodes(nodes: readonly TreeNode[]): EditableText[] {
  return nodes.flatMap(({ label, editKey, value, children = [] }) => [
    ...(editKey === undefined ? [] : [{ label, editKey, text: value }]),
    ...textsOfNodes(children),
  ]);
}

/** A row is known by its first cell. Past the second column, the column's title comes first: `System/Version`. */
function textsOfTable({ columns, rows }: TablePreview): EditableText[] {
  return rows.flatMap((row) =>
    row.flatMap((cell, column) => {
      if (typeof cell === 'string' || cell.editKey === undefined) return [];
      const label = (column > 1 ? `${columns[column] ?? ''}/` : '') + cellText(row[0]!);
      return { label, editKey: cell.editKey, text: cell.text };
    }),
  );
}
