/** The two colours that every drawing uses, and those that a file stores. */
import type { Colour } from '../../../previews/scene/scene';
import { colourOf } from '../../../previews/scene/shapes';
import type { FieldName } from '../heap/field-names';
import type { HeapRecord } from '../heap/heap-record';

export const BLACK = '#000000';
export const WHITE = '#ffffff';

/** A stored colour is 00RRGGBB, or 01000000 for transparent, or 010000nn for one of the system's. */
const TRANSPARENT = 0x01000000;
/** Behind some labels, where LabVIEW's pictures show nothing. */
const LABEL_GROUND = 0x01000037;
const SYSTEM_FACE = '#f0f0f0';
/** Inferred from the parts that use them, and given as in Windows' light theme. */
const SYSTEM_COLOURS: Readonly<Record<number, Colour>> = {
  0x06: '#000000',
  0x0a: '#ffffff',
  0x0c: '#000000',
  0x16: '#cccccc',
};

/** Nothing if it is transparent. A missing field is black. */
export function heapColour(record: HeapRecord | undefined, field: FieldName): Colour | undefined {
  return storedColour(record?.integer(field) ?? 0);
}

export function storedColour(value: number): Colour | undefined {
  if (value === TRANSPARENT || value === LABEL_GROUND) return undefined;
  return value >>> 24 === 1 ? (SYSTEM_COLOURS[value & 0xffffff] ?? SYSTEM_FACE) : colourOf(value);
}
