/** A file's overview, with what only its surroundings can tell: which dependencies are there, and who may use it. */
import { isContainer } from '../../model/history/revision';
import type { Overview, OverviewSection } from '../../protocol/messages';
import { siteOf } from '../project/dependencies';
import { withWhereabouts } from './dependency-table';
import { withoutDeadLinks } from './links';
import type { ViewContext } from './view-context';

export async function overviewOf(view: ViewContext): Promise<Overview | null> {
  const { contents } = view.document;
  if (!isContainer(contents)) return null;
  const overview = contents.format.overview?.(contents)?.overview;
  if (!overview) return null;
  const sections = await Promise.all(overview.sections.map((each) => inSurroundings(each, view)));
  return { ...overview, sections: sections.flat() };
}

async function inSurroundings(section: OverviewSection, view: ViewContext): Promise<OverviewSection[]> {
  const { document, callers } = view;
  const table = section.content?.kind === 'table' ? section.content : undefined;
  if (section.role !== 'dependencies' || !siteOf(document.uri))
    return [table ? { ...section, content: await withoutDeadLinks(table, view) } : section];
  return [
    table ? await withWhereabouts(section, table, view) : section,
    callers.isControl ? { title: 'Used by', role: 'users' } : { title: 'Called by', role: 'callers' },
  ];
}
