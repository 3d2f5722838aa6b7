/** A case structure stores ranges of numbers. The selector's type says what they stand for. */
import { CODE, type DataType, numberTypeOf, underlying } from '../../data/data-type';
import { asAuthorSees } from '../../data/type-shapes';
import type { HeapRecord } from '../../heap/heap-record';
import { wideInteger } from '../integers';
import type { ViFile } from '../vi-file';
import type { FrameTitle, Structure } from './diagram';
import { integerOf, partsOf, storedSelectorsOf, stringsOf } from './stored-selectors';

interface Range {
  start: bigint;
  end: bigint;
  startKind: number;
  endKind: number;
  frame: number;
}

interface Cases {
  ranges: Range[];
  strings: string[];
  defaultFrame: number;
}

/** The kind of a range's end that has no bound, as in `..5`. */
const OPEN = 3;
const IGNORES_CASE = 0x1000000;
const HEXADECIMAL = 0x4000000;
const LONGEST_ITEM = 255;
const ESCAPES: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\\': '\\\\',
  '"': '\\"',
};

/** The flag stays set when another type is wired to the selector, as does that for hexadecimal. */
export function ignoresCase(structure: Structure): boolean {
  if (structure.record.className !== 'select' || !structure.record.hasFlag(IGNORES_CASE)) return false;
  const type = selectorTypeOf(structure);
  return !type || asAuthorSees(type).code === CODE.string;
}

export function showsHexadecimal(structure: Structure): boolean {
  if (structure.record.className !== 'select' || !structure.record.hasFlag(HEXADECIMAL)) return false;
  const type = selectorTypeOf(structure);
  return !type || (numberTypeOf(type.code) !== undefined && !type.items);
}

function selectorTypeOf({ ports }: Structure): DataType | undefined {
  const type = ports.find(({ record }) => record.className === 'caseSel')?.type;
  return type && underlying(type);
}

export function caseTitles(structure: HeapRecord, count: number, vi: ViFile): FrameTitle[] {
  const { ranges, strings, defaultFrame } = heapCases(structure, vi) ?? storedCases(structure, vi);
  const declared = vi.typeOf(structure.object('caseSelDCO'));
  const type = declared && underlying(declared);
  const byFrame = Array.from({ length: count }, (): Range[] => []);
  for (const range of ranges) byFrame[range.frame]?.push(range);
  if (type?.code === CODE.cluster) {
    const hasCodes = ranges.some(({ startKind }) => startKind === OPEN);
    return byFrame.map((own) => errorTitle(own, hasCodes));
  }
  const word = wordingOf(type, strings, structure.hasFlag(HEXADECIMAL));
  return byFrame.map((own, index) => {
    const isDefault = index === defaultFrame && (type?.code !== CODE.boolean || own.length === 0);
    return {
      name: [...own.map((range) => rangeText(range, word)), ...(isDefault ? ['Default'] : [])].join(', '),
    };
  });
}

/** With codes, “no error” is a range that is open below, and “any error” one that is open at both ends. */
function errorTitle(ranges: Range[], hasCodes: boolean): FrameTitle {
  const isNoError = ({ start, startKind, endKind, end }: Range): boolean =>
    hasCodes ? startKind === OPEN && endKind !== OPEN && start === end : start === 0n;
  const errors = ranges.filter((range) => !isNoError(range));
  const codes = errors.filter(
    ({ startKind, endKind }) => hasCodes && (startKind !== OPEN || endKind !== OPEN),
  );
  const error = `Error ${codes.map((range) => rangeText(range, String)).join(', ')}`.trim();
  if (errors.length === ranges.length) return { name: error, role: 'error' };
  return errors.length === 0 ? { name: 'No Error', role: 'noError' } : { name: `No Error, ${error}` };
}

function wordingOf(
  type: DataType | undefined,
  strings: string[],
  isHexadecimal: boolean,
): (value: bigint) => string {
  if (type?.code === CODE.boolean) return (value) => (value ? 'True' : 'False');
  const items = type?.items ?? (strings.length > 0 && !numberTypeOf(type?.code ?? 0) ? strings : []);
  const number = numberTypeOf(type?.code ?? 0);
  return (value) => {
    const item = items[Number(value)]?.slice(0, LONGEST_ITEM);
    if (item !== undefined) return `"${item.replace(/[\\"]|[^ -~\xA0-\uFFFF]/g, escaped)}"`;
    const bits = BigInt.asUintN((number?.size ?? 4) * 8, value);
    if (isHexadecimal) return bits.toString(16).toUpperCase();
    return String(number?.form === 'unsigned' ? bits : value);
  };
}

function escaped(character: string): string {
  return ESCAPES[character] ?? `\\${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}

function rangeText({ start, end, startKind, endKind }: Range, word: (value: bigint) => string): string {
  if (start === end && startKind !== OPEN && endKind !== OPEN) return word(start);
  return `${startKind === OPEN ? '' : word(start)}..${endKind === OPEN ? '' : word(end)}`;
}

function heapCases(structure: HeapRecord, vi: ViFile): Cases | undefined {
  const ranges = [...structure.objectsIn('SelectRangeArray32'), ...structure.objectsIn('SelectRangeArray64')];
  if (ranges.length === 0 && structure.field('tdOffset')) return undefined;
  const strings: string[] = [];
  for (const { content } of structure.field('SelectStringArray')?.children ?? [])
    strings.push(vi.decode(content));
  return {
    ranges: ranges.map((range) => ({
      start: wideInteger(range.bytes('start')),
      end: wideInteger(range.bytes('end')),
      startKind: range.integer('startRangeType'),
      endKind: range.integer('endRangeType'),
      frame: range.integer('diagramIdx'),
    })),
    strings,
    defaultFrame: structure.integer('SelectDefaultCase'),
  };
}

function storedCases(structure: HeapRecord, vi: ViFile): Cases {
  const [defaultFrame, , ranges, strings] = storedSelectorsOf(structure, vi);
  return {
    ranges: partsOf(ranges).map((range) => {
      const [start = 0, end = 0, startKind = 0, endKind = 0, frame = 0] = partsOf(range).map(integerOf);
      return { start: BigInt(start), end: BigInt(end), startKind, endKind, frame };
    }),
    strings: stringsOf(strings, vi),
    defaultFrame: integerOf(defaultFrame),
  };
}
