/** Finds the resources that a payload names, as Windows would. */
import { attempt, FormatError } from '../../../binary/format-error';
import { type CodePage, decodeText } from '../../../text/code-pages';
import { stringToBytes } from '../../../text/code-units';
import type { Contents, ResourceType } from '../../contract/format';
import { groupBy } from '../../shared/group-by';
import { resourcesOfType } from '../../shared/resources-by-type';
import { identifierOf, isWide, type NameOrOrdinal, type WindowsResource } from '../resource';
import type { ResourceInFile } from '../structures/payload-reader';

/** The resources of one type. It is made when the type is first asked for. */
interface Index {
  readonly codePage: CodePage;
  readonly byIdentifier: Map<NameOrOrdinal, WindowsResource[]>;
}

const MOST_HELD_BYTES = 64 * 1024 * 1024;

const indexes = new WeakMap<readonly WindowsResource[], Index>();
const languageIndexes = new WeakMap<readonly WindowsResource[], Map<number | undefined, WindowsResource[]>>();

/** Prefers the language of the resource that asks, then the neutral one, then the first in the file. */
export function findResource(
  from: ResourceInFile,
  type: ResourceType,
  identifier: NameOrOrdinal,
): ResourceInFile | undefined {
  const { contents } = from;
  const all = findLanguages(contents, type, ordinalIn(identifier) ?? identifier);
  if (all.length > 1 && !languageIndexes.has(all))
    languageIndexes.set(
      all,
      groupBy(all, ({ language }) => language),
    );
  const byLanguage = languageIndexes.get(all);
  const [resource] = byLanguage?.get(from.resource.language) ?? byLanguage?.get(0) ?? all;
  return resource && { resource, contents };
}

export function findLanguages(
  contents: Contents<WindowsResource>,
  type: ResourceType,
  identifier: NameOrOrdinal,
): readonly WindowsResource[] {
  return identifiersOf(contents, type).get(keyOf(identifier)) ?? [];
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
export function shownIdentifier({ resource, contents }: ResourceInFile): NameOrOrdinal {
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
  dependsOn: keyof ResourceInFile,
  decode: (source: ResourceInFile) => Result,
  sizeOf: (result: Result) => number = () => 0,
): (source: ResourceInFile) => Result {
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

function identifiersOf(contents: Contents<WindowsResource>, type: ResourceType): Index['byIdentifier'] {
  const ofType = resourcesOfType(contents, type);
  const { codePage } = contents;
  if (indexes.get(ofType)?.codePage !== codePage) {
    const byIdentifier = groupBy(ofType, (resource) => keyOf(shownIdentifier({ resource, contents })));
    indexes.set(ofType, { codePage, byIdentifier });
  }
  return indexes.get(ofType)!.byIdentifier;
}

function keyOf(identifier: NameOrOrdinal): NameOrOrdinal {
  return typeof identifier === 'number' ? identifier : upperCased(identifier);
}
