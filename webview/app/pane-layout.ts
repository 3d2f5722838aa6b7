import { clamp, ROW_HEIGHT } from '../widgets/scroll-geometry';
import type { Arrangement, PaneSize } from './view-state';

/** What the table's columns ask for together, in pixels. */
export interface TableNeeds {
  /** Ids and names whole, and the other columns at their narrowest. */
  least: number;
  full: number;
}

export interface PaneNeeds {
  width: number;
  height: number;
  table: TableNeeds;
  treeWidth: number;
  rowCount: number;
  /** As the file was read, so that adding a row never turns the layout round. */
  firstRowCount: number;
}

/** Sizes are shares of the parent, from 0 to 1. */
export interface PaneLayout {
  treeFits: boolean;
  treeShare: number;
  /** The detail pane lies under the table, not beside it. */
  stacked: boolean;
  detailShare: number;
}

const NARROWEST_WITH_TREE = 600;
const NARROWEST_WITH_DETAIL_BESIDE = 860;
const TREE = { least: 150, most: 210 };
const LEAST_DETAIL_WIDTH = 400;
/** The detail pane gets this share of the editor before Summary and the tree get more than their least. */
const FAIR_DETAIL_SHARE = 0.45;
/** A table that is no higher than this share leaves the whole width to the preview. */
const SHORT_TABLE_SHARE = 0.5;
const SCROLLBAR_AND_SPLITTERS = 16;
/** The headings, and room for a message. */
const EXTRA_ROWS = 3;
/** Room for what a table without resources says and offers. */
const ROWS_OF_EMPTY_TABLE = 8;

/** Room goes to ids and names, then to the preview, then to the rest. A size that the user dragged stays. */
export function layOutPanes(needs: PaneNeeds, arrangement: Arrangement): PaneLayout {
  const { width, height, table } = needs;
  const dragged = (size: PaneSize): number | undefined =>
    arrangement.draggedSizes.includes(size) ? arrangement[size] : undefined;
  const heightShare = (rows: number): number => ((rows + EXTRA_ROWS) * ROW_HEIGHT) / height;
  const leastTable = table.least + SCROLLBAR_AND_SPLITTERS;
  const spare = width - leastTable;

  const treeFits =
    width >= NARROWEST_WITH_TREE && (spare >= TREE.least || dragged('treeWidth') !== undefined);
  const isShort = heightShare(needs.firstRowCount) <= SHORT_TABLE_SHARE;
  const hasRoomBeside = spare - TREE.least >= LEAST_DETAIL_WIDTH;
  const stacked =
    width < NARROWEST_WITH_DETAIL_BESIDE ||
    (dragged('detailWidth') === undefined && (isShort || !hasRoomBeside));
  const roomForTree = Math.min(TREE.most, spare - (stacked ? 0 : width * FAIR_DETAIL_SHARE));
  const treeShare =
    dragged('treeWidth') ?? Math.max(TREE.least, Math.min(needs.treeWidth, roomForTree)) / width;
  if (stacked) {
    const rows = needs.rowCount || ROWS_OF_EMPTY_TABLE;
    const detailShare = dragged('detailHeight') ?? clamp(1 - heightShare(rows), 0.5, 0.8);
    return { treeFits, treeShare, stacked, detailShare };
  }

  const rest = treeFits ? width * (1 - treeShare) : width;
  const fullTable = table.full + SCROLLBAR_AND_SPLITTERS;
  const tableWidth = Math.max(leastTable, Math.min(fullTable, rest - width * FAIR_DETAIL_SHARE));
  const detailShare = dragged('detailWidth') ?? Math.max(0.1, 1 - tableWidth / rest);
  return { treeFits, treeShare, stacked, detailShare };
}
