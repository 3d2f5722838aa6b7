import type { ComponentChildren, VNode } from 'preact';
import type { FileState, Row, TypeLabel } from '../../src/protocol';
import type { Field } from '../state/cell-editing';
import { displayName, formatSize, typeName, visibleText } from '../state/display-text';
import type { EditorStore } from '../state/editor-store';
import type { ColumnId } from '../state/view-state';
import { SummaryCell } from './summary-cell';

export interface Column {
  id: ColumnId;
  title: string;
  /** The least width in pixels, and the column's share of any more. */
  width: number;
  growth: number;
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
    growth: 2,
    content: (row, { rows }) => <TypeName type={rows.type(row.type)} />,
  },
  { id: 'id', title: 'Id', width: 52, growth: 0.3, numeric: true, field: 'id', content: (row) => row.id },
  {
    id: 'name',
    title: 'Name',
    width: 76,
    growth: 2.5,
    field: 'name',
    appliesTo: (file) => file.hasNames,
    content: (row) => row.name !== null && displayName(row.name),
  },
  {
    id: 'language',
    title: 'Language',
    width: 72,
    growth: 0.3,
    appliesTo: (file) => file.hasLanguages,
    content: (row, { rows }) => rows.language(row),
  },
  {
    id: 'size',
    title: 'Size',
    width: 60,
    growth: 0.3,
    numeric: true,
    content: (row) => formatSize(row.size),
  },
  {
    id: 'summary',
    title: 'Summary',
    width: 120,
    growth: 8,
    content: (row, store) => <SummaryCell store={store} rowKey={row.key} />,
  },
];

export function columnsOf(file: FileState): Column[] {
  return COLUMNS.filter((column) => column.appliesTo?.(file) ?? true);
}

export function cellProps({ id, numeric, width, growth }: Column): {
  class: string;
  'data-column': string;
  style: { flex: string };
} {
  return {
    class: numeric ? 'cell numeric' : 'cell',
    'data-column': id,
    style: { flex: `${growth} 0 ${width}px` },
  };
}

export function TypeName({ type }: { type: TypeLabel }): VNode {
  return (
    <>
      {typeName(type)}
      {type.label !== undefined && (
        <>
          {' '}
          <span class="secondary type-code">{visibleText(type.code)}</span>
        </>
      )}
    </>
  );
}

/** Gives a cut-off text a tooltip with the whole of it. */
export function titleIfClipped(event: MouseEvent): void {
  const element = event.currentTarget as HTMLElement;
  element.title = element.scrollWidth > element.clientWidth ? element.innerText : '';
}
