import type { Contents, Resource } from '../formats/contract/format';
import { memberNameOf } from '../model/resources/members';
import { nameOf, typeCode } from '../model/resources/naming';
import { counted, parseInteger } from '../text/numbers';
import { FileError, UsageError } from './command';

export const SELECTION_OPTIONS = { index: { type: 'string' }, resource: { type: 'string' } } as const;

export const SELECTION_HELP = [
  '  --index N         the resource at this place in “resfile list”',
  '  --resource WHICH  or the one with this id or name: 100, MAINICON, dialog:100, 6:1:de-DE',
];

const MOST_CANDIDATES_NAMED = 20;

export type Selector = (file: string, contents: Contents) => Resource;

/** Nothing if neither option was given. */
export function parseSelection({
  index,
  resource,
}: {
  index?: string;
  resource?: string;
}): Selector | undefined {
  if (index !== undefined && resource !== undefined)
    throw new UsageError('give --index or --resource, not both');
  if (resource !== undefined) return (file, contents) => selectByDescription(file, contents, resource);
  if (index === undefined) return undefined;
  if (!/^\d+$/.test(index)) throw new UsageError(`--index takes a whole number from 0, not “${index}”`);
  return (file, { resources }) => {
    const found = resources[Number(index)];
    if (found) return found;
    throw new FileError(
      file,
      `There is no index ${index}: the file has ${counted(resources.length, 'resource')}.`,
    );
  };
}

function selectByDescription(file: string, contents: Contents, description: string): Resource {
  const readings = readingsOf(description);
  const indexes = contents.resources.flatMap((resource, index) =>
    readings.some((reading) => matches(contents, resource, reading)) ? [index] : [],
  );
  if (indexes.length === 1) return contents.resources[indexes[0]!]!;
  if (indexes.length === 0) throw new FileError(file, `No resource matches “${description}”.`);
  const candidates = indexes
    .slice(0, MOST_CANDIDATES_NAMED)
    .map((index) => ({ index, resource: contents.resources[index]! }));
  // A member of a library shares its name with its icons and texts.
  const files = candidates.filter(({ resource }) => memberNameOf(contents, resource));
  if (files.length === 1 && candidates.length === indexes.length) return files[0]!.resource;
  const named = candidates.map(
    ({ index, resource }) => `${typeCode(contents, resource.type)} at index ${index}`,
  );
  const more = indexes.length > candidates.length ? ', …' : '';
  const remedy = contents.format.hasLanguages ? 'the type or the language' : 'the type';
  throw new FileError(
    file,
    `“${description}” matches types ${named.join(', ')}${more}. Add ${remedy}, or use --index.`,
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

function matches(contents: Contents, resource: Resource, { type, identifier, language }: Reading): boolean {
  if (resource.id !== parseInteger(identifier) && nameOf(contents, resource) !== identifier) return false;
  const { format } = contents;
  const isSameWords = (typed: string, name: string | undefined): boolean =>
    typed.toLowerCase().replace(/[-_ ]/g, '') === name?.toLowerCase().replace(/[-_ ]/g, '');
  const typeMatches =
    type === undefined ||
    typeCode(contents, resource.type).replace(/^"|"$/g, '').trimEnd() === type.trimEnd() ||
    isSameWords(type, format.typeName(resource.type));
  if (language === undefined || resource.language === undefined) return typeMatches && language === undefined;
  return (
    typeMatches &&
    (resource.language === parseInteger(language) ||
      isSameWords(language, format.languageName?.(resource.language)))
  );
}
