/** What the save record says. The meanings of bits beyond those of `save-record.ts` are as pylabview names them. */
import { ByteReader } from '../../../binary/byte-reader';
import { bytesToHex, equalBytes } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import type { ReviewedChange } from '../../../previews/review';
import { hasPassword, mayHavePassword } from '../payloads/password';
import {
  kindName,
  parseSaveRecord,
  type SaveRecord,
  settingLabel,
  type Settings,
} from '../payloads/save-record';
import { differIn, mapPair, type Pair, payloadsOf, type Versions } from './versions';
import { appearance, behaviour, NOT_DECODED } from './wording';

const PLACE = 'Settings';

/** In the u32 at `offset`. Without `values` it is on or off. */
type Field = readonly [
  label: string,
  offset: number,
  mask: number,
  values?: Readonly<Record<number, string>>,
];

const PRIORITIES = ['background', 'normal', 'above normal', 'high', 'time critical', 'subroutine'];
// prettier-ignore
const SYSTEMS = {
  0: 'user interface', 1: 'standard', 2: 'instrument I/O', 3: 'data acquisition', 4: 'other 1', 5: 'other 2',
  0xffffffff: 'same as caller',
};

const EXECUTION: readonly Field[] = [
  ['Priority', 32, 0xffff0000, PRIORITIES],
  ['Execution system', 36, 0xffffffff, SYSTEMS],
  ['Shared clones', 4, 0x80],
  ['Automatic preallocation', 4, 0x4000000],
  ['Dynamic dispatch', 4, 0x800],
  ['Menus handled at launch', 12, 0x4],
  ['Print panel after running', 24, 0x8000],
  ['Show polymorphic selector', 8, 0x800000],
];

const WINDOW: readonly Field[] = [
  ['show panel when called', 4, 0x8000],
  ['show panel when loaded', 4, 0x400],
  ['close afterwards', 4, 0x40],
  ['closing', 16, 0x8],
  ['resizing', 16, 0x10],
  ['minimizing', 16, 0x20],
  ['transparency', 16, 0x40],
  ['title bar', 20, 0x4],
  ['toolbar', 20, 0x8],
  ['menu bar', 20, 0x10],
  ['scroll bars', 20, 0x3],
];

const BUTTONS: readonly Field[] = [
  ['Run button', 20, 0x10000, ['shown', 'hidden']],
  ['Run Continuously button', 20, 0x200000, ['shown', 'hidden']],
  ['Abort button', 20, 0x800000, ['shown', 'hidden']],
];

const ALL = 0xffffffff;
const EXECUTION_FLAGS_OFFSET = 4;
const PRIORITY_OFFSET = 32;
/** Among the execution flags. */
const SUBROUTINE = 0x20000;
const words = (start: number, end: number): [number, number][] =>
  Array.from({ length: (end - start) / 4 }, (_, at) => [start + at * 4, ALL]);

/** By offset, the bits that `parseSaveRecord` reads, that are compared apart, or that LabVIEW sets by itself. */
const ACCOUNTED_FOR = new Map<number, number>([
  [0, ALL],
  // The first mask is that of the settings, the second says whether the VI is broken and what of it is loaded.
  [4, 0x1307020 | 0xe2cd031f],
  // The second masks are the state of editing.
  [8, 0x21020400 | 0x2413e9],
  [24, 0x20000200 | 0xc0842010],
  [28, ALL],
  [32, 0xffff],
  // A signature, the editor's options, and checksums.
  ...words(52, 160),
]);

/** Where the hashes of the owning library's password lie. */
const LIBRARY_PASSWORDS = [96, 144];
const HASH_SIZE = 16;
/** The two grids' sizes, and after the editor's language the style of new controls. */
const EDITOR_OPTIONS = [
  { start: 68, end: 72 },
  { start: 72, end: 76 },
  { start: 78, end: 80 },
];

export function settingChanges(versions: Versions): ReviewedChange[] {
  return [...saveRecordChanges(versions), ...passwordChanges(versions)];
}

