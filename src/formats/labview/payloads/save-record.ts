/**
 * LVSR grows with the version, from 68 bytes to 160. What is known of it:
 *
 *     0  version word          24  u32 debugging flags
 *     4  u32 execution flags   34  u16 kind
 *     8  u32 more flags       116  u32 number of breakpoints
 */
import { ByteReader } from '../../../binary/byte-reader';
import type { Decoded } from '../../../previews/decoded';
import type { Fact } from '../../../previews/preview';
import { hex } from '../../../text/numbers';
import { propertyTable, yesOrNo } from './properties';
import { readVersion, type Version, versionFacts, versionName } from './version';

const KIND_OFFSET = 34;
const BREAKPOINT_COUNT_OFFSET = 116;

export const KIND_NAMES = {
  vi: 'VI',
  global: 'Global variable',
  control: 'Control',
  typedef: 'Type definition',
  strictTypedef: 'Strict type definition',
  polymorphic: 'Polymorphic VI',
  xcontrolFacade: 'XControl facade',
  xcontrolMethod: 'XControl method',
} as const;

export type Kind = keyof typeof KIND_NAMES;

const KINDS: Readonly<Record<number, Kind>> = {
  2: 'vi',
  4: 'global',
  6: 'control',
  11: 'polymorphic',
  12: 'xcontrolFacade',
  13: 'xcontrolMethod',
};

interface SettingBits {
  readonly label: string;
  readonly offset: number;
  /** The setting is on if any of these bits is set. */
  readonly mask: number;
  readonly maskBefore8?: number;
  /** The first major version that has the setting. */
  readonly since?: number;
}

/** The keys are fields of `resfile show --json`. */
const SETTINGS = {
  separateCompiledCode: { label: 'Separate compiled code', offset: 8, mask: 0x400, since: 10 },
  locked: { label: 'Locked', offset: 4, mask: 0x2000 },
  debuggingAllowed: { label: 'Debugging allowed', offset: 24, mask: 0x200, maskBefore8: 0x40000200 },
  hasBreakpoints: { label: 'Has breakpoints', offset: 24, mask: 0x20000000 },
  runWhenOpened: { label: 'Run when opened', offset: 4, mask: 0x4000 },
  suspendWhenCalled: { label: 'Suspend when called', offset: 4, mask: 0x1000 },
  clearIndicators: { label: 'Clear indicators when called', offset: 8, mask: 0x1000000 },
  automaticErrorHandling: { label: 'Automatic error handling', offset: 8, mask: 0x20000000, since: 7 },
  reentrant: { label: 'Reentrant', offset: 4, mask: 0x1000020 },
  inlined: { label: 'Inlined', offset: 8, mask: 0x20000, since: 10 },
} satisfies Record<string, SettingBits>;

export type Settings = Readonly<Record<keyof typeof SETTINGS, boolean | null>>;

export interface SaveRecord {
  readonly version: Version;
  readonly kindCode: number;
  readonly kind?: Kind;
  readonly settings: Settings;
  readonly breakpointCount?: number;
}

function mapSettings(valueOf: (bits: SettingBits) => boolean | null): Settings {
  return Object.fromEntries(Object.entries(SETTINGS).map(([key, bits]) => [key, valueOf(bits)])) as Settings;
}

export const UNKNOWN_SETTINGS = mapSettings(() => null);

export function parseSaveRecord(payload: Uint8Array): SaveRecord {
  const reader = new ByteReader(payload, 'big').begin('the save record');
  const version = readVersion(reader);
  const executionFlags = reader.u32();
  const kindCode = reader.seek(KIND_OFFSET).u16();
  const settings = mapSettings(({ offset, mask, maskBefore8 = mask, since = 0 }) =>
    version.major < since
      ? null
      : (reader.seek(offset).u32() & (version.major < 8 ? maskBefore8 : mask)) !== 0,
  );
  const hasCount = settings.hasBreakpoints && payload.length >= BREAKPOINT_COUNT_OFFSET + 4;
  const breakpointCount = hasCount ? reader.seek(BREAKPOINT_COUNT_OFFSET).u32() : undefined;
  return { version, kindCode, kind: kindOf(kindCode, executionFlags), settings, breakpointCount };
}

function kindOf(code: number, executionFlags: number): Kind | undefined {
  if (KINDS[code] !== 'control') return KINDS[code];
  if (executionFlags & 0x200000) return 'strictTypedef';
  return executionFlags & 0x100000 ? 'typedef' : 'control';
}

export function kindName({ kind, kindCode }: SaveRecord): string {
  return kind ? KIND_NAMES[kind] : `Kind ${hex(kindCode, 2)}`;
}

export function settingLabel(setting: keyof Settings): string {
  return SETTINGS[setting].label;
}

export function settingFacts({ settings, breakpointCount }: SaveRecord): Fact[] {
  return Object.entries(SETTINGS).flatMap(([key, { label }]) => [
    ...yesOrNo(label, settings[key as keyof Settings]),
    ...(key === 'hasBreakpoints' && breakpointCount
      ? [{ label: 'Breakpoints', value: String(breakpointCount) }]
      : []),
  ]);
}

export function decodeSaveRecord(payload: Uint8Array): Decoded {
  const record = parseSaveRecord(payload);
  return {
    label: `${kindName(record)}, LabVIEW ${versionName(record.version)}`,
    preview: propertyTable([
      { label: 'Kind', value: kindName(record) },
      ...versionFacts(record.version),
      ...settingFacts(record),
    ]),
  };
}
