import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { grouped } from '../../src/text/numbers';
import type { EditorStore } from '../app/editor-store';
import { openMenuOnKey, RESOURCES_CONTEXT, runCommandOnKey } from '../input/context-menu';
import { focusTable } from '../input/focus';
import { belongsToWorkbench, clickMode, consume, isMenuClick } from '../input/keyboard';
import type { RowStore } from '../rows/row-store';
import type { SelectMode } from '../rows/selection';
import { titleIfClipped } from '../table/columns';
import { Icon } from '../widgets/controls';
import { resourceName, typeName, visibleText } from '../widgets/display-text';
import { indexAfterKey } from '../widgets/scroll-geometry';
import { useRowWindow } from '../widgets/use-row-window';
import { chooseNode, isChosen, selectForMenu, toggleNode } from './tree-actions';
import { groupByType, TreeLayout, type TreeNode } from './tree-layout';

export function ResourceTree({ store }: { store: EditorStore }): VNode {
  const layout = useTreeLayout(store);
  const cursor = Math.min(store.arrangement.treeCursor, layout.length - 1);
  const list = useRowWindow({ store, position: 'treeScroll', count: layout.length, kept: [cursor] });

  const moveTo = (index: number, mode: SelectMode): void => {
    const node = layout.nodeAt(index);
    if (!node) return;
    store.arrange({ treeCursor: index });
    list.reveal(index);
    chooseNode(store, node, mode);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const node = layout.nodeAt(cursor);
    if (runCommandOnKey(event, store)) return;
    if (!node || belongsToWorkbench(event) || openMenuOnKey(event)) return;
    const target = indexAfterKey(event.key, cursor, layout.length, list.rowsPerPage);
    if (target !== undefined) moveTo(target, event.shiftKey ? 'range' : 'only');
    else if (event.key === (node.expanded ? 'ArrowLeft' : 'ArrowRight') || event.key === ' ')
      toggleNode(store, node);
    else if (event.key === 'ArrowRight') moveTo(cursor + 1, 'only');
    else if (event.key === 'ArrowLeft') moveTo(node.parentIndex ?? cursor, 'only');
    else if (event.key === 'Enter' || event.key === 'F2') enterTable(node, event.key === 'F2');
    else return;
    consume(event);
  };

  const enterTable = (node: TreeNode, edit: boolean): void => {
    chooseNode(store, node, 'only');
    focusTable();
    if (edit && node.kind === 'resource') store.beginEdit(node.row, node.row.name === null ? 'id' : 'name');
  };

  const drawNode = (index: number): VNode | undefined => {
    const node = layout.nodeAt(index);
    if (!node) return undefined;
    const onTwistie = (event: MouseEvent): boolean =>
      node.expanded !== undefined && (event.target as Element).closest('.twistie') !== null;
    const onClick = (event: MouseEvent): void => {
      if (isMenuClick(event)) return;
      moveTo(index, onTwistie(event) ? 'focus' : clickMode(event));
      if (onTwistie(event) || event.detail === 2) toggleNode(store, node);
    };
    return (
      <div
        key={node.id}
        id={`node-${index}`}
        class="row"
        style={list.rowStyle(index)}
        role="treeitem"
        aria-level={node.level}
        aria-posinset={node.place}
        aria-setsize={node.siblings}
        aria-expanded={node.expanded}
        aria-selected={isChosen(store, node)}
        data-active={index === cursor || undefined}
        onClick={onClick}
        onContextMenu={() => {
          moveTo(index, 'focus');
          selectForMenu(store, node);
        }}
      >
        <span class="twistie">
          {node.expanded !== undefined && <Icon name={node.expanded ? 'chevron-down' : 'chevron-right'} />}
        </span>
        <span class="node-label" onMouseEnter={titleIfClipped}>
          {nodeLabel(node, store.rows)}
        </span>
        {node.kind === 'type' && store.rows.type(node.code).label !== undefined && (
          <span class="secondary type-code">{visibleText(node.code)}</span>
        )}
        {'count' in node && <span class="secondary node-count">{grouped(node.count)}</span>}
      </div>
    );
  };

  return (
    <div
      {...list.scrollerProps}
      class="list tree"
      data-vscode-context={RESOURCES_CONTEXT}
      role="tree"
      tabIndex={0}
      aria-label="Resources by type"
      aria-multiselectable
      aria-activedescendant={`node-${cursor}`}
      onKeyDown={onKeyDown}
    >
      <div class="list-body" style={list.bodyStyle}>
        {list.indexes.map(drawNode)}
      </div>
    </div>
  );
}

function useTreeLayout({ matching, arrangement }: EditorStore): TreeLayout {
  const { scope, expandedTypes, expandedKeys } = arrangement;
  const groups = useMemo(() => groupByType(matching), [matching]);
  // The type that narrows the table stays in sight even when the filter leaves nothing of it.
  const emptyScope = scope !== null && !groups.has(scope) ? scope : null;
  return useMemo(() => {
    const listed = emptyScope === null ? groups : new Map(groups).set(emptyScope, []);
    return new TreeLayout(listed, new Set(expandedTypes), new Set(expandedKeys));
  }, [groups, emptyScope, expandedTypes, expandedKeys]);
}

function nodeLabel(node: TreeNode, rows: RowStore): ComponentChildren {
  switch (node.kind) {
    case 'all':
      return 'All';
    case 'type':
      return typeName(rows.type(node.code));
    case 'resource':
      return [
        resourceName(node.row),
        <span class="secondary node-language"> {rows.language(node.row)}</span>,
      ];
    case 'block':
      return `Block ${node.block}`;
  }
}
