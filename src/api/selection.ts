/** How a caller says which resource it means. */
import type { Role } from '../formats/contract/editing';
import type { Contents, Resource } from '../formats/contract/format';
import { looseWords } from '../model/resources/languages';
import { memberNameOf } from '../model/resources/members';
import { describeFully, describeResource, nameOf, typeCode } from '../model/resources/naming';
import { holdersOfRole, ROLES } from '../model/resources/roles';
import { comparable } from '../text/accents';
import { upperCased } from '../text/letter-case';
import { counted, parseInteger } from '../text/numbers';
import { ResfileError } from './error';

const MOST_CANDIDATES_NAMED = 20;

export function selectByIndex({ resources }: Contents, index: number): Resource {
  const found = resources[index];
  if (found) return found;
  throw new ResfileError(
    'not-found',
    `There is no index ${index}: the file has ${counted(resources.length, 'resource')}.`,
  );
}

export function checkBlock(contents: Contents, resource: Resource, block: number | undefined): void {
  if (block === undefined) return;
  const count = contents.format.blocks?.(resource)?.length ?? 0;
  if (block < count) return;
  throw new ResfileError(
    'not-found',
    `There is no block ${block}: ${describeResource(contents, resource)} has ${counted(count, 'block')}.`,
  );
}

/** The role that a description asks for, if no resource has it yet. */
export function vacantRole(contents: Contents, description: string | undefined): Role | undefined {
  const role = roleNamed(contents, description);
  return role && matchesOf(contents, role, true).length === 0 ? role : undefined;
}

function roleNamed({ format }: Contents, word: string | undefined): Role | undefined {
  return ROLES.find((role) => role === word && format.editing?.roles?.[role] !== undefined);
}

export function matchesOf(contents: Contents, description: string, prefersRoles: boolean): number[] {
  const named = closestMatches(contents, readingsOf(description));
  const [word, language, ...rest] = description.split(':');
  const role = roleNamed(contents, word);
  // In `icon:3`, the number is an id.
  if (!role || rest.length > 0 || parseInteger(language ?? '') !== undefined) return named;
  const isExact = (index: number): boolean => nameOf(contents, contents.resources[index]!) === word;
  if (named.length > 0 && (!prefersRoles || language !== undefined || named.some(isExact))) return named;
  return holdersOfRole(contents, role)
    .filter((holder) => isInLanguage(contents, holder, language))
    .map((holder) => contents.resources.indexOf(holder));
}

/**
 * With `prefersRoles`, `icon` is the program's icon even where some resource is named `ICON`, so that a build does
 * not overwrite that one.
 */
export function selectByDescription(
  contents: Contents,
  description: string,
  prefersRoles: boolean,
): Resource {
  const indexes = matchesOf(contents, description, prefersRoles);
  if (indexes.length === 1) return contents.resources[indexes[0]!]!;
  if (indexes.length === 0) throw new ResfileError('not-found', `No resource matches “${description}”.`);
  const candidates = indexes
    .slice(0, MOST_CANDIDATES_NAMED)
    .map((index) => ({ index, resource: contents.resources[index]! }));
  // A member of a library shares its name with its icons and texts.
  const files = candidates.filter(({ resource }) => memberNameOf(contents, resource));
  if (files.length === 1 && candidates.length === indexes.length) return files[0]!.resource;
  const named = candidates.map(
    ({ index, resource }) => `${describeFully(contents, resource)} at index ${index}`,
  );
  const more = indexes.length > candidates.length ? '; …' : '';
  const remedy = contents.format.hasLanguages ? 'the type or the language' : 'the type';
  throw new ResfileError(
    'ambiguous',
    `“${description}” matches several resources: ${named.join('; ')}${more}. Add ${remedy}.`,
  );
}

interface Reading {
  type?: string;
  identifier: string;
  language?: string;
}

/** `[TYPE:]ID_OR_NAME[:LANGUAGE]`. Names may hold colons, as in BEOS:APP_SIG, so every split is tried. */
function readingsOf(description: string): Reading[] {
  const parts = description.split(':');
  const readings: Reading[] = [{ identifier: description }];
  if (parts.length >= 2) {
    readings.push({ type: parts[0], identifier: parts.slice(1).join(':') });
    readings.push({ identifier: parts.slice(0, -1).join(':'), language: parts.at(-1) });
  }
  if (parts.length >= 3) {
    readings.push({ type: parts[0], identifier: parts.slice(1, -1).join(':'), language: parts.at(-1) });
  }
  return readings;
}

/** From the strictest to the loosest. */
const NAME_FORMS: readonly ((name: string) => string)[] = [
  (name) => name,
  comparable,
  (name) => upperCased(comparable(name)),
];

/** A looser match counts only if there is no stricter one, so that `abc` and `ABC` can each be picked. */
function closestMatches(contents: Contents, readings: readonly Reading[]): number[] {
  for (const formOf of NAME_FORMS) {
    for (const takesAliases of [false, true]) {
      const tests = readings.map((reading) => matcherOf(contents, reading, formOf, takesAliases));
      const indexes = contents.resources.flatMap((resource, index) =>
        tests.some((matches) => matches(resource)) ? [index] : [],
      );
      if (indexes.length > 0) return indexes;
    }
  }
  return [];
}

/** The aliases are `#100` for an id, and all that the format takes for a type, such as `RT_RCDATA`. */
function matcherOf(
  contents: Contents,
  { type, identifier, language }: Reading,
  formOf: (name: string) => string,
  takesAliases: boolean,
): (resource: Resource) => boolean {
  const { format } = contents;
  const id = parseInteger(takesAliases ? identifier.replace(/^#/, '') : identifier);
  const name = formOf(identifier);
  const aliasedType =
    takesAliases && type !== undefined ? format.editing?.parseType(type, contents) : undefined;

  const hasIdentifier = (resource: Resource): boolean =>
    resource.id === id || (resource.name !== null && formOf(nameOf(contents, resource)!) === name);
  const hasType = (resource: Resource): boolean =>
    type === undefined ||
    resource.type === aliasedType ||
    formOf(typeCode(contents, resource.type).replace(/^"|"$/g, '').trimEnd()) === formOf(type.trimEnd()) ||
    isSameWords(type, format.typeName(resource.type, contents));
  return (resource) =>
    hasIdentifier(resource) && hasType(resource) && isInLanguage(contents, resource, language);
}

function isInLanguage(
  { format }: Contents,
  { language: own }: Resource,
  language: string | undefined,
): boolean {
  return (
    language === undefined ||
    (own !== undefined &&
      (own === parseInteger(language) || isSameWords(language, format.languageName?.(own))))
  );
}

function isSameWords(typed: string, name: string | undefined): boolean {
  return name !== undefined && looseWords(typed) === looseWords(name);
}
