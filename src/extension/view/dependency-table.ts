/** Tells in the overview's table of dependencies where each one is. Only a scan can tell that one is missing. */
import type * as vscode from 'vscode';
import type { Dependency } from '../../formats/contract/file-summary';
import { isContainer } from '../../model/history/revision';
import type { Cell, OverviewSection, TablePreview } from '../../protocol/messages';
import { grouped } from '../../text/numbers';
import { fileNameOf, isSameName, type Site } from '../../workspace/dependency-finder';
import { finderNear, locateDependencies, type LocatedDependency, siteOf } from '../project/dependencies';
import { shownPath } from '../project/progress-text';
import { extensionOf } from '../vscode/uri-names';
import type { ViewContext } from './view-context';

/** In the order of the table, so that what needs attention is not buried under LabVIEW's own files. */
const STANDINGS = ['missing', 'not at its path', 'moved', 'own', 'installed'] as const;
type Standing = (typeof STANDINGS)[number];

const WARNINGS: Partial<Record<Standing, string>> = {
  missing: 'Neither at its stored path nor elsewhere in the workspace',
  'not at its path': 'It may have moved to another folder',
  moved: 'Not at its stored path, so LabVIEW has to search for it',
};

interface Judged {
  readonly dependency: Dependency;
  readonly standing: Standing;
  readonly site?: Site<vscode.Uri>;
  /** It was found by its name, and not by its path. */
  readonly isElsewhere?: boolean;
}

export async function withWhereabouts(
  section: OverviewSection,
  table: TablePreview,
  view: ViewContext,
): Promise<OverviewSection> {
  const judged = await judgeAll(view);
  const indexes = new Map(judged.map(({ dependency }, index) => [keyOf(dependency), index]));
  const unlisted = new Map(judged.entries());
  const entries = table.rows.map((row): { row: Cell[]; standing: Standing } => {
    const [name = '', kind = '', path = ''] = row.map((cell) =>
      typeof cell === 'string' ? cell : cell.text,
    );
    const index = indexes.get(keyOf({ name, kind, path }));
    if (index === undefined) return { row: [name, kind, path], standing: 'own' };
    unlisted.delete(index);
    return { row: rowOf(judged[index]!, index), standing: judged[index]!.standing };
  });
  // Only an embedded instance names the file of a malleable VI, and `resfile check` reports that too.
  for (const [index, each] of unlisted)
    if (WARNINGS[each.standing]) entries.push({ row: rowOf(each, index), standing: each.standing });
  const rowsThatAre = (wanted: Standing): Cell[][] =>
    entries.filter(({ standing }) => standing === wanted).map(({ row }) => row);
  const button = view.callers.isControl ? 'Find Users' : 'Find Callers';
  const remarks = [
    remark(
      rowsThatAre('missing').length,
      'is missing from the workspace.',
      'are missing from the workspace.',
    ),
    remark(
      rowsThatAre('not at its path').length,
      `is not at its stored path. ${button} also looks for it in the workspace.`,
      `are not at their stored paths. ${button} also looks for them in the workspace.`,
    ),
    remark(rowsThatAre('moved').length, 'has moved.', 'have moved.'),
  ];
  const note = [section.note, ...remarks].filter(Boolean).join(' ') || undefined;
  return { ...section, note, content: { ...table, rows: STANDINGS.flatMap(rowsThatAre) } };
}

export async function openDependency(index: number, view: ViewContext): Promise<void> {
  const judged = (await judgeAll(view))[index];
  if (judged?.site) await view.navigator.openSite(judged.site);
  else if (judged) throw new Error(`“${judged.dependency.name}” is no longer there.`);
}

/** Nothing if several dependencies have that file name, as the methods of two classes may. */
export async function siteOfDependency(
  fileName: string,
  view: ViewContext,
): Promise<Site<vscode.Uri> | undefined> {
  const [only, namesake] = (await judgeAll(view)).filter(({ dependency }) =>
    isSameName(fileNameOf(dependency), fileName),
  );
  return only && !namesake ? ownSiteOf(only) : undefined;
}

/** What lies at its path now outranks what a scan has found before. */
async function judgeAll({ document: { uri, contents }, documents, callers }: ViewContext): Promise<Judged[]> {
  const site = siteOf(uri);
  if (!site || !isContainer(contents)) return [];
  const scanned = new Map(callers.dependencies?.map((each) => [keyOf(each.dependency), each]));
  return (await locateDependencies(contents, site, finderNear(site, documents))).map((near) => {
    const earlier = scanned.get(keyOf(near.dependency));
    const isOutdated = near.is === 'missing' && earlier?.is === 'found';
    return earlier && !('site' in near) && !isOutdated ? judge(earlier, true) : judge(near, false);
  });
}

function judge(located: LocatedDependency, isScanned: boolean): Judged {
  const { dependency } = located;
  // An absolute path is never followed, so the file may well be there.
  const wasFollowed = dependency.location.from === 'holder';
  switch (located.is) {
    case 'found':
      return { dependency, standing: 'own', site: located.site };
    case 'moved':
      return { dependency, standing: wasFollowed ? 'moved' : 'own', site: located.site, isElsewhere: true };
    case 'missing':
      if (isScanned) return { dependency, standing: 'missing' };
      return { dependency, standing: wasFollowed ? 'not at its path' : 'own' };
    case 'unjudged':
      return { dependency, standing: dependency.isInstalled ? 'installed' : 'own' };
  }
}

/** Of a VI in a packed library, only that library is found, and it is not what the user wants to open. */
function ownSiteOf({ dependency, site }: Judged): Site<vscode.Uri> | undefined {
  if (!site || site.member !== undefined) return site;
  const isOfSameKind = fileNameOf(dependency).toLowerCase().endsWith(extensionOf(site.place));
  return isOfSameKind ? site : undefined;
}

function rowOf(judged: Judged, index: number): Cell[] {
  const { dependency, standing, site, isElsewhere } = judged;
  const { name, kind, path, location } = dependency;
  const warning =
    standing === 'missing' && location.from === 'root'
      ? 'Not in the workspace. Its absolute path was not followed'
      : WARNINGS[standing];
  const foundAt = site && isElsewhere && [shownPath(site.place), site.member].filter(Boolean).join('/');
  return [
    ownSiteOf(judged) ? { text: name, link: { to: 'dependency', index } } : name,
    warning ? { text: `${kind}, ${standing}`, warning } : kind,
    foundAt ? `${path}, found at ${foundAt}` : path,
  ];
}

function keyOf({ name, kind, path }: Pick<Dependency, 'name' | 'kind' | 'path'>): string {
  return [name, kind, path].join('\0');
}

function remark(count: number, ofOne: string, ofMany: string): string | false {
  return count > 0 && `${grouped(count)} ${count === 1 ? ofOne : ofMany}`;
}
