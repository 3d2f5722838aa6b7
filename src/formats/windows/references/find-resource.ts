/** Finds the resources that a payload names, as Windows would. */
import { decodeText } from '../../../text/code-pages';
import { stringToBytes } from '../../../text/code-units';
import { upperCased } from '../../../text/letter-case';
import type { Contents, ResourceType } from '../../contract/format';
import { groupBy } from '../../shared/group-by';
import { memoize } from '../../shared/memo';
import { resourcesOfType } from '../../shared/resources-by-type';
import { identifierOf, isWide, type NameOrOrdinal, type WindowsResource } from '../resource';
import type { ResourceInFile } from '../structures/payload-reader';

/** The resources of one type. They are indexed when the type is first asked for. */
const groupByIdentifier = memoize(
  (ofType: readonly WindowsResource[], contents: Contents<WindowsResource>) =>
    groupBy(ofType, (resource) => keyOf(shownIdentifier({ resource, contents }))),
  { variantOf: (_, { codePage }) => codePage },
);

const groupByLanguage = memoize((all: readonly WindowsResource[]) =>
  groupBy(all, ({ language }) => language),
);

/** Prefers the language of the resource that asks, then the neutral one, then the first in the file. */
export function findResource(
  from: ResourceInFile,
  type: ResourceType,
  identifier: NameOrOrdinal,
): ResourceInFile | undefined {
  const { contents } = from;
  const all = findLanguages(contents, type, ordinalIn(identifier) ?? identifier);
  const byLanguage = all.length > 1 ? groupByLanguage(all) : undefined;
  const [resource] = byLanguage?.get(from.resource.language) ?? byLanguage?.get(0) ?? all;
  return resource && { resource, contents };
}

export function findLanguages(
  contents: Contents<WindowsResource>,
  type: ResourceType,
  identifier: NameOrOrdinal,
): readonly WindowsResource[] {
  return groupByIdentifier(resourcesOfType(contents, type), contents).get(keyOf(identifier)) ?? [];
}

/** To Windows, the text `#12` is the id 12. */
export function ordinalIn(identifier: NameOrOrdinal): number | undefined {
  if (typeof identifier === 'number') return identifier;
  return /^#\d{1,5}$/.test(identifier) ? Number(identifier.slice(1)) : undefined;
}

/** The id, or the name as text. */
export function shownIdentifier({ resource, contents }: ResourceInFile): NameOrOrdinal {
  const identifier = identifierOf(resource);
  if (typeof identifier === 'number' || isWide(contents)) return identifier;
  return decodeText(stringToBytes(identifier), contents.codePage);
}

function keyOf(identifier: NameOrOrdinal): NameOrOrdinal {
  return typeof identifier === 'number' ? identifier : upperCased(identifier);
}
