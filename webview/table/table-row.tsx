import type { VNode } from 'preact';
import type { Row } from '../../src/protocol/messages';
import type { ColumnId } from '../app/view-state';
import { clickMode, isMenuClick } from '../input/keyboard';
import { CellEditor } from './cell-editor';
import { cellProps, type Column, titleIfClipped } from './columns';
import { commitAndMove, fieldToEdit, type TableContext } from './table-keys';

interface TableRowProps {
  context: TableContext;
  row: Row;
  index: number;
  active: boolean;
  changed: boolean;
  style: { top: string };
}

export function cellId(key: number, column: ColumnId): string {
  return `cell-${key}-${column}`;
}

export function TableRow({ context, row, index, active, changed, style }: TableRowProps): VNode {
  const { store, columns, activeColumn } = context;
  const open = store.editing.open?.key === row.key ? store.editing.open : null;

  const onMouseDown = (event: MouseEvent, column: Column): void => {
    if (isMenuClick(event) && store.selection.keys.has(row.key)) return;
    store.arrange({ column: column.id });
    store.select(row.key, isMenuClick(event) ? 'only' : clickMode(event));
  };

  const onContextMenu = (): void => {
    const { keys, block } = store.selection;
    if (!keys.has(row.key) || block !== null) store.select(row.key, 'only');
  };

  const drawCell = (column: Column, place: number): VNode => {
    const edited = open && open.field === column.field ? open : null;
    return (
      <div
        key={column.id}
        {...cellProps(column)}
        id={cellId(row.key, column.id)}
        role="gridcell"
        aria-readonly={!column.field || store.file?.readOnlyReason !== undefined}
        data-active={(active && column === activeColumn) || undefined}
        onMouseEnter={titleIfClipped}
        onMouseDown={edited ? undefined : (event) => onMouseDown(event, column)}
        onDblClick={edited ? undefined : () => store.beginEdit(row, fieldToEdit(row, column))}
      >
        {changed && place === 0 && (
          <span class="changed-mark" role="img" aria-label="Changed" title="Changed" />
        )}
        {edited ? (
          <CellEditor
            editing={store.editing}
            cell={edited}
            label={column.title}
            onTab={(step) => commitAndMove(context, step)}
          />
        ) : (
          column.content(row, store)
        )}
      </div>
    );
  };

  return (
    <div
      class={changed ? 'row changed' : 'row'}
      style={style}
      role="row"
      aria-rowindex={index + 2}
      aria-selected={store.selection.keys.has(row.key)}
      data-key={row.key}
      onContextMenu={onContextMenu}
    >
      {columns.map(drawCell)}
    </div>
  );
}
