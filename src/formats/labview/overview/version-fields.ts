import { type Version, versionNumber } from '../payloads/version';

/** Fields of `resfile show --json`. The numbers are there because `"8.6"` sorts after `"21.0"`. */
export function versionFields(version: Version | undefined): Record<string, string | number | null> {
  return {
    version: version ? versionNumber(version) : null,
    majorVersion: version?.major ?? null,
    minorVersion: version?.minor ?? null,
  };
}
