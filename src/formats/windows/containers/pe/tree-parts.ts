/** Turns an edited tree into the parts to be written, and gives each the stored piece whose place it takes. */
import type { ByteWriter } from '../../../../binary/byte-writer';
import { equalBytes } from '../../../../binary/bytes';
import type { EditedLeaf, EditedRow, EditedTable } from './edited-tree';
import type { StoredTree } from './read-pe';
import { ENTRY_SIZE, HIGH_BIT, ROW_SIZE, type Table, TABLE_HEADER_SIZE } from './resource-tree';
import { type Piece, type PieceKind, storedPiecesOf } from './stored-pieces';

export interface Part {
  readonly length: number;
  /** Absent for a part that is new. */
  readonly piece: Piece | undefined;
  /** From the root table. It is set once all parts are known, and before any is written. */
  offset: number;
  write(writer: ByteWriter, rootAddress: number): void;
}

/** Each list is in the order in which the file's linker would have written it. */
export type TreeParts = Readonly<Record<PieceKind, readonly Part[]>>;

export function treePartsOf(root: EditedTable, tree: StoredTree): TreeParts {
  const { area, leaves } = tree;
  const { byKind, inOrder } = storedPiecesOf(tree);
  const free = new Set(inOrder);
  const take = (piece: Piece | undefined): Piece | undefined =>
    piece && free.delete(piece) ? piece : undefined;
  const storedPiece = (kind: PieceKind, offset: number | undefined): Piece | undefined =>
    offset === undefined ? undefined : byKind[kind].get(offset);

  /** Nodes that shared a piece go on doing so while they are unchanged. One that has changed gets a part of its own. */
  function share<Node>(
    nodes: readonly Node[],
    pieceOf: (node: Node) => Piece | undefined,
    isUnchanged: (node: Node, piece: Piece) => boolean,
    make: (node: Node, piece: Piece | undefined) => Part,
  ): Map<Node, Part> {
    const kept = new Map<Piece, Part>();
    const unchanged = nodes.map((node) => {
      const piece = pieceOf(node);
      if (!piece || !isUnchanged(node, piece)) return undefined;
      if (take(piece)) kept.set(piece, make(node, piece));
      return kept.get(piece);
    });
    return new Map(nodes.map((node, index) => [node, unchanged[index] ?? make(node, take(pieceOf(node)))]));
  }

  const tables = isDepthFirst(tree) ? depthFirst(root) : breadthFirst(root);
  const rows = isDepthFirst(tree) ? rowsDepthFirst(root) : tables.flatMap((table) => table.rows);
  const editedLeaves = rows.map(({ target }) => target).filter((target) => 'resource' in target);

  const names = share(
    rows.filter(({ key }) => typeof key === 'string'),
    ({ stored }) => storedPiece('name', stored?.nameOffset),
    ({ key, stored }) => key === stored?.key,
    ({ key }, piece) => {
      const name = key as string;
      return {
        piece,
        offset: 0,
        length: 2 + 2 * name.length,
        write: (writer) => writer.u16(name.length).utf16(name),
      };
    },
  );

  const keepsPayload = ({ stored, resource }: EditedLeaf): boolean => {
    const start = stored ? stored.address - tree.address : 0;
    return (
      stored?.size === resource.stored.length &&
      equalBytes(resource.stored, area.subarray(start, start + stored.size))
    );
  };
  const hasNoPlace = ({ stored, resource }: EditedLeaf): boolean =>
    stored?.size === 0 && resource.size === 0 && !free.has(storedPiece('payload', stored.offset)!);
  const payloads = share(
    editedLeaves.filter((leaf) => !hasNoPlace(leaf)),
    ({ stored }) => storedPiece('payload', stored?.offset),
    keepsPayload,
    ({ resource: { stored } }, piece) => ({
      piece,
      offset: 0,
      length: stored.length,
      write: (writer) => writer.bytes(stored),
    }),
  );

  const entries = share(
    editedLeaves,
    ({ stored }) => storedPiece('entry', stored?.offset),
    keepsPayload,
    (leaf, piece) => ({
      piece,
      offset: 0,
      length: ENTRY_SIZE,
      write(writer, rootAddress) {
        const payload = payloads.get(leaf);
        writer.u32(payload ? rootAddress + payload.offset : leaf.stored!.address).u32(payload?.length ?? 0);
        // A new entry has the code page of the others.
        const model = leaf.stored ?? leaves[0];
        if (model) writer.bytes(area.subarray(model.offset + 8, model.offset + ENTRY_SIZE));
        else writer.zeros(8);
      },
    }),
  );

  const writeRow = (writer: ByteWriter, row: EditedRow): void => {
    const { key, target } = row;
    writer.u32(typeof key === 'string' ? HIGH_BIT + names.get(row)!.offset : key);
    writer.u32('rows' in target ? HIGH_BIT + tableParts.get(target)!.offset : entries.get(target)!.offset);
  };
  const tableParts = new Map<EditedTable, Part>();
  for (const table of tables) {
    tableParts.set(table, {
      piece: storedPiece('table', table.stored?.offset),
      offset: 0,
      length: TABLE_HEADER_SIZE + table.rows.length * ROW_SIZE,
      write(writer) {
        const named = table.rows.filter(({ key }) => typeof key === 'string').length;
        // A new table has the time and version of the root.
        const start = table.stored?.offset ?? 0;
        writer.bytes(area.subarray(start, start + 12));
        writer.u16(named).u16(table.rows.length - named);
        for (const row of table.rows) writeRow(writer, row);
      },
    });
  }

  const distinct = (parts: ReadonlyMap<unknown, Part>): Part[] => [...new Set(parts.values())];
  return {
    table: distinct(tableParts),
    entry: distinct(entries),
    name: distinct(names),
    payload: distinct(payloads),
  };
}

/** Whether the first type's tables of languages come before the second type's table. */
function isDepthFirst({ root }: StoredTree): boolean {
  const [first, second] = root.rows.map(({ target }) => target as Table);
  return (first?.rows[0]?.target.offset ?? Infinity) < (second?.offset ?? 0);
}

function tablesIn({ rows }: EditedTable): EditedTable[] {
  return rows.map(({ target }) => target).filter((target) => 'rows' in target);
}

function depthFirst(table: EditedTable): EditedTable[] {
  return [table, ...tablesIn(table).flatMap(depthFirst)];
}

function rowsDepthFirst({ rows }: EditedTable): EditedRow[] {
  return rows.flatMap((row) => ('rows' in row.target ? [row, ...rowsDepthFirst(row.target)] : row));
}

function breadthFirst(root: EditedTable): EditedTable[] {
  const types = tablesIn(root);
  return [root, ...types, ...types.flatMap(tablesIn)];
}
