import type { VNode } from 'preact';
import { useContext, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { RichCell, TablePreview } from '../../../src/protocol/messages';
import { consume } from '../../input/keyboard';
import { columnLayout, columnWidthsOf, richCell } from '../../widgets/column-widths';
import { LinkButton, TEXT_FIELD_CONTEXT, WarningMark } from '../../widgets/controls';
import { visibleLines, visibleText } from '../../widgets/display-text';
import { LazyRows } from '../../widgets/lazy-rows';
import { useClientSize } from '../../widgets/use-client-size';
import { type RowCursor, useRowCursor } from '../../widgets/use-row-cursor';
import { Thumbnail } from '../picture/picture';
import { PreviewActionsContext } from '../preview-actions';
import { asksToEdit, EditMark, TextEditor } from '../text-edit/text-editor';
import { PathText } from './path-text';

/** The row's padding. */
const INDENT = 6;
const LEVEL_INDENT = 16;

interface TableViewProps {
  preview: TablePreview;
  label: string;
  /** Its texts are those of menu items. */
  isMenu?: boolean;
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
export function LinkedTable({ preview, label, isMenu, cursor, pointed, onPoint }: LinkedTableProps): VNode {
  const { columns, rows } = preview;
  const grid = useRef<HTMLDivElement>(null);
  const widths = useMemo(() => columnWidthsOf(preview), [preview]);
  const { template, leastWidth, pathsBelow } = columnLayout(
    preview,
    widths,
    useClientSize(grid).width - INDENT,
  );
  const style = { gridTemplateColumns: template, minWidth: `${leastWidth + INDENT}px` };
  const { follow, texts, found } = useContext(PreviewActionsContext);
  useLayoutEffect(() => {
    if (found?.row === undefined) return;
    cursor.moveTo(found.row);
    cursor.reveal(found.row);
  }, [found]);
  if (rows.length === 0) return <p class="no-data secondary">No {label.toLowerCase()}.</p>;

  const cellsOf = (index: number): RichCell[] => columns.map((_, column) => richCell(rows[index]?.[column]));

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || !asksToEdit(event)) return cursor.onKeyDown(event);
    consume(event);
    const cell = cellsOf(cursor.index).find(({ editKey, link }) => editKey ?? link);
    if (cell?.link && event.key === 'Enter') follow?.(cell.link);
    else if (cell) texts?.begin(cell);
  };

  /** `from` counts cells, row by row. */
  const editNeighbour = (from: number, step: 1 | -1): void => {
    for (let place = from + step; place >= 0 && place < rows.length * columns.length; place += step) {
      const index = Math.floor(place / columns.length);
      const cell = richCell(rows[index]?.[place % columns.length]);
      if (cell.editKey === undefined) continue;
      cursor.moveTo(index);
      return texts?.begin(cell);
    }
  };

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
      {cellsOf(index).map((cell, column) =>
        preview.endsInPath && column === columns.length - 1 ? (
          <div key={column} role="gridcell" class="secondary">
            <PathText path={cell.text} />
          </div>
        ) : (
          <TableCell
            key={column}
            cell={cell}
            isMenu={isMenu}
            onTab={(step) => editNeighbour(index * columns.length + column, step)}
          />
        ),
      )}
    </div>
  );

  return (
    <div
      ref={grid}
      class={pathsBelow ? 'list entries paths-below' : 'list entries'}
      role="grid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={rows.length + 1}
      aria-activedescendant={cursor.activeId}
      data-vscode-context={TEXT_FIELD_CONTEXT}
      onKeyDown={onKeyDown}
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

interface TableCellProps {
  cell: RichCell;
  isMenu: boolean | undefined;
  onTab: (step: 1 | -1) => void;
}

function TableCell({ cell, isMenu, onTab }: TableCellProps): VNode {
  const { text, picture, link, warning, editKey, isCompact, depth } = cell;
  const { follow, texts } = useContext(PreviewActionsContext);
  const edit = texts && editKey !== undefined ? (): void => texts.begin(cell) : undefined;
  if (texts?.isOpen(cell)) {
    return (
      <div role="gridcell" class={isCompact ? 'compact' : undefined}>
        <TextEditor editing={texts.editing} onTab={onTab} isMenuItem={isMenu && !isCompact} />
      </div>
    );
  }
  return (
    <div
      role="gridcell"
      class={isCompact ? 'compact' : undefined}
      style={depth ? { marginLeft: `${depth * LEVEL_INDENT}px` } : undefined}
      aria-readonly={!edit}
      onDblClick={edit}
    >
      {picture && <Thumbnail picture={picture} />}
      {warning !== undefined && <WarningMark text={warning} />}
      {link && follow ? <LinkButton text={text} skipsTab onClick={() => follow(link)} /> : visibleLines(text)}
      {edit && <EditMark onClick={edit} />}
    </div>
  );
}
