import { unlessFaulty } from '../../../binary/format-error';
import type { Contents } from '../../contract/format';
import { findResource } from '../../shared/resources-by-type';
import {
  linkKind,
  linkName,
  type LinkRecord,
  type LinkTable,
  parseLinks,
  SHARED_LIBRARY_TAGS,
} from '../payloads/links';
import { targetText } from '../payloads/path';
import { savedVersion } from '../payloads/saved-version';

export function linksOf(contents: Contents, type: string): LinkTable | undefined {
  const resource = findResource(contents, type);
  return resource && parseLinks(resource.stored, contents.codePage, savedVersion(contents)?.major);
}

/** Each once. LIvi has them all but the shared libraries that the diagram calls. Never throws. */
export function dependenciesOf(contents: Contents): LinkRecord[] {
  const recordsOf = (type: string): readonly LinkRecord[] =>
    unlessFaulty(() => linksOf(contents, type))?.links ?? [];
  const links = [
    // A record with neither a name nor a path points at the VI itself.
    ...recordsOf('LIvi').filter((link) => linkName(link) !== ''),
    // Before 8.0 the name is that of the function, and the file is what counts here.
    ...recordsOf('LIbd')
      .filter((link) => SHARED_LIBRARY_TAGS.includes(link.tag))
      .map((link) => (link.path.components.length > 0 ? { ...link, name: [] } : link)),
  ];
  return [...new Map(links.map((link) => [JSON.stringify(dependencyFields(link)), link])).values()];
}

export function dependencyFields(link: LinkRecord): Record<'name' | 'kind' | 'path', string> {
  return { name: linkName(link), kind: linkKind(link), path: targetText(link.path) };
}
