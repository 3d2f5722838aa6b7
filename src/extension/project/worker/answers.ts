/** The worker's side of each job. */
import type { Contents, Resource } from '../../../formats/contract/format';
import { isOpened, type Opened, type OpenFailure, withCodePage } from '../../../model/opening/open-file';
import { memberBytesOf } from '../../../model/resources/members';
import { TextQuery } from '../../../text/search/text-query';
import { fileNameOf, isSameName } from '../../../workspace/dependency-finder';
import { onlySharesExtension } from '../../../workspace/project-files';
import { innerFilesOf, openQuickly, summaryOf } from '../../../workspace/quick-open';
import { searchFile, type SearchMatch } from '../../../workspace/search/search-file';
import { memoize } from '../../../formats/shared/memo';
import { refTo } from '../resource-ref';
import type { Answer, JobName, Jobs, Match, Member, NamesakeLinks, ScannedFile, Task } from './jobs';

type Job<Name extends JobName> = (
  file: ScannedFile,
  opened: Opened | OpenFailure,
  question: Jobs[Name]['question'],
) => Answer<Jobs[Name]['finding']>;

const search: Job<'search'> = ({ bytes, codePage }, opened, { text, most }) => {
  const findings: Match[] = [];
  const problems: string[] = [];
  for (const step of searchFile(bytes, new TextQuery(text), codePage)) {
    if (step?.kind === 'match') findings.push(matchOf(step, contentsOf(opened)!));
    else if (step)
      problems.push(
        problemText(
          step.members.map(({ name }) => name),
          step.failure,
        ),
      );
    if (findings.length === most) break;
  }
  return { findings, problems };
};

const links: Job<'links'> = ({ bytes, codePage }, opened, { fileName }) => {
  if (!isOpened(opened)) return { findings: [], problems: [problemText([], opened)] };
  const findings: NamesakeLinks[] = [];
  const problems: string[] = [];
  const look = (file: Opened | OpenFailure, members: readonly Member[]): void => {
    const names = members.map((member) => member.fileName);
    if (!isOpened(file)) return void problems.push(problemText(names, file));
    const { list = [], gap } = summaryOf(withCodePage(file.container, codePage))?.dependencies() ?? {};
    const dependencies = list.filter((dependency) => isSameName(fileNameOf(dependency), fileName));
    if (dependencies.length > 0) findings.push({ members, dependencies });
    if (gap)
      problems.push(problemText(names, { headline: 'Links may be lacking', explanation: `${gap.because}.` }));
  };
  look(opened, []);
  let members: Member[] = [];
  for (const { names, resource, isEmbedded, opened: inner } of innerFilesOf(opened.container, bytes.length)) {
    members = [...members.slice(0, names.length - 1), { ...refTo(resource), fileName: names.at(-1)! }];
    // The links of an embedded instance count as those of its VI.
    if (inner && !isEmbedded) look(inner, members);
  }
  return { findings, problems };
};

export function answerTask({ job, question, file }: Task): Answer {
  const opened = openQuickly(file.bytes, { unwraps: true });
  if (!isOpened(opened) && onlySharesExtension(file.name, file.bytes, opened))
    return { findings: [], problems: [], isForeign: true };
  return { search, links }[job](file, opened, question as never);
}

function contentsOf(opened: Opened | OpenFailure): Contents | undefined {
  return isOpened(opened) ? opened.container : opened.salvaged;
}

const openedMembers = memoize((_: Contents) => new Map<Resource, Contents>());

/** The host may read the file again later, or hold it with edits, so keys become references. */
function matchOf(
  { members: route, key, place, excerpt, view, objectId, frame, row, bytes }: SearchMatch,
  file: Contents,
): Match {
  let contents = file;
  const members = route.map(({ key, name }): Member => {
    const resource = contents.resources[key]!;
    const known = openedMembers(contents);
    contents = known.get(resource) ?? contentsOf(openQuickly(memberBytesOf(contents, resource)!))!;
    known.set(resource, contents);
    return { ...refTo(resource), fileName: name };
  });
  const resource = contents.resources[key];
  const object = view === undefined ? undefined : { drawing: view, id: objectId, frame };
  const { before, match, after } = excerpt;
  return { members, resource: resource && refTo(resource), object, row, bytes, place, before, match, after };
}

function problemText(
  memberNames: readonly string[],
  { headline, explanation }: Pick<OpenFailure, 'headline' | 'explanation'>,
): string {
  return [...memberNames, `${headline}. ${explanation}`].join(': ');
}
