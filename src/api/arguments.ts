/** A caller in JavaScript has no compiler to check its arguments, and a wrong one must not reach a file. */
import type { Contents } from '../formats/contract/format';
import type { IdentityChange } from '../model/editing/identity-edit';
import { languageIn } from '../model/resources/languages';
import { CODE_PAGES, type CodePage, findCodePage } from '../text/code-pages';
import { ResfileError } from './error';
import type * as Public from './public';

export function invalid(message: string): ResfileError {
  return new ResfileError('invalid-argument', message);
}

/** A copy. It does not use `instanceof`, since the bytes may come from another realm, as in a test runner. */
export function copyOfBytes(value: unknown, what: string): Uint8Array {
  const kind = Object.prototype.toString.call(value);
  if (kind === '[object Uint8Array]') return new Uint8Array(value as Uint8Array);
  if (kind === '[object ArrayBuffer]') return new Uint8Array(value as ArrayBuffer).slice();
  throw invalid(`The ${what} must be a Uint8Array or an ArrayBuffer.`);
}

export function checkRecord(value: unknown, what: string): void {
  if (Object.prototype.toString.call(value) !== '[object Object]')
    throw invalid(`The ${what} must be a plain object.`);
}

const KINDS = {
  text: (value: unknown) => typeof value === 'string',
  'a whole number': Number.isInteger,
  'a whole number from 0': (value: unknown) => Number.isInteger(value) && (value as number) >= 0,
  'a whole number or text': (value: unknown) => Number.isInteger(value) || typeof value === 'string',
  'a number or text': (value: unknown) => typeof value === 'number' || typeof value === 'string',
  'a list of texts': (value: unknown) =>
    Array.isArray(value) && value.every((each) => typeof each === 'string'),
  'true or false': (value: unknown) => typeof value === 'boolean',
  bytes: (value: unknown) => typeof value === 'object',
};

type Kind = keyof typeof KINDS;

/** A misspelt option is an error, since it would otherwise be an edit that is silently not made. */
export function checkOptions<Options extends object>(
  options: Options,
  kinds: Record<keyof Options, Kind>,
): void {
  checkRecord(options, 'options');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(kinds, name))
      throw invalid(`There is no option “${name}”. Choose from ${Object.keys(kinds).join(', ')}.`);
    const kind = kinds[name as keyof Options];
    if (value !== undefined && !KINDS[kind](value)) throw invalid(`The option “${name}” must be ${kind}.`);
  }
}

export const BLOCK_OPTION = { block: 'a whole number from 0' } as const;

export const IDENTITY_OPTIONS = {
  id: 'a whole number',
  name: 'text',
  language: 'a whole number or text',
} as const;

export function identityOf(
  contents: Contents,
  { id, name, language: given }: Public.IdentityChange,
): IdentityChange {
  if (typeof given !== 'string') return { id, name, language: given };
  const language = languageIn(contents, given);
  if (language === undefined)
    throw invalid(`A language is a tag such as de-DE or a number such as 1031, not “${given}”.`);
  return { id, name, language };
}

export function codePageNamed(encoding: string | undefined): CodePage | undefined {
  if (encoding === undefined) return undefined;
  const codePage = findCodePage(encoding);
  if (codePage) return codePage;
  throw invalid(`There is no encoding “${encoding}”. Choose from ${Object.keys(CODE_PAGES).join(', ')}.`);
}
