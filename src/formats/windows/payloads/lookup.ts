/** Finds the resources that a payload names, as Windows would. */
import { stringToBytes } from '../../../binary/bytes';
import { type CodePage, decodeText } from '../../../binary/code-pages';
import { attempt, FormatError } from '../../../binary/format-error';
import type { Contents, ResourceType } from '../../format';
import { groupBy } from '../../group-by';
import { identifierOf, isWide, type NameOrOrdinal, type WindowsResource } from '../resource';
import type { Source } from './payload-reader';

/** The resources of one type that have one id or name. */
interface Languages {
  /** In the order of the file. */
  readonly all: WindowsResource[];
  /** The first in the file wins. */
  readonly byLanguage: Map<number | undefined, WindowsResource>;
}

interface Index {
  readonly codePage: CodePage;
  readonly byType: Map<ResourceType, WindowsResource[]>;
  /** By type, then by identifier. A type is indexed when it is first asked for. */
  readonly byIdentifier: Map<ResourceType, Map<NameOrOrdinal, Languages>>;
}

const MOST_HELD_BYTES = 64 * 1024 * 1024;

const indexes = new WeakMap<readonly WindowsResource[], Index>();

/** Prefers the language of the resource that asks, then the neutral one, then the first in the file. */
export function findResource(
  from: Source,
  type: ResourceType,
  identifier: NameOrOrdinal,
): Source | undefined {
  const { contents } = from;
  const found = identifiersOf(contents, type).get(keyOf(ordinalIn(identifier) ?? identifier));
  const resource =
    found && (found.byLanguage.get(from.resource.language) ?? found.byLanguage.get(0) ?? found.all[0]);
  return resource && { resource, contents };
}

export function findLanguages(
  contents: Contents<WindowsResource>,
  type: ResourceType,
  identifier: NameOrOrdinal,
): readonly WindowsResource[] {
  return identifiersOf(contents, type).get(keyOf(identifier))?.all ?? [];
}

/** To Windows, the text `#12` is the id 12. */
export function ordinalIn(identifier: NameOrOrdinal): number | undefined {
  if (typeof identifier === 'number') return identifier;
  return /^#\d{1,5}$/.test(identifier) ? Number(identifier.slice(1)) : undefined;
}

/** Only a to z: `toUpperCase` would turn ß into two letters. */
export function upperCased(name: string): string {
  return name.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/** The id, or the name as text. */
export function shownIdentifier({ resource, contents }: Source): NameOrOrdinal {
  const identifier = identifierOf(resource);
  if (typeof identifier === 'number' || isWide(contents)) return identifier;
  return decodeText(stringToBytes(identifier), contents.codePage);
}

/**
 * Decodes a resource once, however many others name it. A fault is remembered too. A result that depends on
 * the resource alone outlives edits to the rest of the file. `sizeOf` is for results that can be far larger
 * than their payload.
 */
export function shared<Result>(
  dependsOn: keyof Source,
  decode: (source: Source) => Result,
  sizeOf: (result: Result) => number = () => 0,
): (source: Source) => Result {
  let heldBytes = 0;
  let results = new WeakMap<object, Map<WindowsResource, Result | FormatError>>();
  return (source) => {
    const [owner, { resource }] = [source[dependsOn], source];
    let result = results.get(owner)?.get(resource) as Result | FormatError;
    if (!results.get(owner)?.has(resource)) {
      if (heldBytes > MOST_HELD_BYTES) [results, heldBytes] = [new WeakMap(), 0];
      result = attempt(() => decode(source));
      heldBytes += result instanceof FormatError ? 0 : sizeOf(result);
      results.set(
        owner,
        (results.get(owner) ?? new Map<WindowsResource, Result | FormatError>()).set(resource, result),
      );
    }
    if (result instanceof FormatError) throw result;
    return result;
  };
}

function identifiersOf(
  contents: Contents<WindowsResource>,
  type: ResourceType,
): Map<NameOrOrdinal, Languages> {
  const { byType, byIdentifier } = indexOf(contents);
  const known = byIdentifier.get(type);
  if (known) return known;
  const identifiers = new Map<NameOrOrdinal, Languages>();
  for (const resource of byType.get(type) ?? []) {
    const key = keyOf(shownIdentifier({ resource, contents }));
    const languages: Languages = identifiers.get(key) ?? { all: [], byLanguage: new Map() };
    languages.all.push(resource);
    if (!languages.byLanguage.has(resource.language)) languages.byLanguage.set(resource.language, resource);
    identifiers.set(key, languages);
  }
  byIdentifier.set(type, identifiers);
  return identifiers;
}

function indexOf({ resources, codePage }: Contents<WindowsResource>): Index {
  const known = indexes.get(resources);
  if (known?.codePage === codePage) return known;
  const index: Index = { codePage, byType: groupBy(resources, ({ type }) => type), byIdentifier: new Map() };
  indexes.set(resources, index);
  return index;
}

function keyOf(identifier: NameOrOrdinal): NameOrOrdinal {
  return typeof identifier === 'number' ? identifier : upperCased(identifier);
}
