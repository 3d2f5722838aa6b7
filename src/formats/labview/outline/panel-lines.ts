/** The panel's comments, and its controls by name. A cluster's members keep the order of its type. */
import { indented } from '../../../previews/preview-text';
import type { DataType } from '../data/data-type';
import { authorTypeText } from '../data/type-text';
import type { Value } from '../data/value';
import { noteOfControl } from '../vi/notes';
import { type Control, type PanelItem, PART, partOf, unwrapped } from '../vi/panel/control';
import { kindOf } from '../vi/panel/control-kinds';
import { faceOutsidePanes, panelControlsOf, panesOf } from '../vi/panel/read-panel';
import { membersOf } from '../vi/values/members';
import { typedValue } from '../vi/values/typed-value';
import type { ViFile } from '../vi/vi-file';
import { type Block, itemLines, oneLine, sortedLines, textBlock, valueBlock } from './blocks';

export function panelLines(vi: ViFile): string[] {
  const items = everyItem(panesOf(vi).flatMap((pane) => pane.items));
  const faces = new Map(items.flatMap((item) => (item.kind === 'control' ? [[item.dataObject, item]] : [])));
  const controls = panelControlsOf(vi).map(({ name, dataObject, isIndicator, defaultValue }) => {
    const face = faces.get(dataObject) ?? faceOutsidePanes(dataObject, vi);
    const title = `"${oneLine(name)}": ${face ? `${kindOf(face)} ` : ''}${isIndicator ? 'indicator' : 'control'}`;
    // Only its face says whether a string is a password.
    return controlBlock(title, face, defaultValue?.type, face && typedValue(defaultValue, vi), vi);
  });
  const comments = items.map((item) => (item.kind === 'label' ? textBlock('Comment', item.text) : []));
  return [...sortedLines(comments), ...sortedLines(controls)];
}

function repeatsKind(typeName: string | undefined, face: Control): boolean {
  return typeName?.replace(/^Cluster of \d+$/, 'Cluster') === kindOf(face);
}

/** Also those on the pages of tab controls. */
function everyItem(items: readonly PanelItem[]): PanelItem[] {
  return items.flatMap((item) =>
    item.kind === 'control' ? [item, ...everyItem(unwrapped(item).pages.flat())] : item,
  );
}

function controlBlock(
  title: string,
  face: Control | undefined,
  knownType: DataType | undefined,
  value: Value | undefined,
  vi: ViFile,
): Block {
  const type = knownType ?? face?.type;
  const typeName = type && authorTypeText(type);
  const notes = [title, face && repeatsKind(typeName, face) ? '' : typeName, face?.isHidden && 'hidden'];
  const head = notes.filter(Boolean).join(', ');
  const members = face ? membersOf(unwrapped(face)) : [];
  const values = value?.kind === 'cluster' && members.length > 0 ? value.members : undefined;
  const [first = head, ...valueLines] =
    value && !values ? valueBlock(`${head}, default `, value, face, vi) : [];
  if (!face) return [first, ...valueLines];

  const { element } = unwrapped(face);
  const caption = vi.textOf(partOf(face, PART.caption)?.record);
  const body = [
    ...textBlock('Caption', caption === face.name ? '' : caption),
    ...textBlock('Description', noteOfControl(face, 'description', vi)),
    ...textBlock('Tip', noteOfControl(face, 'tip', vi)),
    ...itemLines(face, vi),
    ...members.flatMap((member, index) => {
      if (!member) return [];
      const own = values?.[index];
      return controlBlock(`"${oneLine(member.name)}": ${kindOf(member)}`, member, own?.type, own, vi);
    }),
    ...(element ? controlBlock(`Element: ${kindOf(element)}`, element, undefined, undefined, vi) : []),
  ];
  return [first, ...valueLines, ...indented(body)];
}
