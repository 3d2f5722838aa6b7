import type { Contents } from '../formats/contract/format';
import type { IdentityChange } from '../model/editing/identity-edit';
import { languageIn } from '../model/resources/languages';
import { parseInteger } from '../text/numbers';
import { UsageError } from './command';

export const IDENTITY_OPTIONS = {
  id: { type: 'string' },
  name: { type: 'string' },
  language: { type: 'string' },
} as const;

export const LANGUAGE_HELP =
  '  --language LANG   a tag such as de-DE, “neutral”, or a number such as 1031 or 0x407';

/** The id is checked at once. The names of languages are the format's, so they wait for the file. */
export function parseIdentity(values: {
  id?: string;
  name?: string;
  language?: string;
}): (contents: Contents) => IdentityChange {
  const id = values.id === undefined ? undefined : parseInteger(values.id);
  if (values.id !== undefined && id === undefined)
    throw new UsageError(`--id takes a whole number in decimal or 0x hex, not “${values.id}”`);
  return (contents) => ({ id, name: values.name, language: languageOf(contents, values.language) });
}

function languageOf(contents: Contents, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const language = languageIn(contents, text);
  if (language !== undefined) return language;
  throw new UsageError(`--language takes a tag such as de-DE or a number such as 1031, not “${text}”`);
}
