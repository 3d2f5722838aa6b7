import type { CodePage } from '../../text/code-pages';
import { hex } from '../../text/numbers';

/**
 * A language id is a primary language in the low 10 bits and a sublanguage above them.
 * Each line is one primary language: its tag, then the regions of sublanguages 1, 2 and so on.
 * Extracted files are named with these tags, so a new line renames files that scripts may look for.
 */
const LANGUAGES: Readonly<Record<number, string>> = {
  0x01: 'ar SA IQ EG LY DZ MA TN OM YE SY JO LB KW AE BH QA',
  0x02: 'bg BG',
  0x03: 'ca ES',
  0x04: 'zh TW CN HK SG MO',
  0x05: 'cs CZ',
  0x06: 'da DK',
  0x07: 'de DE CH AT LU LI',
  0x08: 'el GR',
  0x09: 'en US GB AU CA NZ IE ZA JM 029 BZ TT ZW PH ID HK IN MY SG',
  0x0a: 'es ES MX ES GT CR PA DO VE CO PE AR EC CL UY PY BO SV HN NI PR US',
  0x0b: 'fi FI',
  0x0c: 'fr FR BE CA CH LU MC',
  0x0d: 'he IL',
  0x0e: 'hu HU',
  0x0f: 'is IS',
  0x10: 'it IT CH',
  0x11: 'ja JP',
  0x12: 'ko KR',
  0x13: 'nl NL BE',
  0x14: 'no',
  0x15: 'pl PL',
  0x16: 'pt BR PT',
  0x17: 'rm CH',
  0x18: 'ro RO MD',
  0x19: 'ru RU MD',
  0x1a: 'hr HR',
  0x1b: 'sk SK',
  0x1c: 'sq AL',
  0x1d: 'sv SE FI',
  0x1e: 'th TH',
  0x1f: 'tr TR',
  0x20: 'ur PK IN',
  0x21: 'id ID',
  0x22: 'uk UA',
  0x23: 'be BY',
  0x24: 'sl SI',
  0x25: 'et EE',
  0x26: 'lv LV',
  0x27: 'lt LT',
  0x29: 'fa IR',
  0x2a: 'vi VN',
  0x2b: 'hy AM',
  0x2c: 'az AZ',
  0x2d: 'eu ES',
  0x2f: 'mk MK',
  0x36: 'af ZA',
  0x37: 'ka GE',
  0x38: 'fo FO',
  0x39: 'hi IN',
  0x3a: 'mt MT',
  0x3e: 'ms MY BN',
  0x3f: 'kk KZ',
  0x41: 'sw KE',
  0x43: 'uz UZ',
  0x45: 'bn IN BD',
  0x49: 'ta IN',
  0x52: 'cy GB',
  0x56: 'gl ES',
};

/** Ids that the table above cannot spell, since the sublanguage picks another language or a script. */
const IRREGULAR_TAGS: Readonly<Record<number, string>> = {
  0x0414: 'nb-NO',
  0x0814: 'nn-NO',
  0x081a: 'sr-Latn-CS',
  0x0c1a: 'sr-Cyrl-CS',
  0x101a: 'hr-BA',
  0x141a: 'bs-Latn-BA',
  0x241a: 'sr-Latn-RS',
  0x281a: 'sr-Cyrl-RS',
};

const SPECIAL_NAMES: Readonly<Record<number, string>> = {
  0x0000: 'Neutral',
  0x007f: 'Invariant',
  0x0400: 'User default',
  0x0800: 'System default',
};

function tagOf(language: number): string | undefined {
  const [primary, ...regions] = LANGUAGES[language & 0x3ff]?.split(' ') ?? [];
  const sublanguage = language >> 10;
  const region = regions[sublanguage - 1];
  return IRREGULAR_TAGS[language] ?? (sublanguage === 0 ? primary : region && `${primary}-${region}`);
}

/** `en-US`. */
export function languageName(language: number): string {
  return SPECIAL_NAMES[language] ?? tagOf(language) ?? hex(language, 4);
}

let englishNames: Intl.DisplayNames | undefined;

/** `English (United States), 1033`. */
export function languageDescription(language: number): string {
  const tag = tagOf(language);
  englishNames ??= new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  return `${(tag && englishNames.of(tag)) ?? languageName(language)}, ${language}`;
}

/** The special ids first, then every id that has a tag with a region, by name. */
export function knownLanguages(): { id: number; description: string }[] {
  const regional = Object.entries(LANGUAGES).flatMap(([primary, line]) =>
    line
      .split(' ')
      .slice(1)
      .map((_, index) => ((index + 1) << 10) | Number(primary)),
  );
  const describe = (id: number): { id: number; description: string } => ({
    id,
    description: languageDescription(id),
  });
  const tagged = [...new Set([...regional, ...Object.keys(IRREGULAR_TAGS).map(Number)])].map(describe);
  return [
    ...Object.keys(SPECIAL_NAMES).map(Number).map(describe),
    ...tagged.sort((a, b) => a.description.localeCompare(b.description, 'en')),
  ];
}

/** Tags whose 8-bit text is not in Windows 1252. The first match wins. */
const ANSI_CODE_PAGES: readonly (readonly [RegExp, CodePage])[] = [
  [/^(be|bg|kk|mk|ru|uk|sr-Cyrl)\b/, 'windows-1251'],
  [/^(bs|cs|hr|hu|pl|ro|sk|sl|sq|sr)\b/, 'windows-1250'],
  [/^el\b/, 'windows-1253'],
  [/^(az|tr|uz)\b/, 'windows-1254'],
  [/^he\b/, 'windows-1255'],
  [/^(ar|fa|ur)\b/, 'windows-1256'],
  [/^(et|lt|lv)\b/, 'windows-1257'],
  [/^vi\b/, 'windows-1258'],
  [/^th\b/, 'windows-874'],
  [/^zh-(TW|HK|MO)/, 'big5'],
  [/^zh\b/, 'gbk'],
  [/^ja\b/, 'shift_jis'],
  [/^ko\b/, 'euc-kr'],
];

/** The code page of a language's 8-bit text. Nothing for Western languages, and where no language is given. */
export function languageCodePage(language = 0): CodePage | undefined {
  const tag = tagOf(language) ?? tagOf(language & 0x3ff) ?? '';
  return ANSI_CODE_PAGES.find(([tags]) => tags.test(tag))?.[1];
}
