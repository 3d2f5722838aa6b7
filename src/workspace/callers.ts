/** Whether one file calls another, or uses it in some other way, such as a type definition. */
import type { Dependency, FileSummary } from '../formats/contract/file-summary';
import type { Printable } from '../model/drawings/file-finder';
import { type DependencyFinder, fileNameOf, isSameName, type Site } from './dependency-finder';

export interface Callee<Place> extends Site<Place> {
  /** On the disk or in its library. The name that a VI stores of itself may be stale. */
  readonly fileName: string;
  /** As `FileSummary.owner` gives it. */
  readonly owner: string;
}

export function qualifiedNameOf(owner: string, fileName: string): string {
  return owner ? `${owner}:${fileName}` : fileName;
}

/** The caller's link to `callee`, if it has one. The disk is asked only about links to a file of that name. */
export async function linkTo<Place extends Printable>(
  callee: Callee<Place>,
  caller: Site<Place> & { readonly summary: Pick<FileSummary, 'dependencies'> },
  finder: DependencyFinder<Place>,
): Promise<Dependency | undefined> {
  for (const dependency of caller.summary.dependencies().list) {
    if (!isSameName(fileNameOf(dependency), callee.fileName)) continue;
    const atPath = await finder.follow(dependency, caller);
    // A folder may hold two copies of a project, so the path decides wherever it leads to a file.
    const isLink =
      atPath.is === 'found'
        ? isSameSite(atPath.site, callee)
        : isSameName(dependency.name, qualifiedNameOf(callee.owner, callee.fileName));
    if (isLink) return dependency;
  }
  return undefined;
}

function isSameSite<Place extends Printable>(one: Site<Place>, other: Site<Place>): boolean {
  return (
    isSameName(one.place.toString(), other.place.toString()) &&
    isSameName(one.member ?? '', other.member ?? '')
  );
}
