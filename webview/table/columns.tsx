import type { ComponentChildren } from 'preact';
import type { FileState, Row } from '../../src/protocol/messages';
import type { EditorStore } from '../app/editor-store';
import type { ColumnId } from '../app/view-state';
import type { RowStore } from '../rows/row-store';
import { displayName, formatSize, typeName } from '../widgets/display-text';
import { sampleOf, textMeasurer } from '../widgets/text-width';
import type { Field } from './cell-editing';
import { SummaryCell } from './summary-cell';

export interface Column {
  id: ColumnId;
  title: string;
  /** In pixels: the least width, and the one that would show the content whole. */
  width: number;
  fullWidth?: number;
  /** The text that decides `fullWidth`. */
  textOf?: (row: Row, rows: RowStore) => string;
  numeric?: boolean;
  /** What typing in the cell changes. */
  field?: Field;
  appliesTo?: (file: FileState) => boolean;
  content: (row: Row, store: EditorStore) => ComponentChildren;
}

const COLUMNS: readonly Column[] = [
  {
    id: 'type',
    title: 'Type',
    width: 104,
    textOf: (row, rows) => `${typeName(rows.type(row.type))} `,
    content: (row, { rows }) => typeName(rows.type(row.type)),
  },
  {
    id: 'id',
    title: 'Id',
    width: 48,
    textOf: (row) => `${row.id ?? ''} `,
    numeric: true,
    field: 'id',
    content: (row) => row.id,
  },
  {
    id: 'name',
    title: 'Name',
    width: 76,
    textOf: (row) => displayName(row.name ?? ''),
    field: 'name',
    appliesTo: (file) => file.hasNames,
    content: (row) => row.name !== null && displayName(row.name),
  },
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
    textOf: (row) => formatSize(row.size).replace(/^\S+/, '888'),
    numeric: true,
    content: (row) => formatSize(row.size),
  },
  {
    id: 'summary',
    title: 'Summary',
    width: 120,
    fullWidth: 180,
    content: (row, store) => <SummaryCell store={store} rowKey={row.key} />,
  },
];

const PADDING = 20;
const WIDEST_UNASKED = 320;

/** The columns that the file has, each as wide as the user made it, or else as its text would like. */
export function columnsOf(file: FileState, { rows, arrangement }: EditorStore): Column[] {
  const widthOf = textMeasurer();
  const sample = sampleOf(rows.entries);
  return COLUMNS.filter((column) => column.appliesTo?.(file) ?? true).map((column) => {
    const chosen = arrangement.columnWidths[column.id];
    if (chosen !== undefined) return { ...column, width: chosen, fullWidth: chosen };
    const texts = new Set(sample.map(({ row }) => column.textOf?.(row, rows) ?? ''));
    const widest = Math.max(column.fullWidth ?? 0, ...[...texts].map((text) => widthOf(text) + PADDING));
    return { ...column, fullWidth: Math.min(widest, WIDEST_UNASKED) };
  });
}

/** Numbers are never cut short. */
export function leastWidthOf({ numeric, width, fullWidth = width }: Column): number {
  return numeric ? Math.max(width, fullWidth) : width;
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
      flex: `${id === 'summary' ? 1 : 0} ${id === 'type' ? 1 : 2} ${fullWidth}px`,
      minWidth: `${leastWidthOf(column)}px`,
    },
  };
}

/** Gives a cut-off text a tooltip with the whole of it. */
export function titleIfClipped(event: MouseEvent): void {
  const element = event.currentTarget as HTMLElement;
  element.title = element.scrollWidth > element.clientWidth ? element.innerText : '';
}
