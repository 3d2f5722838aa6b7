/** Where the terminals of a node lie. */
import { centreOf, moved, ORIGIN, unionOf } from '../../../../media/geometry';
import type { Box, Point } from '../../../../media/media-types';
import type { HeapRecord } from '../../heap/heap-record';
import type { ViFile } from '../vi-file';
import type { Port } from './diagram';
import { GLYPH_PLACES } from './primitives';

const RECEIVES_DATA = 0x8000;
export const HIDDEN_TERMINAL = 0x800000;
const NODE_SIDE = 32;

/** `corner` is where `termBounds` count from. */
export function readPort(
  term: HeapRecord | undefined,
  record: HeapRecord,
  corner: Point,
  vi: ViFile,
): Port | undefined {
  const stored = record.box('termBounds');
  if (!stored) return undefined;
  const box = vi.isBefore86 ? stored : moved(stored, corner);
  const hotPoint = record.point('termHotPoint');
  return {
    record,
    box,
    point: vi.isBefore86 ? (hotPoint ?? centreOf(box)) : moved(centreOf(box), hotPoint ?? ORIGIN),
    type: vi.typeOf(record),
    innerType: vi.typeOf(record.object('innerLpTunDCO')),
    isOutput: !term?.hasFlag(RECEIVES_DATA),
    isHidden: term?.hasFlag(HIDDEN_TERMINAL) ?? false,
  };
}

/** Where a value passes through a node, one data object has two terminals side by side. */
export function secondOfPair(first: Port, node: Box): Port {
  const step = { x: first.box.x <= node.x ? first.box.width : -first.box.width, y: 0 };
  return { ...first, box: moved(first.box, step), point: moved(first.point, step) };
}

/** A built-in function's node is 32 pixels square, and its glyph, from which its terminals count, is smaller. */
export function glyphBox(node: HeapRecord, bounds: Box, vi: ViFile): Box {
  const terminals = unionOf(
    node.objectsIn('termList').flatMap((term) => term.object('dco')?.box('termBounds') ?? []),
  );
  if (!terminals) return bounds;
  if (vi.isBefore86) return terminals;
  const [right, bottom] = [terminals.x + terminals.width, terminals.y + terminals.height];
  const centred = (side: number): number => Math.floor((NODE_SIDE + 1 - side) / 2);
  const [width, height, x, y] = GLYPH_PLACES[node.integer('primResID')] ?? [
    right,
    bottom,
    centred(right),
    centred(bottom),
  ];
  return moved({ x, y, width, height }, bounds);
}
