/** A file's overview, with what only its surroundings can tell: which dependencies are there, and who may use it. */
import type { Dependency } from '../../formats/contract/file-summary';
import type { Container } from '../../formats/contract/format';
import { isContainer } from '../../model/history/revision';
import type { Cell, Overview, OverviewSection, TablePreview } from '../../protocol/messages';
import { grouped } from '../../text/numbers';
import { missingDependencies, siteOf } from '../project/dependencies';
import { withoutDeadLinks } from './links';
import type { ViewContext } from './view-context';

export async function overviewOf(view: ViewContext): Promise<Overview | null> {
  const { contents } = view.document;
  if (!isContainer(contents)) return null;
  const overview = contents.format.overview?.(contents)?.overview;
  if (!overview) return null;
  const sections = await Promise.all(overview.sections.map((each) => inSurroundings(each, contents, view)));
  return { ...overview, sections: sections.flat() };
}

async function inSurroundings(
  section: OverviewSection,
  container: Container,
  view: ViewContext,
): Promise<OverviewSection[]> {
  const { document, documents, callers } = view;
  const listsDependencies = section.role === 'dependencies' && siteOf(document.uri) !== undefined;
  const usedBy: OverviewSection = callers.isControl
    ? { title: 'Used by', role: 'users' }
    : { title: 'Called by', role: 'callers' };
  const after = listsDependencies ? [usedBy] : [];
  if (section.content?.kind !== 'table') return [section, ...after];
  const [table, missing] = await Promise.all([
    withoutDeadLinks(section.content, view),
    listsDependencies ? missingDependencies(document.uri, container, documents) : [],
  ]);
  return [withMissingMarked(section, table, missing), ...after];
}

/** A row starts with the name and the kind. */
function withMissingMarked(
  section: OverviewSection,
  table: TablePreview,
  missing: readonly Dependency[],
): OverviewSection {
  const keys = new Set(missing.map(({ name, kind }) => `${kind}\0${name}`));
  const textOf = (cell: Cell = ''): string => (typeof cell === 'string' ? cell : cell.text);
  let count = 0;
  const rows = table.rows.map((row): Cell[] => {
    const [name = '', kind, ...rest] = row;
    const isLinked = typeof name !== 'string' && name.link !== undefined;
    if (isLinked || !keys.has(`${textOf(kind)}\0${textOf(name)}`)) return row;
    count++;
    return [
      name,
      { text: `${textOf(kind)}, missing`, warning: 'Neither at its path nor beside this file' },
      ...rest,
    ];
  });
  const remark =
    count > 0 &&
    `${grouped(count)} ${count === 1 ? 'is' : 'are'} missing: not at the stored path, and not beside this file. LabVIEW will search other folders.`;
  const note = [section.note, remark].filter(Boolean).join(' ') || undefined;
  return { ...section, note, content: { ...table, rows } };
}
