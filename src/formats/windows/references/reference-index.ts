/** What the cautions need to know of a whole edit. It is worked out once, however many resources change. */
import { unlessFaulty } from '../../../binary/format-error';
import type { ResourceType } from '../../contract/format';
import { memoize } from '../../shared/memo';
import { firstOfType } from '../../shared/resources-by-type';
import { titleOf } from '../editing/titles';
import {
  identifierOf,
  isWide,
  type NameOrOrdinal,
  type WindowsContents,
  type WindowsResource,
} from '../resource';
import { NAMED_BIT, parseNameTable } from '../structures/name-table';
import { TYPE } from '../types';
import { findLanguages } from './find-resource';
import { lostLinks } from './lost-links';
import { LINKED_TYPES } from './mentions';

export interface ReferenceIndex {
  lostLink(resource: WindowsResource): string | undefined;
  /** A sentence, if the resource becomes the icon of a program or ceases to be. */
  programIcon(resource: WindowsResource): string | undefined;
  /** `5 SETTINGS` and `5 1`: a type, and a name or an id. */
  readonly nameTable: ReadonlySet<string>;
  readonly hasSeveralLanguages: boolean;
  /** The languages in which a resource has this id or name both before and after the edit. */
  stayingLanguages(type: ResourceType, identifier: NameOrOrdinal): ReadonlySet<number | undefined>;
}

/** Only the last one is kept: each holds on to the state before it, which would make an endless chain. */
export const referenceIndexOf = memoize(indexReferences, {
  keyOf: (_, result) => result,
  keepsOnlyLast: true,
});

function indexReferences(contents: WindowsContents, result: WindowsContents): ReferenceIndex {
  const staying = memoize((before: readonly WindowsResource[], after: readonly WindowsResource[]) => {
    const keys = new Set(after.map(({ key }) => key));
    return new Set(before.filter(({ key }) => keys.has(key)).map(({ language }) => language));
  });
  let lost: Map<number, string> | undefined;
  let icons: Map<number, string> | undefined;
  return {
    lostLink: ({ type, key }) =>
      LINKED_TYPES.has(type) ? (lost ??= lostLinks(contents, result)).get(key) : undefined,
    programIcon: ({ type, key }) =>
      type === TYPE.iconGroup ? (icons ??= programIconChange(contents, result)).get(key) : undefined,
    nameTable: nameTableOf(contents),
    hasSeveralLanguages: contents.resources.some(({ language }, _, all) => language !== all[0]!.language),
    stayingLanguages: (type, identifier) =>
      staying(findLanguages(contents, type, identifier), findLanguages(result, type, identifier)),
  };
}

function programIconChange(contents: WindowsContents, result: WindowsContents): Map<number, string> {
  const [before, after] = [contents, result].map((file) => firstOfType(file, TYPE.iconGroup));
  if (!before || !after) return new Map();
  if (findLanguages(result, TYPE.iconGroup, identifierOf(after)).some(({ key }) => key === before.key))
    return new Map();
  const title = titleOf({ resource: after, contents });
  const sentence = `Explorer shows a program with its first icon group, which will now be ${title}.`;
  return new Map([before, after].map(({ key }) => [key, sentence]));
}

function nameTableOf(contents: WindowsContents): Set<string> {
  const tables = isWide(contents) ? [] : contents.resources.filter(({ type }) => type === TYPE.nameTable);
  const records = tables.flatMap(
    (resource) => unlessFaulty(() => parseNameTable({ resource, contents })) ?? [],
  );
  return new Set(
    records.flatMap(({ type, typeName, id, name }) =>
      [name.value, id.value, id.value & ~NAMED_BIT].map(
        (identifier) => `${typeName.value || type.value & ~NAMED_BIT} ${identifier}`,
      ),
    ),
  );
}
