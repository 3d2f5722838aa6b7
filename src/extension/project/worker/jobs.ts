/** What the host asks of the worker about one file, and what it is told. Plain data only. */
import type { Dependency } from '../../../formats/contract/file-summary';
import type { Place } from '../../../protocol/messages';
import type { CodePage } from '../../../text/code-pages';
import type { ResourceRef } from '../resource-ref';

export interface Member extends ResourceRef {
  readonly fileName: string;
}

export interface Finding {
  /** The members that it lies in, outermost first. */
  readonly members: readonly Member[];
}

export interface Match extends Finding, Pick<Place, 'object' | 'row' | 'bytes'> {
  readonly resource: ResourceRef | undefined;
  /** In words: `Diagram, comment`. */
  readonly place: string;
  /** The line around the match, in three parts. */
  readonly before: string;
  readonly match: string;
  readonly after: string;
}

/** A VI's links to files of some name. Only the disk can tell which file each leads to. */
export interface NamesakeLinks extends Finding {
  readonly dependencies: readonly Dependency[];
}

export interface Jobs {
  search: { question: { text: string; most: number }; finding: Match };
  links: { question: { fileName: string }; finding: NamesakeLinks };
}

export type JobName = keyof Jobs;

export interface ScannedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Set if the user has chosen one. */
  readonly codePage: CodePage | undefined;
}

export interface Task<Name extends JobName = JobName> {
  readonly job: Name;
  readonly question: Jobs[Name]['question'];
  readonly file: ScannedFile;
}

export interface Answer<F extends Finding = Finding> {
  readonly findings: readonly F[];
  /** A sentence for each part that could not be read. */
  readonly problems: readonly string[];
  /** Set for a file that only shares an extension with ours. */
  readonly isForeign?: boolean;
}
