import type { Contents } from '../../formats/contract/format';
import { parseInteger } from '../../text/numbers';

const LANGUAGE_COUNT = 0x10000;

/** A number, or a name that the format shows, such as `de-DE` or `Neutral`, in any letter case. */
function parseLanguage({ format }: Contents, text: string): number | undefined {
  const number = parseInteger(text);
  if (number !== undefined || !format.languageName) return number;
  const wanted = looseWords(text);
  // Where two ids share a tag, the lower one is taken.
  for (let language = 0; language < LANGUAGE_COUNT; language++)
    if (looseWords(format.languageName(language)) === wanted) return language;
  return undefined;
}

/** Like `parseLanguage`, for an edit. Any text will do for a file without languages, where the edit gives the reason. */
export function languageIn(contents: Contents, text: string): number | undefined {
  return contents.format.hasLanguages ? parseLanguage(contents, text) : 0;
}

/** The same for `de-DE`, `de_de` and `De De`, or for `Icon group` and `icongroup`. */
export function looseWords(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}
