/**
 * clut and its kin are a colour table, as after a pixel map. In those of windows and controls, the index is a part.
 * pltt  u16 count, 14 bytes; per entry u16 red, green and blue, and 10 bytes
 * ppat  u16 kind, u32 offsets of a pixel map and of its rows, 10 bytes, an 8×8 pattern for screens without colour
 */
import type { ByteReader } from '../../../binary/byte-reader';
import { damaged } from '../../../binary/format-error';
import { sizeText, swatch } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import type { Cell } from '../../../previews/preview';
import { counted } from '../../../text/numbers';
import type { MacResource } from '../container/layout';
import { checkItemCount, payloadReader } from './fields';
import { depthText, oneBitSquare } from './icons';
import { indexedPixels, INDEXES_ARE_POSITIONS, readColourTable, readPixelMap, readRows } from './pixel-map';

const WINDOW_PARTS = ['Content', 'Frame', 'Text', 'Highlight', 'Title bar'];
const PATTERN = { plain: 0, pixels: 1, dithered: 2 };

/** By type, the names of the parts. */
export const COLOUR_TABLES = new Map<string, readonly string[] | undefined>([
  ['actb', WINDOW_PARTS],
  ['cctb', ['Frame', 'Body', 'Text', 'Thumb']],
  ['clut', undefined],
  ['dctb', WINDOW_PARTS],
  ['fctb', undefined],
  ['wctb', WINDOW_PARTS],
]);

export function decodeColourTable({ type, stored }: MacResource): Decoded {
  const reader = payloadReader(stored, 'the colour table');
  const parts = COLOUR_TABLES.get(type);
  const isByPosition = (reader.skip(4).u16() & INDEXES_ARE_POSITIONS) !== 0 && !parts;
  return colourList(parts ? 'Part' : 'Index', (reader.u16() + 1) & 0xffff, (position) => {
    const stated = reader.u16();
    return [parts?.[stated] ?? String(isByPosition ? position : stated), ...readColour(reader)];
  });
}

export function decodePalette({ stored }: MacResource): Decoded {
  const reader = payloadReader(stored, 'the palette').need(16);
  return colourList('Index', reader.u16(), (index) => [
    String(index),
    ...readColour(reader.seek(16 + 16 * index).need(16)),
  ]);
}

function colourList(heading: string, count: number, readRow: (position: number) => Cell[]): Decoded {
  checkItemCount(count);
  const rows = Array.from({ length: count }, (_, position) => readRow(position));
  return {
    label: counted(count, 'colour'),
    preview: { kind: 'table', columns: [heading, 'Colour', 'Red, green, blue'], rows },
  };
}

function readColour(reader: ByteReader): Cell[] {
  const [red, green, blue] = [reader.u16(), reader.u16(), reader.u16()];
  const digits = [red, green, blue].map((level) => (level >> 8).toString(16).padStart(2, '0')).join('');
  return [
    { text: `#${digits.toUpperCase()}`, picture: swatch(red >> 8, green >> 8, blue >> 8) },
    `${red}, ${green}, ${blue}`,
  ];
}

export function decodePixelPattern({ stored }: MacResource): Decoded {
  const reader = payloadReader(stored, 'the pattern');
  const [kind, mapOffset, rowsOffset] = [reader.u16(), reader.u32(), reader.u32()];
  if (kind === PATTERN.dithered) return { label: 'Dithered colour', preview: { kind: 'bytes' } };
  if (kind === PATTERN.plain) {
    const picture = oneBitSquare(8, reader.skip(10).bytes(8));
    return { label: `${sizeText(picture)}, ${depthText(1)}`, preview: { kind: 'image', picture } };
  }
  if (kind !== PATTERN.pixels) throw damaged(`the pattern is of kind ${kind}, not 0, 1 or 2`);
  const map = readPixelMap(reader.seek(mapOffset + 4));
  if (!map.colour) throw damaged('the pattern has no colour table');
  const palette = readColourTable(reader.seek(map.colour.tableOffset));
  const picture = indexedPixels(map, readRows(reader.seek(rowsOffset), map), palette);
  return {
    label: `${sizeText(picture)}, ${depthText(map.bitsPerPixel)}`,
    preview: { kind: 'image', picture },
  };
}
