/** For a file that is more than its resources, such as a program: what an edit does to the rest of it. */
import type { Change } from './editing';
import type { Container, Resource } from './format';
import type { Refusal } from './refusal';

/** None of these throws. Each text is made of whole sentences. */
export interface Hazards<R extends Resource = Resource, Layout = unknown> {
  /** Why no edit at all can be made. */
  lockReason(container: Container<R, Layout>): string | undefined;
  /** Whether the file, as it was read, has a signature that any edit voids. */
  isSigned(container: Container<R, Layout>): boolean;
  /** What any edit may break, to be said before the first one. */
  warnings(container: Container<R, Layout>): string[];
  /** The resources of `result` that say where the rest of the file lies, brought up to date. They cannot be edited by hand. */
  mend(changes: readonly Change<R>[], result: Container<R, Layout>): R[] | Refusal;
  /** Why the file would no longer work with this result, and what to do instead. */
  refuse(result: Container<R, Layout>): string | undefined;
  /** What these changes may break, beyond `warnings`. They do not block. */
  cautions(
    changes: readonly Change<R>[],
    before: Container<R, Layout>,
    result: Container<R, Layout>,
  ): string[];
}
