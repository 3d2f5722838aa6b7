import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { FileState } from '../../src/protocol/messages';
import type { EditorStore } from '../app/editor-store';
import { Complaint, Outcome } from '../app/notices';
import { openMenuOnKey, RESOURCES_CONTEXT, runCommandOnKey } from '../input/context-menu';
import { focusTable, TABLE_ID } from '../input/focus';
import { consume } from '../input/keyboard';
import { NO_SELECTION } from '../rows/selection';
import { useRowWindow } from '../widgets/use-row-window';
import { type Column, tableNeedsOf } from './columns';
import { EmptyTable } from './empty-table';
import { TableHeader } from './table-header';
import { handleTableKey } from './table-keys';
import { cellId, TableRow } from './table-row';

/** Room under the last row for what is said about a cell. */
const MESSAGE_ROWS = 2;

interface ResourceTableProps {
  store: EditorStore;
  file: FileState;
  columns: Column[];
}

export function ResourceTable({ store, file, columns }: ResourceTableProps): VNode {
  const { shown, revealCount, editing } = store;
  const columnIndex = columns.findIndex(({ id }) => id === store.arrangement.column);
  const activeColumn = columns[Math.max(0, columnIndex)] as Column;
  const context = { store, columns, activeColumn };
  const changedKeys = useMemo(() => new Set(file.changedKeys), [file]);
  const activeIndex = Math.max(0, store.activeIndex);
  const activeRow = shown[activeIndex]?.row;
  const activeCellId = activeRow && cellId(activeRow.key, activeColumn.id);
  const editedIndex = store.indexOf(editing.open?.key ?? null);
  const refused = editing.open?.verdict.refusal !== undefined;
  const list = useRowWindow({
    store,
    position: 'tableScroll',
    count: shown.length,
    kept: [activeIndex, editedIndex],
    headerRows: 1,
    spareRows: refused ? MESSAGE_ROWS : 0,
  });
  const scroller = list.scrollerProps.ref;

  useLayoutEffect(() => store.summaries.want(list.indexes.flatMap((index) => shown[index]?.row.key ?? [])));

  // The selection may have moved while the detail pane had the table's room.
  const revealed = useRef(0);
  useLayoutEffect(() => {
    if (refused && editedIndex === activeIndex) list.reveal(editedIndex);
    else if (revealed.current !== revealCount) list.reveal(activeIndex);
    revealed.current = revealCount;
  }, [revealCount, refused]);

  useLayoutEffect(() => {
    revealSideways(scroller.current, document.getElementById(activeCellId ?? ''));
  }, [activeColumn.id]);

  // A field that closes or moves while it has the focus must not leave it nowhere.
  const fieldHadFocus = document.activeElement?.matches('.cell-input') === true;
  useLayoutEffect(() => {
    if (fieldHadFocus && document.activeElement === document.body && document.hasFocus()) focusTable();
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || runCommandOnKey(event, store) || openMenuOnKey(event)) return;
    if (handleTableKey(event, context, list.rowsPerPage)) consume(event);
  };

  const width = { minWidth: `${tableNeedsOf(columns).least}px` };
  return (
    <div class="pane table-pane" data-vscode-context={RESOURCES_CONTEXT}>
      <div
        {...list.scrollerProps}
        id={TABLE_ID}
        class="list table"
        role="grid"
        tabIndex={0}
        aria-label="Resources"
        aria-multiselectable
        aria-rowcount={shown.length + 1}
        aria-activedescendant={activeCellId}
        onKeyDown={onKeyDown}
        onContextMenu={({ target }) =>
          (target as Element).closest('[role=row]') ?? store.setSelection(NO_SELECTION)
        }
      >
        <div class="table-head" role="rowgroup" style={width}>
          <TableHeader {...context} />
        </div>
        <div class="list-body" role={activeRow && 'rowgroup'} style={{ ...list.bodyStyle, ...width }}>
          {list.indexes.map((index) => {
            const row = shown[index]?.row;
            return (
              row && (
                <TableRow
                  key={row.key}
                  context={context}
                  row={row}
                  index={index}
                  active={index === activeIndex}
                  changed={changedKeys.has(row.key)}
                  style={list.rowStyle(index)}
                />
              )
            );
          })}
        </div>
      </div>
      {shown.length === 0 && <EmptyTable store={store} />}
      <Complaint store={store} />
      <Outcome store={store} />
    </div>
  );
}

function revealSideways(scroller: HTMLElement | null, cell: HTMLElement | null): void {
  if (!scroller || !cell) return;
  const leastScroll = cell.offsetLeft + cell.offsetWidth - scroller.clientWidth;
  scroller.scrollLeft = Math.min(cell.offsetLeft, Math.max(scroller.scrollLeft, leastScroll));
}
