/** Finds the references that an edit leaves pointing at nothing, or at something else. */
import type { Contents } from '../../contract/format';
import { titleOf } from '../editing/titles';
import { languageName } from '../languages';
import type { WindowsResource } from '../resource';
import { LINKED_TYPES, linksOf } from './mentions';

/** A sentence under the key of each resource that is involved: the user, its old target and its new one. */
export function lostLinks(
  contents: Contents<WindowsResource>,
  result: Contents<WindowsResource>,
): Map<number, string> {
  const sentences = new Map<number, string>();
  const users = linkedIn(contents)
    .map((resource) => ({ resource, links: linksOf({ resource, contents }) }))
    .filter(({ links }) => links.length > 0);
  if (users.length === 0) return sentences;
  const survivors = new Map(linkedIn(result).map((resource) => [resource.key, resource]));
  const oldKeys = new Set(linkedIn(contents).map(({ key }) => key));
  for (const { resource, links } of users) {
    const user = survivors.get(resource.key);
    const linksAfter = user ? linksOf({ resource: user, contents: result }) : [];
    // A list that is shorter has had its deleted members taken out.
    if (linksAfter.length !== links.length) continue;
    for (const [index, { target }] of links.entries()) {
      const found = linksAfter[index]!.target;
      if (!target || found?.key === target.key) continue;
      const isSuccessor = found && !oldKeys.has(found.key) && !survivors.has(target.key);
      if (isSuccessor) continue;
      const [subject, object] = [resource, target].map((each) => titleOf({ resource: each, contents }));
      const sentence = found
        ? `${subject} will use another ${titleOf({ resource: found, contents })}${inLanguage(found)} than it does now.`
        : `${subject} will no longer find ${object}.`;
      for (const involved of [resource, target, found]) if (involved) sentences.set(involved.key, sentence);
    }
  }
  return sentences;
}

function linkedIn({ resources }: Contents<WindowsResource>): WindowsResource[] {
  return resources.filter(({ type }) => LINKED_TYPES.has(type));
}

function inLanguage({ language }: WindowsResource): string {
  return language === undefined ? '' : ` (${languageName(language)})`;
}
