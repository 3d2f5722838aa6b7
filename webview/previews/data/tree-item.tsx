import type { ComponentChildren, VNode } from 'preact';
import { Icon } from '../../widgets/controls';
import type { TreeLine } from './tree-lines';

const INDENT = 12;

interface TreeItemProps {
  line: TreeLine;
  id: string;
  isSelected: boolean;
  onClick: () => void;
  onDblClick: (() => void) | undefined;
  children: ComponentChildren;
}

export function TreeItem({ line, isSelected, children, ...attributes }: TreeItemProps): VNode {
  return (
    <div
      {...attributes}
      class="entry branch"
      style={{ paddingLeft: `${(line.level - 1) * INDENT + 4}px` }}
      role="treeitem"
      aria-level={line.level}
      aria-posinset={line.place}
      aria-setsize={line.siblings}
      aria-expanded={line.expanded}
      aria-selected={isSelected}
    >
      <span class="twistie">
        {line.expanded !== undefined && <Icon name={line.expanded ? 'chevron-down' : 'chevron-right'} />}
      </span>
      <div>{children}</div>
    </div>
  );
}
