import type { Contents, Resource } from '../../formats/contract/format';
import { cellText } from '../../previews/kinds/table';
import type { MenuItem, TablePreview, TreeNode } from '../../previews/preview';
import { parseInteger } from '../../text/numbers';
import { decodeResource } from './decoding';

export interface EditableText {
  /** What the preview shows before it. A text that is the whole preview is `Text`. */
  readonly label: string;
  /** Other labels that lead to it. */
  readonly aliases?: readonly string[];
  /** In a table, a label by the row's number, which no other value has: `Text/#3`. */
  readonly byPlace?: string;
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
  if (preview.kind === 'menu' && preview.list)
    return textsOfTable(preview.list, { captions: captionsOf(preview.items) });
  if (preview.kind === 'dialog') {
    const { editKey, text } = preview.storedTitle ?? {};
    return [
      ...(editKey === undefined ? [] : [{ label: 'Title', aliases: ['Caption'], editKey, text }]),
      ...textsOfTable(preview.list, { mainColumn: preview.list.columns.indexOf('Text') }),
    ];
  }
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

/** Those that fit best: by their row's number, then to the letter, then in any letter case or spelling of a number. */
export function textsLabelled(texts: readonly EditableText[], wanted: string): EditableText[] {
  const loose = loosely(wanted);
  const tests: ((text: EditableText) => boolean)[] = [
    ({ byPlace }) => byPlace?.toLowerCase() === loose,
    ({ label }) => label === wanted,
    ({ label }) => loosely(label) === loose,
    ({ aliases = [] }) => aliases.includes(wanted),
    ({ aliases = [] }) => aliases.some((alias) => loosely(alias) === loose),
  ];
  const best = tests.find((test) => texts.some(test));
  return best ? texts.filter(best) : [];
}

/** In lower case, with a number after the last slash in decimal. */
function loosely(label: string): string {
  const start = label.lastIndexOf('/') + 1;
  const last = label.slice(start);
  return (label.slice(0, start) + String(parseInteger(last) ?? last)).toLowerCase();
}

function captionsOf(items: readonly MenuItem[]): string[] {
  return items.flatMap(({ text, isSeparator, children = [] }) =>
    isSeparator ? [] : [text, ...captionsOf(children)],
  );
}

/**
 * A row is known by its first cell, or by its caption. That alone is the label of the main column; for another,
 * the column's title comes first: `System/Version`.
 */
function textsOfTable(
  { columns, rows }: TablePreview,
  { mainColumn = 1, captions }: { mainColumn?: number; captions?: readonly string[] } = {},
): EditableText[] {
  return rows.flatMap((row, index) => {
    const [first, place] = [cellText(row[0] ?? ''), `#${index + 1}`];
    const caption = captions?.[index];
    // A popup has no command, or command 0.
    const names = caption ? (Number(first) ? [first, caption] : [caption]) : [first];
    return row.flatMap((cell, column) => {
      if (typeof cell === 'string' || cell.editKey === undefined) return [];
      const prefix = `${columns[column] ?? ''}/`;
      const isMain = column === mainColumn || row.length === 1;
      const [label = place, ...aliases] = [
        ...(isMain ? [...names, place] : []),
        ...names.map((name) => prefix + name),
      ];
      return { label, aliases, byPlace: prefix + place, editKey: cell.editKey, text: cell.text };
    });
  });
}
