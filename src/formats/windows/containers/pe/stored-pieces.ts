/** The resource section as a row of pieces with gaps between them, and whether it can be edited as that. */
import { memoize } from '../../../shared/memo';
import { isBlank } from './gaps';
import { DIRECTORY, holdsAddress } from './headers';
import type { PeLayout, StoredTree } from './read-pe';
import { ENTRY_SIZE, type Leaf, ROW_SIZE, type Table, TABLE_HEADER_SIZE } from './resource-tree';

export type PieceKind = 'table' | 'entry' | 'name' | 'payload';

export interface Piece {
  readonly kind: PieceKind;
  /** From the root table. */
  readonly offset: number;
  readonly length: number;
}

export interface StoredPieces {
  readonly inOrder: readonly Piece[];
  /** By offset. A payload goes by that of its entry, since empty ones may lie at one place. */
  readonly byKind: Readonly<Record<PieceKind, ReadonlyMap<number, Piece>>>;
  readonly end: number;
  readonly overlap: boolean;
}

export const storedPiecesOf = memoize((tree: StoredTree): StoredPieces => {
  const byKind: Record<PieceKind, Map<number, Piece>> = {
    table: new Map(),
    entry: new Map(),
    name: new Map(),
    payload: new Map(),
  };
  const add = (kind: PieceKind, offset: number, length: number): void => {
    byKind[kind].set(offset, { kind, offset, length });
  };
  const addTable = ({ offset, rows }: Table): void => {
    add('table', offset, TABLE_HEADER_SIZE + rows.length * ROW_SIZE);
    for (const { key, nameOffset, target } of rows) {
      if (typeof key === 'string') add('name', nameOffset!, 2 + 2 * key.length);
      if ('rows' in target) addTable(target);
      else add('entry', target.offset, ENTRY_SIZE);
    }
  };
  addTable(tree.root);

  const payloads = new Map<number, Piece>();
  for (const leaf of tree.leaves) {
    if (!liesInside(leaf, tree)) continue;
    const [offset, length] = [leaf.address - tree.address, leaf.size];
    const twin = payloads.get(offset);
    const piece: Piece = twin?.length === length ? twin : { kind: 'payload', offset, length };
    if (length > 0) payloads.set(offset, piece);
    byKind.payload.set(leaf.offset, piece);
  }

  const sorted = [...new Set(Object.values(byKind).flatMap((pieces) => [...pieces.values()]))].sort(
    (left, right) => left.offset - right.offset || left.length - right.length,
  );
  const inOrder: Piece[] = [];
  let [end, overlap] = [0, false];
  for (const piece of sorted) {
    // An empty payload may point anywhere, and then has no place to keep.
    if (piece.length === 0 && (piece.offset < end || piece.offset === 0)) continue;
    overlap ||= piece.offset < end;
    end = Math.max(end, piece.offset + piece.length);
    inOrder.push(piece);
  }
  return { inOrder, byKind, end, overlap };
});

/** Why the resources cannot be edited at all, as a sentence. */
export const whyReadOnly = memoize(({ headers, tree }: PeLayout): string | undefined => {
  if (!tree) return undefined;
  const { section, area, leaves } = tree;
  if (tree.address + area.length < section.address + section.size)
    return 'The file ends inside the section that holds its resources.';
  if (leaves.some((leaf) => leaf.size > 0 && !liesInside(leaf, tree)))
    return 'Some resources lie outside the resource section, as they do in a packed program.';
  const { end, overlap } = storedPiecesOf(tree);
  const others = headers.directories
    .filter((_, index) => index !== DIRECTORY.resources && index !== DIRECTORY.certificates)
    .map(({ address }) => address);
  const sharesSection =
    tree.address !== section.address ||
    [headers.entryPoint, ...others].some((address) => address > 0 && holdsAddress(section, address)) ||
    (section.name !== '.rsrc' && !isBlank(area.subarray(end), end));
  if (sharesSection)
    return 'The resources share their section with code or other data, as they do in a packed program.';
  return overlap
    ? 'Some resources lie inside each other, so an edit of one could change another.'
    : undefined;
});

function liesInside({ address, size }: Leaf, tree: StoredTree): boolean {
  return address >= tree.address && address + size <= tree.address + tree.area.length;
}