function saveRecordChanges(versions: Versions): ReviewedChange[] {
  if (!differIn(versions, 'LVSR', 'LVIN')) return [];
  const [before, after] = payloadsOf(versions, 'LVSR');
  const [old, now] = mapPair([before, after], (bytes) => bytes && unlessFaulty(() => parseSaveRecord(bytes)));
  if (!before || !after || !old || !now) return [behaviour(PLACE, `changed ${NOT_DECODED}`)];
  const payloads = [before, after] as const;
  const texts = [...namedChanges(old, now), ...fieldChanges(EXECUTION, payloads)];
  if (LIBRARY_PASSWORDS.some((offset) => hashesDiffer(payloads, offset)))
    texts.push('the password of its library changed');
  if (hasOtherDifference(payloads)) texts.push(`a setting changed ${NOT_DECODED}`);
  // LabVIEW hides the buttons of a subroutine by itself.
  const togglesSubroutine =
    (wordAt(before, EXECUTION_FLAGS_OFFSET) ^ wordAt(after, EXECUTION_FLAGS_OFFSET)) & SUBROUTINE;
  const window = fieldChanges(togglesSubroutine ? WINDOW : [...WINDOW, ...BUTTONS], payloads).join(', ');
  const hasOtherOptions = EDITOR_OPTIONS.some(({ start, end }) => {
    const [was, is] = mapPair(payloads, (bytes) => bytes.subarray(start, end));
    return was.length === is.length && !equalBytes(was, is);
  });
  return [
    ...texts.map((text) => behaviour(PLACE, text)),
    ...(window ? [behaviour('Window', window)] : []),
    ...(hasOtherOptions ? [appearance('editor options changed')] : []),
  ];
}

function onOrOff(isOn: boolean): string {
  return isOn ? 'turned on' : 'turned off';
}

function namedChanges(before: SaveRecord, after: SaveRecord): string[] {
  const texts = (Object.keys(after.settings) as (keyof Settings)[]).flatMap((setting) => {
    const isOn = after.settings[setting] ?? false;
    return isOn === (before.settings[setting] ?? false) ? [] : `${settingLabel(setting)} ${onOrOff(isOn)}`;
  });
  if (kindName(before) !== kindName(after)) texts.unshift(`${kindName(before)} → ${kindName(after)}`);
  if (before.breakpointCount && after.breakpointCount && before.breakpointCount !== after.breakpointCount)
    texts.push(`Breakpoints ${before.breakpointCount} → ${after.breakpointCount}`);
  return texts;
}

function wordAt(payload: Uint8Array, offset: number): number {
  return offset + 4 <= payload.length ? new ByteReader(payload, 'big').seek(offset).u32() : 0;
}

function fieldChanges(fields: readonly Field[], payloads: Pair<Uint8Array>): string[] {
  return fields.flatMap(([label, offset, mask, values]) => {
    const lowestBit = mask & -mask;
    const [was, is] = mapPair(payloads, (bytes) => ((wordAt(bytes, offset) & mask) >>> 0) / lowestBit);
    if (was === is) return [];
    if (values) return `${label} ${values[was] ?? was} → ${values[is] ?? is}`;
    return `${label} ${was && is ? 'changed' : onOrOff(is !== 0)}`;
  });
}

/** An older version has no such hash, or zeros. */
function hashesDiffer(payloads: Pair<Uint8Array>, offset: number): boolean {
  const hashes = mapPair(payloads, (bytes) => bytes.subarray(offset, offset + HASH_SIZE));
  if (hashes.some(({ length }) => length < HASH_SIZE)) return false;
  const [was, is] = mapPair(hashes, (hash) =>
    hash.some(Boolean) && hasPassword(hash) ? bytesToHex(hash) : '',
  );
  return was !== is;
}

function hasOtherDifference([before, after]: Pair<Uint8Array>): boolean {
  const known = new Map(ACCOUNTED_FOR);
  for (const [, offset, mask] of [...EXECUTION, ...WINDOW, ...BUTTONS])
    known.set(offset, (known.get(offset) ?? 0) | mask);
  // A flag repeats the priority.
  if (wordAt(before, PRIORITY_OFFSET) !== wordAt(after, PRIORITY_OFFSET))
    known.set(EXECUTION_FLAGS_OFFSET, known.get(EXECUTION_FLAGS_OFFSET)! | SUBROUTINE);
  for (let offset = 0; offset < Math.min(before.length, after.length); offset += 4)
    if ((wordAt(before, offset) ^ wordAt(after, offset)) & ~(known.get(offset) ?? 0)) return true;
  return false;
}

function passwordChanges(versions: Versions): ReviewedChange[] {
  const [was, is] = mapPair(payloadsOf(versions, 'BDPW'), (bytes) =>
    bytes && mayHavePassword(bytes) ? `#${bytesToHex(bytes.subarray(0, HASH_SIZE))}` : '',
  );
  if (was === is) return [];
  return [behaviour(PLACE, `Password ${was && is ? 'changed' : is ? 'set' : 'removed'}`)];
}
