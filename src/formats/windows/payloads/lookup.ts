/** Finds the resources that a payload names, as Windows would. */
import { stringToBytes } from '../../../binary/bytes';
import { type CodePage, decodeText } from '../../../binary/code-pages';
import { attempt, FormatError } from '../../../binary/format-error';
import type { Contents } from '../../format';
import { identifierOf, type NameOrOrdinal, type WindowsResource } from '../resource';
import type { Source } from './payload-reader';

interface Index {
  readonly codePage: CodePage;
  /** By type and identifier, then by language. The first in the file wins. */
  readonly resources: Map<string, Map<number | undefined, WindowsResource>>;
}

const MOST_HELD_BYTES = 64 * 1024 * 1024;

const indexes = new WeakMap<readonly WindowsResource[], Index>();

/** Prefers the language of the resource that asks, then the neutral one, then the first in the file. */
export function findResource(from: Source, type: number, identifier: NameOrOrdinal): Source | undefined {
  const { contents } = from;
  const ordinal = typeof identifier === 'string' && /^#\d+$/.test(identifier);
  const key = keyOf(type, ordinal ? Number(identifier.slice(1)) : identifier);
  const languages = indexOf(contents).resources.get(key);
  const resource =
    languages?.get(from.resource.language) ?? languages?.get(0) ?? languages?.values().next().value;
  return resource && { resource, contents };
}

/** The id, or the name as text. */
export function shownIdentifier({ resource, contents }: Source): NameOrOrdinal {
  const identifier = identifierOf(resource);
  if (typeof identifier === 'number' || contents.format.id === 'win32') return identifier;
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

function indexOf(contents: Contents<WindowsResource>): Index {
  const known = indexes.get(contents.resources);
  if (known?.codePage === contents.codePage) return known;
  const index: Index = { codePage: contents.codePage, resources: new Map() };
  for (const resource of contents.resources) {
    if (typeof resource.type !== 'number') continue;
    const key = keyOf(resource.type, shownIdentifier({ resource, contents }));
    const languages = index.resources.get(key) ?? new Map<number | undefined, WindowsResource>();
    if (!languages.has(resource.language)) languages.set(resource.language, resource);
    index.resources.set(key, languages);
  }
  indexes.set(contents.resources, index);
  return index;
}

function keyOf(type: number, identifier: NameOrOrdinal): string {
  if (typeof identifier === 'number') return `${type}#${identifier}`;
  return `${type}"${identifier.replace(/[a-z]+/g, (letters) => letters.toUpperCase())}`;
}
