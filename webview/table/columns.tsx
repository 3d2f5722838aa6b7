import type { ComponentChildren } from 'preact';
import type { FileState, Row } from '../../src/protocol/messages';
import type { EditorStore } from '../app/editor-store';
import type { TableNeeds } from '../app/pane-layout';
import type { ColumnId } from '../app/view-state';
import type { Entry, RowStore } from '../rows/row-store';
import { displayName, formatSize, typeName, visibleText } from '../widgets/display-text';
import { textMeasurer, widestCandidates } from '../widgets/text-width';
import type { Field } from './cell-editing';
import { SummaryCell } from './summary-cell';

export interface Column {
  id: ColumnId;
  title: string;
  /** In pixels: the least width, and the one that would show the content whole. */
  width: number;
  fullWidth?: number;
  /** What decides `fullWidth`. It is asked of every row, and `display` only of those that are measured. */
  textOf?: (row: Row, rows: RowStore) => string;
  display?: (text: string) => string;
  numeric?: boolean;
  /** What typing in the cell changes. */
  field?: Field;
  /** Set if it gives way to the detail pane although it has a `field`. */
  mayBeCut?: boolean;
  appliesTo?: (file: FileState) => boolean;
  content: (row: Row, store: EditorStore) => ComponentChildren;
}

const NAME_COLUMN: Column = {
  id: 'name',
  title: 'Name',
  width: 62,
  textOf: (row) => row.name ?? '',
  display: displayName,
  field: 'name',
  appliesTo: (file) => file.hasNames,
  content: (row) => row.name !== null && displayName(row.name),
};

const COLUMNS: readonly Column[] = [
  {
    id: 'type',
    title: 'Type',
    width: 64,
    textOf: (row, rows) => rows.type(row.type).label ?? row.type,
    display: (text) => `${visibleText(text)} `,
    content: (row, { rows }) => typeName(rows.type(row.type)),
  },
  {
    id: 'id',
    title: 'Id',
    width: 44,
    textOf: (row) => String(row.id ?? ''),
    // The table's digits are all as wide as this one.
    display: (text) => '0'.repeat(text.length),
    numeric: true,
    field: 'id',
    content: (row) => row.id,
  },
  NAME_COLUMN,
  {
    id: 'language',
    title: 'Language',
    width: 72,
    appliesTo: (file) => file.hasLanguages,
    content: (row, { rows }) => rows.language(row),
  },
  {
    id: 'size',
    title: 'Size',
    width: 60,
    textOf: () => '1000 B',
    numeric: true,
    content: (row) => formatSize(row.size),
  },
  {
    id: 'summary',
    title: 'Summary',
    width: 90,
    fullWidth: 240,
    content: (row, store) => <SummaryCell store={store} rowKey={row.key} />,
  },
];

const PADDING = 20;
/** A type is cut short only beyond this. */
const WIDEST_KEPT = 130;
const WIDEST_UNASKED = { identity: 720, other: 180 };

/** The columns that the file has, each as wide as the user made it, or else as its text would like. */
export function columnsOf(file: FileState, { rows, arrangement }: EditorStore): Column[] {
  return COLUMNS.filter((column) => column.appliesTo?.(file) ?? true).map((column) => {
    const chosen = arrangement.columnWidths[column.id];
    if (chosen !== undefined) return { ...column, width: chosen, fullWidth: chosen };
    // A VI's own name heads its overview, and a long one must not push that under the table.
    const mayBeCut = column.id === 'name' && !!file.drawings?.length;
    return fitted({ ...column, mayBeCut }, rows.entries, rows);
  });
}

/** Names that are not shown give their room to Summary. The other columns stay still while a filter is typed. */
export function withShownNames(columns: Column[], { rows, shown, arrangement }: EditorStore): Column[] {
  if (shown.length === rows.entries.length || arrangement.columnWidths.name !== undefined) return columns;
  return columns.map((column) =>
    column.id === 'name' ? fitted({ ...column, width: NAME_COLUMN.width }, shown, rows) : column,
  );
}

function fitted(column: Column, entries: readonly Entry[], rows: RowStore): Column {
  const { textOf, display = String } = column;
  if (!textOf) return column;
  const widthOf = textMeasurer();
  const texts = widestCandidates(entries.map(({ row }) => textOf(row, rows)));
  const widest = Math.max(column.width, ...texts.map((text) => widthOf(display(text)) + PADDING));
  const fullWidth = Math.min(widest, WIDEST_UNASKED[column.field ? 'identity' : 'other']);
  return { ...column, width: Math.min(fullWidth, WIDEST_KEPT), fullWidth };
}

/** Ids, names and numbers are never cut short to make room. */
function leastWidthOf({ numeric, field, mayBeCut, width, fullWidth = width }: Column): number {
  return numeric || (field && !mayBeCut) ? fullWidth : width;
}

export function tableNeedsOf(columns: readonly Column[]): TableNeeds {
  return {
    least: columns.reduce((sum, column) => sum + leastWidthOf(column), 0),
    full: columns.reduce((sum, { width, fullWidth = width }) => sum + fullWidth, 0),
  };
}

export function cellProps(column: Column): {
  class: string;
  'data-column': string;
  style: { flex: string; minWidth: string };
} {
  const { id, numeric, fullWidth = 0 } = column;
  return {
    class: numeric ? 'cell numeric' : 'cell',
    'data-column': id,
    style: {
      flex: `${id === 'summary' ? 1 : 0} ${id === 'type' ? 1 : 20} ${fullWidth}px`,
      minWidth: `${leastWidthOf(column)}px`,
    },
  };
}

/** Gives a cut-off text a tooltip with the whole of it. */
export function titleIfClipped(event: MouseEvent): void {
  const element = event.currentTarget as HTMLElement;
  element.title = element.scrollWidth > element.clientWidth ? element.innerText : '';
}
