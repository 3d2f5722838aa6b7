import type { Contents, Resource } from '../formats/contract/format';
import { withCodePage } from '../model/opening/open-file';
import { memberNameOf, MemberOpener } from '../model/resources/members';
import type { CodePage } from '../text/code-pages';
import { NoMatchError, type Selector } from './selection';

export interface Selected {
  readonly holder: Contents;
  readonly resource: Resource;
}

/** What the file itself lacks may be in the one library that it holds, as a VI is in a program that LabVIEW built. */
export function selectNested(
  file: string,
  contents: Contents,
  select: Selector,
  codePage?: CodePage,
): Selected {
  try {
    return { holder: contents, resource: select(file, contents) };
  } catch (error) {
    const library = error instanceof NoMatchError ? onlyLibraryIn(contents) : undefined;
    if (!library) throw error;
    const holder = withCodePage(library, codePage);
    return { holder, resource: select(file, holder) };
  }
}

function onlyLibraryIn(contents: Contents): Contents | undefined {
  const [only, another] = contents.resources.filter((resource) =>
    /\.(llb|lvzp)$/.test(memberNameOf(contents, resource) ?? ''),
  );
  return only && !another ? new MemberOpener(only.size).open(contents, only, 0)?.container : undefined;
}
