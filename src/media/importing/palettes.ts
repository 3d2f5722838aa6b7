/** From colours to indexes. Nothing is dithered, since the pictures are small and their edges matter most. */
import type { Picture } from '../media-types';
import { type Palette, paletteOf } from '../pixels';
import { HALF_OPAQUE } from './transparency';

/** The eye's weights for red, green and blue, roughly. */
const WEIGHTS = [3, 4, 2] as const;
const SHIFTS = [16, 8, 0] as const;

/** 0xRRGGBB of a pixel, or of a palette's entry. */
export function colourAt(bytes: Uint8Array, index: number): number {
  return (bytes[4 * index]! << 16) | (bytes[4 * index + 1]! << 8) | bytes[4 * index + 2]!;
}

export interface Matching {
  /** The index for what a mask would hide. */
  readonly hidden?: number;
  /** A pixel keeps its index from here if that has its colour, since a palette may hold a colour twice. */
  readonly previous?: Uint8Array;
}

/** One byte per pixel: the nearest of the palette's opaque entries. */
export function indexesOf(
  { width, height, bytes }: Picture,
  palette: Palette,
  { hidden = 0, previous }: Matching = {},
): Uint8Array {
  const entries = Array.from({ length: palette.length / 4 }, (_, index) =>
    palette[4 * index + 3] ? colourAt(palette, index) : undefined,
  );
  const known = new Map<number, number>();
  return new Uint8Array(width * height).map((_, pixel) => {
    if (bytes[4 * pixel + 3]! < HALF_OPAQUE) return hidden;
    const colour = colourAt(bytes, pixel);
    if (previous && entries[previous[pixel]!] === colour) return previous[pixel]!;
    if (!known.has(colour)) known.set(colour, nearest(entries, colour));
    return known.get(colour)!;
  });
}

/** Of equals the last, since the entries that a game cycles come first. */
function nearest(entries: readonly (number | undefined)[], colour: number): number {
  let [best, least] = [0, Infinity];
  entries.forEach((entry, index) => {
    if (entry === undefined) return;
    let distance = 0;
    for (let channel = 0; channel < 3; channel++)
      distance += WEIGHTS[channel]! * (levelOf(entry, channel) - levelOf(colour, channel)) ** 2;
    if (distance <= least) [best, least] = [index, distance];
  });
  return best;
}

function levelOf(colour: number, channel: number): number {
  return (colour >> SHIFTS[channel]!) & 0xff;
}

/** Those that a mask would show. It stops counting once there are more than `most`. */
export function coloursOf({ bytes }: Picture, most = Infinity): Set<number> {
  const colours = new Set<number>();
  for (let pixel = 0; pixel < bytes.length / 4 && colours.size <= most; pixel++)
    if (bytes[4 * pixel + 3]! >= HALF_OPAQUE) colours.add(colourAt(bytes, pixel));
  return colours;
}

export function holdsAll(palette: Palette, colours: Iterable<number>): boolean {
  const entries = new Set(Array.from({ length: palette.length / 4 }, (_, index) => colourAt(palette, index)));
  return [...colours].every((colour) => entries.has(colour));
}

/** `count` entries, starting with `fixed`. Where the colours are too many, their widest range is halved again and again. */
export function paletteFor(colours: Iterable<number>, count: number, fixed: readonly number[] = []): Palette {
  const free = [...colours].filter((colour) => !fixed.includes(colour));
  const groups = free.length > 0 ? [groupOf(free)] : [];
  while (groups.length < Math.min(count - fixed.length, free.length)) {
    const { members, channel, middle } = groups.sort((a, b) => a.range - b.range).pop()!;
    groups.push(
      groupOf(members.filter((colour) => levelOf(colour, channel) <= middle)),
      groupOf(members.filter((colour) => levelOf(colour, channel) > middle)),
    );
  }
  const entries = [...fixed, ...groups.map(({ members }) => meanOf(members)).sort((a, b) => a - b)];
  return paletteOf(Array.from({ length: count }, (_, index) => entries[index] ?? 0));
}

function groupOf(members: number[]): { members: number[]; channel: number; range: number; middle: number } {
  const spans = WEIGHTS.map((weight, channel) => {
    const low = members.reduce((least, colour) => Math.min(least, levelOf(colour, channel)), 0xff);
    const high = members.reduce((most, colour) => Math.max(most, levelOf(colour, channel)), 0);
    return { members, channel, range: weight * (high - low) ** 2, middle: (low + high) / 2 };
  });
  return spans.sort((a, b) => b.range - a.range)[0]!;
}

function meanOf(colours: readonly number[]): number {
  const mean = (channel: number): number =>
    Math.round(colours.reduce((sum, colour) => sum + levelOf(colour, channel), 0) / colours.length);
  return (mean(0) << 16) | (mean(1) << 8) | mean(2);
}
