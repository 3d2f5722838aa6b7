/**
 * Version word: major in BCD, minor and fix nibbles, 3 bits of stage, 13 bits of build in BCD.
 * vers: version word, u16 language, short text, comment (each with a length byte).
 */
import type { ByteReader } from '../../../binary/byte-reader';
import { type Decoded, labelFrom } from '../../../previews/decoded';
import type { Fact } from '../../../previews/preview';
import type { CodePage } from '../../../text/code-pages';
import type { SavedVersion } from '../../contract/file-summary';
import { LabviewPayloadReader, type StoredText } from './payload-reader';
import { propertyTable } from './properties';

const STAGES = ['invalid', 'development', 'alpha', 'beta', 'release'] as const;
const LANGUAGES: Readonly<Record<number, string>> = {
  0: 'English',
  1: 'French',
  3: 'German',
  14: 'Japanese',
  23: 'Korean',
  33: 'Chinese',
};
const FIRST_NAMED_BY_YEAR = 9;
const LAST_WITH_SERVICE_PACK = 21;

export interface Version {
  readonly major: number;
  readonly minor: number;
  readonly fix: number;
  readonly stage: (typeof STAGES)[number];
  readonly build: number;
}

export interface VersionRecord {
  readonly version: Version;
  readonly language: number;
  readonly text: StoredText;
  readonly comment: StoredText;
}

export function readVersion(reader: ByteReader): Version {
  const major = fromBcd(reader.u8());
  const nibbles = reader.u8();
  const low = reader.u16();
  const stage = STAGES[low >> 13] ?? 'invalid';
  return { major, minor: nibbles >> 4, fix: nibbles & 15, stage, build: fromBcd(low & 0x1fff) };
}

function fromBcd(digits: number): number {
  return digits === 0 ? 0 : fromBcd(digits >> 4) * 10 + (digits & 15);
}

/** `21.0`, `8.2.1`. */
export function versionNumber({ major, minor, fix }: Version): string {
  return fix === 0 ? `${major}.${minor}` : `${major}.${minor}.${fix}`;
}

/** `2021 (21.0)`, `2021 SP1 (21.0.1)`, `8.2.1`. */
export function versionName(version: Version): string {
  const { major, minor, fix, stage } = version;
  if (major < FIRST_NAMED_BY_YEAR) return versionNumber(version);
  const isServicePack = major <= LAST_WITH_SERVICE_PACK && minor === 0 && fix === 1 && stage === 'release';
  return `${2000 + major}${isServicePack ? ' SP1' : ''} (${versionNumber(version)})`;
}

export function asSavedVersion(version: Version): SavedVersion {
  return { major: version.major, minor: version.minor, name: `LabVIEW ${versionName(version)}` };
}

export function versionFacts(version: Version): Fact[] {
  return [
    { label: 'LabVIEW version', value: versionName(version) },
    { label: 'Stage', value: version.stage },
    { label: 'Build', value: String(version.build) },
  ];
}

export function parseVersionRecord(payload: Uint8Array, codePage: CodePage): VersionRecord {
  const reader = new LabviewPayloadReader(payload, codePage, 'the version');
  return {
    version: readVersion(reader),
    language: reader.u16(),
    text: reader.shortText(),
    comment: reader.shortText(),
  };
}

export function decodeVersionRecord(payload: Uint8Array, codePage: CodePage): Decoded {
  const { version, language, text, comment } = parseVersionRecord(payload, codePage);
  return {
    label: labelFrom(text.text) || versionNumber(version),
    preview: propertyTable([
      ...versionFacts(version),
      { label: 'Language', value: LANGUAGES[language] ?? String(language), isInHeading: true },
      { label: 'Text', value: text.text },
      { label: 'Comment', value: comment.text },
    ]),
  };
}
