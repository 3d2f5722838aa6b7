import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Cell, TablePreview } from '../../src/protocol';
import { TEXT_FIELD_CONTEXT } from '../controls';
import { visibleLines, visibleText } from '../state/display-text';
import { columnLayout } from './column-widths';
import { LazyRows } from './lazy-rows';
import { Thumbnail } from './picture';
import { useRowCursor } from './use-row-cursor';
import type { RowCursor } from './use-row-cursor';

/** The row's padding. */
const INDENT = 6;

interface TableViewProps {
  preview: TablePreview;
  label: string;
}

interface LinkedTableProps extends TableViewProps {
  cursor: RowCursor;
  /** The row whose counterpart the mouse is over, or -1. */
  pointed?: number;
  onPoint?: (index: number) => void;
}

export function TableView(props: TableViewProps): VNode {
  return <LinkedTable {...props} cursor={useRowCursor(props.preview.rows.length)} />;
}

/** A table whose rows another view can point at and move to. */
export function LinkedTable({ preview, label, cursor, pointed, onPoint }: LinkedTableProps): VNode {
  const { columns, rows } = preview;
  const { template, leastWidth } = useMemo(() => columnLayout(preview), [preview]);
  const style = { gridTemplateColumns: template, minWidth: `${leastWidth + INDENT}px` };
  if (rows.length === 0) return <p class="no-data secondary">No {label.toLowerCase()}.</p>;

  const drawRow = (index: number): VNode => (
    <div
      key={index}
      id={cursor.idOf(index)}
      class={index === pointed ? 'entry pointed' : 'entry'}
      style={style}
      role="row"
      aria-rowindex={index + 2}
      aria-selected={index === cursor.index}
      onClick={() => cursor.moveTo(index)}
      onMouseMove={() => onPoint?.(index)}
    >
      {columns.map((_, column) => (
        <TableCell key={column} cell={rows[index]?.[column] ?? ''} />
      ))}
    </div>
  );

  return (
    <div
      class="list entries"
      role="grid"
      tabIndex={0}
      aria-label={label}
      aria-readonly
      aria-rowcount={rows.length + 1}
      aria-activedescendant={cursor.activeId}
      data-vscode-context={TEXT_FIELD_CONTEXT}
      onKeyDown={cursor.onKeyDown}
      onMouseLeave={() => onPoint?.(-1)}
    >
      <div class="entry table-head" style={style} role="row" aria-rowindex={1}>
        {columns.map((title, column) => (
          <div key={column} role={title === '' ? 'gridcell' : 'columnheader'}>
            {visibleText(title)}
          </div>
        ))}
      </div>
      <LazyRows count={rows.length} kept={cursor.index} drawRow={drawRow} />
    </div>
  );
}

function TableCell({ cell }: { cell: Cell }): VNode {
  if (typeof cell === 'string') return <div role="gridcell">{visibleLines(cell)}</div>;
  return (
    <div role="gridcell">
      {cell.picture && <Thumbnail picture={cell.picture} />}
      {visibleLines(cell.text)}
    </div>
  );
}
