/**
 * Lays an edited tree over the stored one. Pieces keep their order and move by multiples of 8, so each keeps its
 * alignment, whatever the linker's rule was. Of a gap only the remainder changes, which lets the inverse edit restore it.
 */
import { ByteWriter } from '../../../../binary/byte-writer';
import { NO_BYTES, roundUp } from '../../../../binary/bytes';
import type { WindowsResource } from '../../resource';
import { editedTree } from './edited-tree';
import { isBlank, resizedAtStart, textAlignmentOf, textFill } from './gaps';
import { sliceParts } from './patches';
import type { StoredTree } from './read-pe';
import { type Piece, type PieceKind, storedPiecesOf } from './stored-pieces';
import { type Part, treePartsOf, type TreeParts } from './tree-parts';

const STEP = 8;

export interface SplicedTree {
  /** How far the end of the used part of the section moves. A multiple of 8. */
  readonly growth: number;
  /** How much of the used part is only filling at its end, in whole steps of 8. */
  readonly spare: number;
  /** The section's bytes, cut or filled to `length`. */
  render(address: number, length: number): Uint8Array[];
}

/** `usedSize` is how much of the stored section counts, which is at least up to its last piece. */
export function spliceTree(
  resources: readonly WindowsResource[],
  tree: StoredTree,
  usedSize: number,
): SplicedTree {
  const { area } = tree;
  const { inOrder, end } = storedPiecesOf(tree);
  const parts = treePartsOf(editedTree(resources, tree), tree);
  const successors = new Map(
    Object.values(parts).flatMap((list) => list.map((part) => [part.piece, part] as const)),
  );
  const newcomers = newcomersByAnchor(parts, inOrder);
  const startOfGap = (index: number): number =>
    index > 0 ? inOrder[index - 1]!.offset + inOrder[index - 1]!.length : 0;
  const tail = area.subarray(end);
  // It is 0 where no gap holds text.
  const textAlignment = inOrder.reduce(
    (most, { offset }, index) =>
      Math.max(most, textAlignmentOf(area.subarray(startOfGap(index), offset), startOfGap(index)) ?? 0),
    textAlignmentOf(tail, end) ?? 0,
  );

  const sequence: (Part | Uint8Array)[] = [];
  let position = 0;
  const append = (item: Part | Uint8Array): void => {
    if (!(item instanceof Uint8Array)) item.offset = position;
    if (item.length > 0) sequence.push(item);
    position += item.length;
  };
  const isText = (gap: Uint8Array, from: number): boolean =>
    textAlignment > 0 && (gap.length === 0 || textAlignmentOf(gap, from) !== undefined);
  const refilled = (from: number, to: number, length: number): Uint8Array => {
    if (length === 0) return NO_BYTES;
    const gap = area.subarray(from, to);
    if (length === gap.length && (position - from) % STEP === 0) return gap;
    return isText(gap, from) ? textFill(position, length, textAlignment) : resizedAtStart(gap, length);
  };
  const gapBefore = (from: number, to: number): Uint8Array =>
    refilled(from, to, wholeSteps(to - from) + ((to - position) & (STEP - 1)));

  inOrder.forEach((piece, index) => {
    const [from, part] = [startOfGap(index), successors.get(piece)];
    append(
      part ? gapBefore(from, piece.offset) : refilled(from, piece.offset, wholeSteps(piece.offset - from)),
    );
    if (part) append(part);
    for (const { part: newcomer, alignment } of newcomers.get(piece) ?? []) {
      append(refilled(0, 0, roundUp(position, alignment) - position));
      append(newcomer);
    }
  });
  const lastGap = gapBefore(end, usedSize);

  return {
    growth: position + lastGap.length - usedSize,
    spare: isBlank(area.subarray(end, usedSize), end) ? wholeSteps(usedSize - end) : 0,
    render(address, length) {
      const writer = new ByteWriter('little');
      for (const item of sequence) {
        if (item instanceof Uint8Array) writer.bytes(item);
        else item.write(writer, address);
      }
      if (isText(tail, end)) writer.bytes(textFill(position, length - position, textAlignment));
      else writer.bytes(lastGap).bytes(area.subarray(usedSize));
      return sliceParts(writer.zeros(Math.max(0, length - writer.length)).parts(), 0, length);
    },
  };
}

interface Newcomer {
  readonly part: Part;
  readonly alignment: number;
}

/** A new part follows the one before it of its kind, or else goes where its kind begins, or would. */
function newcomersByAnchor(parts: TreeParts, inOrder: readonly Piece[]): Map<Piece, Newcomer[]> {
  const hasTightPayloads = inOrder.some(({ kind, offset }) => kind === 'payload' && offset % STEP !== 0);
  const alignments: Record<PieceKind, number> = {
    table: 4,
    entry: 4,
    name: 2,
    payload: hasTightPayloads ? 4 : STEP,
  };
  const newcomers = new Map<Piece, Newcomer[]>();
  const earlierKinds: PieceKind[] = [];
  for (const kind of ['table', 'entry', 'name', 'payload'] as const) {
    let anchor =
      inOrder[inOrder.findIndex((piece) => piece.kind === kind) - 1] ??
      inOrder.findLast((piece) => earlierKinds.includes(piece.kind));
    for (const part of parts[kind]) {
      const newcomer = { part, alignment: alignments[kind] };
      if (part.piece) anchor = part.piece;
      else if (!newcomers.get(anchor!)?.push(newcomer)) newcomers.set(anchor!, [newcomer]);
    }
    earlierKinds.push(kind);
  }
  return newcomers;
}

function wholeSteps(length: number): number {
  return length - (length % STEP);
}
