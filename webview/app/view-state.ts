import type { CellEdit } from '../../src/protocol/messages';
import { type DrawingState, parseDrawingState } from '../drawing/drawing-state';
import type { TextDraft } from '../previews/text-edit/text-editing';
import type { KeyRange } from '../rows/selection';
import { type Sort, SORT_COLUMNS, type SortColumn } from '../rows/sorting';
import { fieldsOf, isText, isWholeNumber, listOf } from './stored-values';

export type ColumnId = SortColumn | 'summary';
export type PayloadView = 'preview' | 'hex' | 'unpacked';

/** The shares that are stored for a pane that was never dragged. The second are those of a file with an overview. */
const UNCHOSEN_SHARES = { treeWidth: [0.17], detailWidth: [0.38, 0.5], detailHeight: [0.5, 0.6] } as const;
export type PaneSize = keyof typeof UNCHOSEN_SHARES;
const PANE_SIZES = Object.keys(UNCHOSEN_SHARES) as PaneSize[];

/** How the user has arranged the view. */
export interface Arrangement {
  filter: string;
  /** The type that the table is narrowed to. */
  scope: string | null;
  sort: Sort | null;
  /** The column that has the keyboard. */
  column: ColumnId;
  /** In pixels, for the columns that the user has resized. */
  columnWidths: Partial<Record<ColumnId, number>>;
  /** What the detail pane shows of a payload that has a preview. */
  payloadView: PayloadView;
  expandedTypes: string[];
  expandedKeys: number[];
  treeCursor: number;
  hexCursor: number;
  /** Shares of the editor, from 0 to 1. Each counts only if it is in `draggedSizes`. */
  treeWidth: number;
  detailWidth: number;
  detailHeight: number;
  draggedSizes: PaneSize[];
  /** The detail pane has the whole editor. */
  detailMaximized: boolean;
  factsOpen: boolean;
  /** Pixels from the top of the whole list. */
  tableScroll: number;
  treeScroll: number;
  hexScroll: number;
}

export interface Draft extends CellEdit {
  /** What the cell held when the typing began. */
  original: string;
}

/** What outlives the webview. Later releases must still read it: add fields, and never change one. */
export interface ViewState {
  version: 1;
  /** The generation that the keys below belong to. */
  generation: number | null;
  arrangement: Arrangement;
  selection: { ranges: KeyRange[]; active: number | null; anchor: number | null; block: number | null };
  draft: Draft | null;
  textDraft: TextDraft | null;
  drawings: DrawingState;
}

/** Takes what is valid from stored state, and defaults for the rest. */
export function parseViewState(stored: unknown): ViewState {
  const state = fieldsOf(stored).version === 1 ? fieldsOf(stored) : {};
  const selection = fieldsOf(state.selection);
  return {
    version: 1,
    generation: wholeNumber(state.generation),
    arrangement: parseArrangement(fieldsOf(state.arrangement)),
    selection: {
      ranges: listOf(selection.ranges, isKeyRange),
      active: wholeNumber(selection.active),
      anchor: wholeNumber(selection.anchor),
      block: wholeNumber(selection.block),
    },
    draft: parseDraft(fieldsOf(state.draft)),
    textDraft: parseTextDraft(fieldsOf(state.textDraft)),
    drawings: parseDrawingState(fieldsOf(state.drawings)),
  };
}

function parseArrangement(fields: Record<string, unknown>): Arrangement {
  const sort = fieldsOf(fields.sort);
  return {
    filter: isText(fields.filter) ? fields.filter : '',
    scope: isText(fields.scope) ? fields.scope : null,
    sort: isColumn(sort.column) ? { column: sort.column, descending: sort.descending === true } : null,
    column: isColumn(fields.column) || fields.column === 'summary' ? fields.column : 'id',
    columnWidths: Object.fromEntries(
      Object.entries(fieldsOf(fields.columnWidths)).filter(
        ([id, width]) => isColumn(id) && isWholeNumber(width),
      ),
    ),
    payloadView:
      fields.payloadView === 'hex' || fields.payloadView === 'unpacked' ? fields.payloadView : 'preview',
    expandedTypes: listOf(fields.expandedTypes, isText),
    expandedKeys: listOf(fields.expandedKeys, isWholeNumber),
    treeCursor: wholeNumber(fields.treeCursor) ?? 0,
    hexCursor: wholeNumber(fields.hexCursor) ?? 0,
    treeWidth: share(fields.treeWidth) ?? UNCHOSEN_SHARES.treeWidth[0],
    detailWidth: share(fields.detailWidth) ?? UNCHOSEN_SHARES.detailWidth[0],
    detailHeight: share(fields.detailHeight) ?? UNCHOSEN_SHARES.detailHeight[0],
    draggedSizes: PANE_SIZES.filter((size) => wasDragged(size, fields)),
    detailMaximized: fields.detailMaximized === true,
    factsOpen: fields.factsOpen === true,
    tableScroll: wholeNumber(fields.tableScroll) ?? 0,
    treeScroll: wholeNumber(fields.treeScroll) ?? 0,
    hexScroll: wholeNumber(fields.hexScroll) ?? 0,
  };
}

/** State without `draggedSizes` holds a share for every pane, chosen or not. */
function wasDragged(size: PaneSize, fields: Record<string, unknown>): boolean {
  const stored = share(fields[size]);
  if (stored === null) return false;
  return Array.isArray(fields.draggedSizes)
    ? fields.draggedSizes.includes(size)
    : UNCHOSEN_SHARES[size].every((unchosen) => unchosen !== stored);
}

/** Without a share, the pane is fitted to its content again. */
export function withPaneSize(
  { draggedSizes }: Arrangement,
  size: PaneSize,
  chosen: number | undefined,
): Partial<Arrangement> {
  const others = draggedSizes.filter((other) => other !== size);
  return chosen === undefined
    ? { draggedSizes: others }
    : { [size]: chosen, draggedSizes: [...others, size] };
}

function parseDraft({ key, field, text, original }: Record<string, unknown>): Draft | null {
  if (field !== 'id' && field !== 'name') return null;
  return isWholeNumber(key) && isText(text) && isText(original) ? { key, field, text, original } : null;
}

function parseTextDraft({ key, editKey, text, original }: Record<string, unknown>): TextDraft | null {
  return isWholeNumber(key) && isText(editKey) && isText(text) && isText(original)
    ? { key, editKey, text, original }
    : null;
}

function isColumn(value: unknown): value is SortColumn {
  return SORT_COLUMNS.some((column) => column === value);
}

function isKeyRange(value: unknown): value is KeyRange {
  return Array.isArray(value) && value.length === 2 && value.every(isWholeNumber);
}

function wholeNumber(value: unknown): number | null {
  return isWholeNumber(value) ? value : null;
}

function share(value: unknown): number | null {
  return typeof value === 'number' && value > 0 && value < 1 ? value : null;
}
