/** How surprising a word is, in bits, in languages that have one byte for a letter. The figures are estimates. */
import { type CodePage, decodeText } from '../../../text/code-pages';

export const ASCII_COST = 5;

export interface Language {
  readonly codePage: CodePage;
  /** Against the language before any text is seen. */
  readonly handicap: number;
  readonly costOf: (word: Uint8Array) => number;
}

/** Each match of the pattern costs that much more. */
type Oddity = readonly [pattern: RegExp, cost: number];

const COMMON_SIGNS = '°µ±²³½×–—“”„‘’•…©®™€£§·«»¿¡º№\xA0';
const SIGN_COST = 8;
const STRAY_COST = 17;

// Functions, since such patterns are slow to make and most files need none.
const latinOddities = (): Oddity[] => [
  [/(?<=\P{ASCII})\P{ASCII}/gu, 2],
  [/(?<=\P{ASCII}{3})\P{ASCII}/gu, 4],
  [/(?<=\p{Ll})(?!\p{ASCII})\p{Lu}/gu, 7],
  [/^\P{ASCII}{2,}$/gu, 4],
  [/(?<=\p{L})[³£¿¡©®«»§±](?=\p{L})|^³\p{L}|(?<=\p{L}{2})[¿¡£]|(?<=\p{L}[aeiouy])³|(?<=[a-z]{2})º/gu, 9],
];

/** Where Western letters hardly stand, and the Central European ones with the same bytes do. */
const westernOddities = (): Oddity[] => [
  [
    /^è\p{L}|è[aeiouyáíé]|[ìòù]\p{L}|ñ(?![aeiouáéíóú])|(?<=\p{L})õ(?!e)|ø[aeiáíéù]|[êû]$|\p{L}æ$|^œ[^uiï]|œ[cćæ]|ã(?![oes]|$)/giu,
    8,
  ],
];

const cyrillicOddities = (): Oddity[] => [
  [/(?<=\p{Ll})(?!\p{ASCII})\p{Lu}/gu, 7],
  [/\p{Lu}{2}[а-я]/gu, 5],
  [/[a-z](?=[Ё-ґ])|[Ё-ґ](?=[a-z])/giu, 9],
  [/^[ъыь]|^[бвгджзклмнпрстфхцчшщ]{2,}ь$|[аеиоуыэюяьъй][ъыь]|[бвгджзклмнпрстфхцчшщ]й/giu, 8],
  [/[Ё-ґ][°µ±§©®·«]|[°µ±§©®·»][Ё-ґ]/gu, 6],
];

/** By how often they occur. The last are Ukrainian, Belarusian and Serbian. */
const CYRILLIC_LETTERS = {
  оеаинт: 3.6,
  срвлкмдп: 4.6,
  уяыьгзбчй: 5.8,
  хжшюцщэфі: 7.3,
  ёъїєўј: 9.5,
  ґљњћђџ: 12,
};

function alphabet(
  codePage: CodePage,
  handicap: number,
  letters: Record<string, number>,
  oddities: readonly Oddity[],
): Language {
  const costs = new Map(Array.from(COMMON_SIGNS, (sign) => [sign, SIGN_COST]));
  for (const [group, cost] of Object.entries(letters)) {
    for (const letter of group) costs.set(letter.toUpperCase(), cost + 1).set(letter, cost);
  }
  const costOf = (word: Uint8Array): number => {
    const text = decodeText(word, codePage);
    let sum = 0;
    for (const character of text)
      sum += character < '\x80' ? ASCII_COST : (costs.get(character) ?? STRAY_COST);
    for (const [pattern, cost] of oddities) sum += (text.match(pattern)?.length ?? 0) * cost;
    return sum;
  };
  return { codePage, handicap, costOf };
}

function latin(
  codePage: CodePage,
  handicap: number,
  languages: string,
  oddities: readonly Oddity[] = [],
): Language[] {
  return languages
    .split(' ')
    .map((letters) => alphabet(codePage, handicap, { [letters]: 6.5 }, [...latinOddities(), ...oddities]));
}

export function alphabeticLanguages(): Language[] {
  return [
    // German, French, Spanish, Portuguese, Italian, the Scandinavian languages
    ...latin('windows-1252', 0, 'äöüßø éèàêçùâîôûëïœ áéíóúñü ãõçáéíóúâêôà àèéìòù åäöæøé', westernOddities()),
    // Icelandic
    ...latin('windows-1252', 8, 'áéíóúýþðæö'),
    // Polish, Czech, Slovak, Hungarian, Croatian and Slovene, Romanian
    ...latin('windows-1250', 4, 'ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíľňóôšťúýž áéíóöőúüű čćđšž ăâîşţ'),
    ...latin('windows-1254', 6, 'çğıöşüİ'),
    alphabet('windows-1251', 5, CYRILLIC_LETTERS, cyrillicOddities()),
  ];
}
