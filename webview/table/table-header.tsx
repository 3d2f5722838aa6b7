import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { EditorStore } from '../app/editor-store';
import { focusTable } from '../input/focus';
import { consume } from '../input/keyboard';
import { nextSort } from '../rows/sorting';
import { Icon } from '../widgets/controls';
import { cellProps, type Column } from './columns';

const NARROWEST = 32;
const KEY_STEP = 16;

interface TableHeaderProps {
  store: EditorStore;
  columns: Column[];
  activeColumn: Column;
}

export function TableHeader({ store, columns, activeColumn }: TableHeaderProps): VNode {
  const { sort } = store.arrangement;
  const sortBy = ({ id }: Column): void => {
    if (id !== 'summary') store.query({ sort: nextSort(sort, id) });
  };

  const resize = ({ id }: Column, wanted: number | undefined): void => {
    const width = wanted === undefined ? undefined : Math.max(NARROWEST, Math.round(wanted));
    store.arrange({ columnWidths: { ...store.arrangement.columnWidths, [id]: width } });
  };

  const onKeyDown = (event: KeyboardEvent, column: Column): void => {
    const cell = event.currentTarget as HTMLElement;
    if (event.key === 'Enter' || event.key === ' ') sortBy(column);
    else if (event.key === 'ArrowDown' || event.key === 'Escape') focusTable();
    else if (event.shiftKey && event.key === 'ArrowLeft') resize(column, cell.offsetWidth - KEY_STEP);
    else if (event.shiftKey && event.key === 'ArrowRight') resize(column, cell.offsetWidth + KEY_STEP);
    else if (event.key === 'ArrowLeft') (cell.previousElementSibling as HTMLElement | null)?.focus();
    else if (event.key === 'ArrowRight') (cell.nextElementSibling as HTMLElement | null)?.focus();
    else return;
    consume(event);
  };

  return (
    <div class="table-header" role="row" aria-rowindex={1}>
      {columns.map((column) => {
        const direction = sort?.descending ? 'descending' : 'ascending';
        const sorted = sort?.column === column.id;
        return (
          <div
            key={column.id}
            {...cellProps(column)}
            role="columnheader"
            aria-sort={sorted ? direction : undefined}
            tabIndex={column === activeColumn ? 0 : -1}
            onFocus={() => store.arrange({ column: column.id })}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => {
              sortBy(column);
              focusTable();
            }}
            onKeyDown={(event) => onKeyDown(event, column)}
          >
            {column.title}
            {sorted && <Icon name={sort.descending ? 'arrow-down' : 'arrow-up'} />}
            {column.id !== 'summary' && <ColumnHandle onResize={(width) => resize(column, width)} />}
          </div>
        );
      })}
    </div>
  );
}

/** Dragging gives a width, and a double click none, which fits the column to its text again. */
function ColumnHandle({ onResize }: { onResize: (width: number | undefined) => void }): VNode {
  const start = useRef({ width: 0, x: 0 });
  return (
    <span
      class="column-handle"
      onPointerDown={({ currentTarget, pointerId, clientX }) => {
        start.current = { width: currentTarget.parentElement?.offsetWidth ?? 0, x: clientX };
        currentTarget.setPointerCapture(pointerId);
      }}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        if (currentTarget.hasPointerCapture(pointerId))
          onResize(start.current.width + clientX - start.current.x);
      }}
      onClick={consume}
      onDblClick={() => onResize(undefined)}
    />
  );
}
