/** What `resfile check` can be asked to find. The names are released: scripts pass them and read them. */
import type { SavedVersion, Setting } from '../formats/contract/file-summary';

/** The settings that each rule forbids, with their messages. Only the first that a file has is reported. */
export const SETTING_RULES = {
  breakpoints: [['hasBreakpoints', 'Has breakpoints.']],
  debugging: [['allowsDebugging', 'Allows debugging.']],
  password: [['hasPassword', 'Has a password.']],
  'compiled-code': [
    ['hasCompiledCode', 'Holds compiled code.'],
    ['keepsCodeInSource', 'Is not set to separate its compiled code.'],
  ],
  'run-when-opened': [['runsWhenOpened', 'Runs when it is opened.']],
  'suspend-when-called': [['suspendsWhenCalled', 'Is suspended when it is called.']],
} as const satisfies Record<string, readonly (readonly [Setting, string])[]>;

type SettingRule = keyof typeof SETTING_RULES;
export type Rule = SettingRule | 'absolute-paths' | 'missing-dependencies';

/** In the order of a file's findings. */
export const RULES: readonly Rule[] = [
  ...(Object.keys(SETTING_RULES) as SettingRule[]),
  'absolute-paths',
  'missing-dependencies',
];

export interface Checks {
  readonly maxVersion?: VersionLimit;
  readonly forbidden: readonly Rule[];
}

export interface VersionLimit {
  readonly major: number;
  /** Infinity for all releases of that major version. */
  readonly minor: number;
  /** `2020`, `8.6`. */
  readonly name: string;
}

const FIRST_NAMED_BY_YEAR = 9;
/** People write 85 for LabVIEW 8.5. As the year 2085 it would let every file pass. */
const LAST_SHORT_YEAR = 39;
const VERSION = /^(?:(?:labview|lv) ?)?(20\d\d|\d\d?)(?:\.(\d)0?(?:\.\d+)?)?(?: ?(?:sp ?\d|q[1-4]))?$/i;

export function isRule(name: string): name is Rule {
  return RULES.includes(name as Rule);
}

export function isSettingRule(rule: Rule): rule is SettingRule {
  return rule in SETTING_RULES;
}

/** Takes `2020`, `20`, `20.0`, `2023 Q3` and `8.6`. From 2009 on, all releases of a year open each other's files. */
export function parseVersionLimit(text: string): VersionLimit | undefined {
  const [, first, minor] = VERSION.exec(text.trim()) ?? [];
  const major = Number(first) % 2000;
  if (major > LAST_SHORT_YEAR && Number(first) === major) return undefined;
  if (major >= FIRST_NAMED_BY_YEAR) return { major, minor: Infinity, name: String(2000 + major) };
  // There is no LabVIEW 2008.
  if (!major || Number(first) > major) return undefined;
  return { major, minor: Number(minor ?? Infinity), name: `${major}.${minor ?? 'x'}` };
}

export function isNewerThan({ major, minor }: SavedVersion, limit: VersionLimit): boolean {
  return major > limit.major || (major === limit.major && minor > limit.minor);
}
