import type { Fact } from '../../../previews/preview';
import { type SaveRecord, settingFacts, settingLabel, type Settings } from '../payloads/save-record';

/** The value that a new VI does not have, of each setting that changes how the VI runs or opens. */
const UNUSUAL_VALUES: Partial<Settings> = {
  locked: true,
  debuggingAllowed: false,
  hasBreakpoints: true,
  runWhenOpened: true,
  suspendWhenCalled: true,
  clearIndicators: true,
  reentrant: true,
  inlined: true,
};

export function ranked(facts: Fact[], isUnusual = false): Fact[] {
  return facts.map((fact) => ({ ...fact, prominence: isUnusual ? 'unusual' : 'routine' }));
}

export function rankedSettings(record: SaveRecord): Fact[] {
  const { settings, kind } = record;
  const unusualLabels = (Object.keys(UNUSUAL_VALUES) as (keyof Settings)[])
    // What has no diagram never runs, whatever its flags say.
    .filter((setting) => kind === 'vi' || setting === 'locked')
    .filter((setting) => settings[setting] === UNUSUAL_VALUES[setting])
    .map(settingLabel);
  return settingFacts(record).flatMap((fact) => ranked([fact], unusualLabels.includes(fact.label)));
}
