/** Opens files for a question that is asked of thousands: the map is read, and nothing else until it is needed. */
import { plainBytes } from '../binary/bytes';
import { attempt, FormatError, unlessFaulty } from '../binary/format-error';
import { ALL_FORMATS } from '../formats/all-formats';
import { Collector } from '../formats/contract/collector';
import type { FileSummary } from '../formats/contract/file-summary';
import {
  type Container,
  type Contents,
  type Format,
  HEAD_SIZE,
  type Resource,
} from '../formats/contract/format';
import {
  isOpened,
  type Opened,
  type OpenFailure,
  openFile,
  type OpenOptions,
} from '../model/opening/open-file';
import { DEEPEST_MEMBER, memberAllowance } from '../model/resources/members';
import type { CodePage } from '../text/code-pages';
import { onlySharesExtension } from './project-files';

/** A file inside another, at any depth. */
export interface InnerFile {
  /** Its name, after those of the members that it lies in. */
  readonly names: readonly string[];
  /** What holds it, and the resource that it is there. */
  readonly holder: Container;
  readonly resource: Resource;
  /** Whether it is a part of a VI, such as an Express VI's instance, and no file of its own to the user. */
  readonly isEmbedded: boolean;
  /** Nothing for a file of a kind that we do not read, such as the XML of a project library. */
  readonly opened: Opened | OpenFailure | undefined;
}

/** The same result as `openFile` gives, but the code page is guessed only once `codePage` is read. */
export function openQuickly(source: Uint8Array, options?: OpenOptions): Opened | OpenFailure {
  const bytes = plainBytes(source);
  const head = bytes.subarray(0, HEAD_SIZE);
  const format = ALL_FORMATS.find((each) => each.recognize(head, bytes.length));
  if (!format?.codePageIsGuessed) return openFile(bytes, options);
  const collector = new Collector(bytes.length);
  const read = unlessFaulty(() => ({ layout: format.read(bytes, collector) }));
  if (!read || collector.warnings.length > 0 || collector.resources.length === 0)
    return openFile(bytes, options);
  return { container: new UnguessedContainer(format, collector.resources, read.layout), warnings: [] };
}

class UnguessedContainer implements Container {
  /** Shared, since V8 keeps a getter that is made for one object, and with it the file's bytes, until a full collection. */
  static readonly #GUESS_ON_DEMAND: PropertyDescriptor = {
    enumerable: true,
    get(this: UnguessedContainer) {
      return (this.#guess ??= this.format.codePageOf(this.resources));
    },
  };
  declare readonly codePage: CodePage;
  #guess: CodePage | undefined;

  constructor(
    readonly format: Format,
    readonly resources: readonly Resource[],
    readonly layout: unknown,
  ) {
    // A getter of the class would be missing from a copy made with `...`.
    Object.defineProperty(this, 'codePage', UnguessedContainer.#GUESS_ON_DEMAND);
  }
}

/** Nothing for a file that has no version, settings or dependencies of its own, such as a library. */
export function summaryOf(container: Container): FileSummary | undefined {
  return container.format.fileSummary?.(container);
}

/** Each member is followed by its own. They are unpacked one at a time. */
export function innerFilesOf(container: Container, fileSize: number): Generator<InnerFile> {
  return membersOf(container, [], { bytesLeft: memberAllowance(fileSize) });
}

function* membersOf(
  holder: Container,
  around: readonly string[],
  budget: { bytesLeft: number },
): Generator<InnerFile> {
  const { members } = holder.format;
  if (!members) return;
  for (const resource of holder.resources) {
    if (budget.bytesLeft < 0) return;
    const name = attempt(() => members.nameOf(resource, holder));
    if (name === undefined) continue;
    const names = [...around, name instanceof FormatError ? `${resource.type} ${resource.id}` : name];
    const opened =
      name instanceof FormatError ? openMember(name, '') : openInner(holder, resource, names, budget);
    yield { names, holder, resource, isEmbedded: summaryOf(holder) !== undefined, opened };
    if (opened && isOpened(opened)) yield* membersOf(opened.container, names, budget);
  }
}

/** `names` end with the member's own. Its bytes are taken off the budget. Nothing for a kind of file that we do not read. */
export function openInner(
  holder: Contents,
  resource: Resource,
  names: readonly string[],
  budget: { bytesLeft: number },
): Opened | OpenFailure | undefined {
  const bytes = attempt(() => holder.format.members!.read(resource, holder));
  if (!(bytes instanceof FormatError)) budget.bytesLeft -= bytes.length;
  return budget.bytesLeft < 0 || names.length > DEEPEST_MEMBER ? TOO_MUCH : openMember(bytes, names.at(-1)!);
}

const TOO_MUCH: OpenFailure = {
  code: 'limit',
  headline: 'Not opened',
  explanation: 'The members lie too deep inside each other, or unpack to far more than their file.',
};

function openMember(bytes: Uint8Array | FormatError, name: string): Opened | OpenFailure | undefined {
  if (bytes instanceof FormatError)
    return {
      code: bytes.code,
      headline: 'Cannot be unpacked',
      explanation: `The reason is that ${bytes.message}.`,
    };
  const result = openQuickly(bytes);
  // Among members, these extensions are LabVIEW's alone.
  const isOfOtherKind =
    !isOpened(result) && !/\.(vi[mt]?|ct[lt])$/i.test(name) && onlySharesExtension(name, bytes, result);
  return isOfOtherKind ? undefined : result;
}
