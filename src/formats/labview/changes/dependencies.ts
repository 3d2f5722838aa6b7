import { labelFrom } from '../../../previews/decoded';
import type { ReviewedChange } from '../../../previews/review';
import { counted } from '../../../text/numbers';
import { dependenciesOf, gapsInDependencies } from '../links/dependencies';
import { LINK_TYPES } from '../links/link-table';
import type { LinkTarget } from '../links/link-target';
import { targetText } from '../payloads/path';
import { pairBy } from './pairing';
import { differIn, mapPair, type Versions } from './versions';
import { behaviour, fromTo, NOT_DECODED, quoted, withDetails } from './wording';

const PLACE = 'Dependencies';
const MOST_SINGLE_LINES = 3;

/** A file that comes or goes is left out if one of the changes in `reported` names it. */
export function dependencyChanges(versions: Versions, reported: readonly ReviewedChange[]): ReviewedChange[] {
  if (!differIn(versions, ...LINK_TYPES)) return [];
  // The data space's links come and go with the compiled code.
  const targets = mapPair(versions, ({ contents }) =>
    dependenciesOf({ ...contents, resources: contents.resources.filter(({ type }) => type !== 'LIds') }),
  );
  const { pairs, removed, added } = pairBy(
    targets,
    ({ name, path }) => `${name} ${targetText(path)}`,
    ({ name }) => name,
    fileNameOf,
  );
  const reportedText = reported
    .flatMap(({ text, details = [] }) => [text, ...details])
    .map((line) => ` ${line}`)
    .join('');
  const unmentioned = (some: LinkTarget[]): string[] =>
    some.flatMap((each) => (isNamedIn(reportedText, each) ? [] : quoted(each.name)));
  const renamed = pairs.flatMap(([old, now]) =>
    old.name === now.name ? [] : fromTo(`"${old.name}"`, `"${now.name}"`),
  );
  const moved = pairs.flatMap(([old, now]) => {
    const [was, is] = [targetText(old.path), targetText(now.path)];
    return was && is && was !== is && old.name === now.name
      ? `${labelFrom(now.name)}, ${fromTo(was, is)}`
      : [];
  });
  const hasGaps = versions.some(({ contents }) => gapsInDependencies(contents));
  return [
    ...listed(unmentioned(removed), 'no longer uses', 'removed'),
    ...listed(unmentioned(added), 'now uses', 'added'),
    ...listed(renamed, 'another library owns', 'changed'),
    ...listed(moved, 'only the path changed of', 'changed'),
    ...(hasGaps ? [behaviour(PLACE, `changed ${NOT_DECODED}`)] : []),
  ];
}

function fileNameOf({ name }: LinkTarget): string {
  return name.slice(name.lastIndexOf(':') + 1);
}

/** A node may be called by its file's name without the extension. */
function isNamedIn(text: string, target: LinkTarget): boolean {
  const name = fileNameOf(target);
  const stem = name.replace(/\.vim?$/i, '');
  return ['"', ':', ' ', '('].some((lead) => text.includes(lead + name)) || text.includes(`"${stem}"`);
}

function listed(items: readonly string[], lead: string, kind: ReviewedChange['kind']): ReviewedChange[] {
  if (items.length <= MOST_SINGLE_LINES)
    return items.map((item) => behaviour(PLACE, `${lead} ${item}`, [], kind));
  return [withDetails(behaviour(PLACE, `${lead} ${counted(items.length, 'file')}`, [], kind), items)];
}
