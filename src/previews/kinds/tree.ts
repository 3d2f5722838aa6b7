import type { MenuItem, MenuPreview, TreeNode, TreePreview } from '../preview';
import { indented } from '../preview-text';
import { reportKind } from './preview-kind';

export const treeKind = reportKind<TreePreview>(({ nodes }) => treeLines(nodes));
export const menuKind = reportKind<MenuPreview>(({ items }) => menuLines(items));

function treeLines(nodes: readonly TreeNode[]): string[] {
  return nodes.flatMap(({ label, value, note, children = [] }) => [
    label + (value === undefined ? '' : `: ${value}`) + (note ? ` (${note})` : ''),
    ...indented(treeLines(children)),
  ]);
}

function menuLines(items: readonly MenuItem[]): string[] {
  return items.flatMap((item) => {
    const remarks = [
      item.shortcut,
      item.note,
      item.isChecked && 'checked',
      item.isDisabled && 'disabled',
    ].filter(Boolean);
    const line = item.isSeparator
      ? '--------'
      : item.text + (remarks.length > 0 ? ` (${remarks.join(', ')})` : '');
    return [line, ...indented(menuLines(item.children ?? []))];
  });
}
